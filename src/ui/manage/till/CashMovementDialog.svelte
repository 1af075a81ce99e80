<!-- @component Records cash that goes into the drawer, or out of it, for something other than a sale. -->
<script lang="ts">
  import { dateChecked } from '../../../app/checkout/date-check.ts';
  import { CashDrawer } from '../../../app/till/cash-drawer.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Dialog from '../../components/Dialog.svelte';
  import Field from '../../components/Field.svelte';
  import Form from '../../components/Form.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { useOwnerApproval } from '../../lock/owner-approval.ts';
  import { refuseScanned } from './scans.ts';

  const { onclose }: { onclose: () => void } = $props();
  const { browsing, context } = useShop();
  const [notices, owner] = [useNotices(), useOwnerApproval()];
  let direction = $state<'in' | 'out'>('out');
  let amount = $state('');
  let reason = $state('');

  async function record() {
    await refuseScanned(browsing, 'amount', amount);
    if (direction === 'out' && !(await owner.approves('Taking cash out'))) return false;
    await new CashDrawer(dateChecked(context)).move(direction, amount, reason);
    notices.toast(`Cash paid ${direction}.`);
    onclose();
    return true;
  }
</script>

<Dialog title="Cash in or out" {onclose}>
  <Form action={record}>
    <div class="chips" role="radiogroup" aria-label="Which way">
      <label class="chip"><input type="radio" name="direction" value="out" bind:group={direction} /> Cash out</label>
      <label class="chip"><input type="radio" name="direction" value="in" bind:group={direction} /> Cash in</label>
    </div>
    <Field label="Amount" name="amount" inputmode="decimal" autocomplete="off" autofocus bind:value={amount} />
    <Field
      label="Reason"
      name="reason"
      autocomplete="off"
      placeholder={direction === 'out' ? 'Milk from the shop' : 'Change from the bank'}
      bind:value={reason}
    />
    {#snippet footer()}<button class="button primary large">Pay {direction}</button>{/snippet}
  </Form>
</Dialog>
