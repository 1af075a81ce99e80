<!-- @component Changes a customer's points or credit by hand, with a reason for the statement. -->
<script lang="ts">
  import type { CustomerDesk } from '../../../app/office/customer-desk.ts';
  import { readTypedCount } from '../../../domain/money/typed-amount.ts';
  import type { Customer } from '../../../domain/customers/customer.ts';
  import Field from '../../components/Field.svelte';
  import FormDialog from '../shared/FormDialog.svelte';

  const { customer, desk }: { customer: Customer; desk: CustomerDesk } = $props();
  let figure = $state('');
  let reason = $state('');

  const AMOUNT = { label: 'Amount', name: 'amount', inputmode: 'decimal' } as const;
  const POINTS = { label: 'Points', name: 'points', inputmode: 'numeric' } as const;
  const ADJUSTMENTS = [
    {
      title: 'Add bonus points',
      field: POINTS,
      run: () => desk.addPoints(customer.id, readTypedCount(figure), reason),
    },
    { title: 'Add credit', field: AMOUNT, run: () => desk.addCredit(customer.id, figure, reason) },
    {
      title: 'Take credit back',
      field: AMOUNT,
      run: () => desk.takeCredit(customer.id, figure, reason),
      needsCredit: true,
    },
  ];
  let open = $state.raw<(typeof ADJUSTMENTS)[number]>();

  function close() {
    [open, figure, reason] = [undefined, '', ''];
  }
</script>

<div class="row tight">
  {#each ADJUSTMENTS.filter(({ needsCredit }) => !needsCredit || !customer.credit.balance.isZero) as adjustment (adjustment)}
    <button type="button" class="button small" onclick={() => (open = adjustment)}>{adjustment.title}</button>
  {/each}
</div>

{#if open}
  <FormDialog
    title={open.title}
    submitLabel={open.title}
    success="It is on the statement."
    action={open.run}
    onclose={close}
  >
    <Field {...open.field} required bind:value={figure} />
    <Field label="Reason" name="reason" hint="The customer sees it on their statement." required bind:value={reason} />
  </FormDialog>
{/if}
