<!-- @component Ends an exchange that leaves the customer nothing to pay, and says how any difference goes back. -->
<script lang="ts">
  import type { PricedTicket } from '../../../app/till/priced-ticket.ts';
  import { TillPayments } from '../../../app/till/till-payments.ts';
  import { Refunds } from '../../../app/checkout/refunds.ts';
  import type { TicketExchange } from '../../../domain/till/ticket.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { explain } from '../../components/explain.ts';
  import Field from '../../components/Field.svelte';
  import Form from '../../components/Form.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { moneyBack } from './hand-back.ts';
  import { useTill } from './live-sale.ts';

  const { sale, exchange, onfinish }: { sale: PricedTicket; exchange: TicketExchange; onfinish: () => unknown } =
    $props();
  const till = useTill();
  const notices = useNotices();
  const { toHandBack, credit, total } = $derived(sale.bill);

  const refund = live(({ context }) => new TillPayments(context).refundFor(sale));
  const routes = live(async (shop) => {
    const { orderId } = exchange;
    const choices = await new Refunds(await shop.salesContext()).routes(orderId);
    return choices.map(({ method, label }) => ({ value: method, label: `By ${label.toLowerCase()}` }));
  });

  const chooseRoute = (to?: string) => notices.attempt(() => till.takeBack({ ...exchange, to: to || undefined }));
</script>

<Form action={onfinish} draft={false} data-once>
  <p><strong class="figure">{toHandBack.isZero ? 'An even exchange' : `${toHandBack} to give back`}</strong></p>
  <p class="muted small">{credit.format()} is coming back, and the new goods cost {total.format()}.</p>
  {#if !toHandBack.isZero && routes.value}
    <Field
      label="Pay it back"
      name="to"
      options={[{ value: '', label: 'As it was paid' }, ...routes.value]}
      error={refund.error ? explain(refund.error) : undefined}
      bind:value={() => exchange.to ?? '', chooseRoute}
    />
    {#each moneyBack(refund.value) as { label, amount }, index (index)}
      <p class="notice row between"><span>Back by {label.toLowerCase()}</span> <strong>{amount.format()}</strong></p>
    {/each}
  {/if}
  {#snippet footer()}<button class="button primary large">Finish the exchange</button>{/snippet}
</Form>
