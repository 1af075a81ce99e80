<!-- @component The document for one refund. It has none until the money has gone back. -->
<script lang="ts">
  import type { Money } from '../../domain/money/money.ts';
  import { creditNoteReference } from '../../domain/orders/invoice.ts';
  import type { Order } from '../../domain/orders/order.ts';
  import type { Refund } from '../../domain/orders/refund.ts';
  import { refundTaxes } from '../../domain/pricing/refund-taxes.ts';
  import { formatDay } from './dates.ts';
  import Paper, { type PaperSize } from './Paper.svelte';
  import PaperLines from './PaperLines.svelte';

  const { order, refund, paper = 'a4' }: { order: Order; refund: Refund; paper?: PaperSize } = $props();
  const taxes = $derived(refundTaxes(order, refund).filter(({ tax }) => !tax.isZero));
</script>

{#snippet sum(label: string, amount: Money, look?: string)}
  <p class={['row between', look]}><span>{label}</span> <span class="num">{amount.format()}</span></p>
{/snippet}

{#if order.invoice && refund.creditNote}
  {const { reference, seller, buyer } = $derived(order.invoice)}
  {const { number, day } = $derived(refund.creditNote)}
  {const facts = $derived({ Date: formatDay(day), Invoice: reference, Order: order.id })}
  <Paper size={paper} title="Credit note {creditNoteReference(number)}" {seller} {buyer} {facts}>
    {#if refund.lines.length > 0}<PaperLines lines={refund.lines} />{/if}
    <div class="sums stack tight">
      {#if !refund.shipping.isZero}{@render sum('Shipping', refund.shipping)}{/if}
      <strong>{@render sum('Total refunded', refund.amount)}</strong>
      {#each taxes as { rate, tax } (rate)}{@render sum(`Includes tax at ${rate}%`, tax, 'muted')}{/each}
      {#each refund.parts as part (part.key)}
        {@render sum(`${part.label}${order.isSimulated(part) ? ' (simulated)' : ''}`, part.amount)}
      {/each}
    </div>
    {#if refund.reason}<p><span class="muted">Reason:</span> <bdi>{refund.reason}</bdi></p>{/if}
  </Paper>
{/if}
