<script lang="ts">
  import type { Ticket } from '../../../domain/till/ticket.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Dialog from '../../components/Dialog.svelte';
  import Field from '../../components/Field.svelte';
  import Form from '../../components/Form.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { useOwnerApproval } from '../../lock/owner-approval.ts';
  import { useTill } from './live-sale.ts';
  import { refuseScanned } from './scans.ts';

  const KINDS = {
    percentage: { name: 'Percentage', label: 'Percentage off', inputmode: 'decimal' },
    amount: { name: 'Amount', label: 'Amount off', inputmode: 'decimal' },
    code: { name: 'Code', label: 'Discount code', inputmode: 'text' },
  } as const;

  const { ticket, onclose }: { ticket: Ticket; onclose: () => void } = $props();
  const { browsing } = useShop();
  const till = useTill();
  const notices = useNotices();
  const owner = useOwnerApproval();
  // svelte-ignore state_referenced_locally
  const { code, discount } = ticket.state;
  let kind = $state<keyof typeof KINDS>(code ? 'code' : discount?.amount ? 'amount' : 'percentage');
  let typed = $state(code ?? discount?.amount ?? discount?.percentage ?? '');

  async function apply() {
    if (kind !== 'code') await refuseScanned(browsing, kind, typed);
    if (kind !== 'code' && !(await owner.approves('A discount'))) return false;
    await (kind === 'code' ? till.applyCode(typed) : till.giveDiscount({ [kind]: typed }));
    onclose();
    return true;
  }

  async function remove() {
    onclose();
    await notices.attempt(() => till.removeOffer());
  }
</script>

<Dialog title="Discount" {onclose}>
  <Form action={apply} draft={ticket.state.key}>
    <div class="chips" role="radiogroup" aria-label="Kind of discount">
      {#each Object.entries(KINDS) as [value, { name }] (value)}
        <label class="chip"><input type="radio" name="kind" {value} bind:group={kind} /> {name}</label>
      {/each}
    </div>
    <Field
      label={KINDS[kind].label}
      name={kind}
      inputmode={KINDS[kind].inputmode}
      autocomplete="off"
      autofocus
      hint="A sale has one discount. If an automatic one is better, that applies."
      bind:value={typed}
    />
    {#snippet footer()}
      <button class="button primary large">Apply discount</button>
      {#if code || discount}<button type="button" class="button quiet" onclick={remove}>Remove discount</button>{/if}
    {/snippet}
  </Form>
</Dialog>
