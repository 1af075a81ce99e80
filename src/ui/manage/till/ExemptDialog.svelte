<script lang="ts">
  import type { Ticket } from '../../../domain/till/ticket.ts';
  import { useSettings } from '../../bridge/settings-context.ts';
  import Dialog from '../../components/Dialog.svelte';
  import Field from '../../components/Field.svelte';
  import Form from '../../components/Form.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { useOwnerApproval } from '../../lock/owner-approval.ts';
  import { useTill } from './live-sale.ts';

  const { ticket, onclose }: { ticket: Ticket; onclose: () => void } = $props();
  const till = useTill();
  const [notices, owner] = [useNotices(), useOwnerApproval()];
  // svelte-ignore state_referenced_locally
  const { key, exempt } = ticket.state;
  const marked = useSettings()().pricesIncludeTax ? ' Prices stay as they are marked.' : '';
  let reason = $state(exempt?.reason ?? '');

  async function apply() {
    if (!(await owner.approves('A sale without tax'))) return false;
    await till.exempt(reason);
    onclose();
    return true;
  }

  async function chargeTax() {
    onclose();
    await notices.attempt(() => till.chargeTax());
  }
</script>

<Dialog title="Sale without tax" {onclose}>
  <Form action={apply} draft={key}>
    <Field
      label="Reason"
      name="reason"
      autocomplete="off"
      hint="Such as a resale certificate’s number. It is printed on the receipt.{marked}"
      bind:value={reason}
    />
    {#snippet footer()}
      <button class="button primary large">Charge no tax</button>
      {#if exempt}<button type="button" class="button quiet" onclick={chargeTax}>Charge tax again</button>{/if}
    {/snippet}
  </Form>
</Dialog>
