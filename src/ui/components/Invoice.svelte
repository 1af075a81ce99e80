<!-- @component An order's invoice, which on an 80 mm roll is the receipt. An unpaid order has none yet. -->
<script lang="ts">
  import type { Order } from '../../domain/orders/order.ts';
  import type { QuoteLine } from '../../domain/pricing/quote.ts';
  import { formatDay } from './dates.ts';
  import Paper, { type PaperSize } from './Paper.svelte';
  import PaperLines from './PaperLines.svelte';
  import Totals from './Totals.svelte';

  const { order, paper = 'a4' }: { order: Order; paper?: PaperSize } = $props();

  function withDetail(line: QuoteLine) {
    if (line.trialDays > 0)
      return { ...line, detail: `free for ${line.trialDays} days, then ${line.afterTrial ?? line.unitPrice}` };
    return { ...line, detail: line.quantity > 1 ? `${line.unitPrice} each` : undefined };
  }
</script>

{#if order.invoice}
  {const { reference, seller, buyer, day, quote, notes } = $derived(order.invoice)}
  <Paper size={paper} title="Invoice {reference}" {seller} {buyer} facts={{ Date: formatDay(day), Order: order.id }}>
    <PaperLines lines={quote.lines.map(withDetail)} />
    <div class="sums stack tight">
      <Totals {quote} ships={order.progress.address !== undefined} />
      {#each order.payments as { key, label, amount, simulated, result } (key)}
        <div>
          <p class="row between">
            <span>{label}{simulated ? ' (simulated)' : ''}</span>
            <span class="num">{amount.format()}</span>
          </p>
          {#if result?.change && !result.change.isZero}
            <p class="muted">Handed over {amount.plus(result.change).format()}, change {result.change.format()}</p>
          {/if}
          <p class="reference muted">{result?.transactionId}</p>
        </div>
      {/each}
    </div>
    {#if order.payments.some(({ simulated }) => simulated)}
      <p class="muted">A simulated payment moves no real money.</p>
    {/if}
    {#each order.progress.receiptLines ?? [] as text, index (index)}
      <p><bdi>{text}</bdi></p>
    {/each}
    {#each notes as note, index (index)}
      <p><span class="muted">{formatDay(note.day)}:</span> <bdi>{note.text}</bdi></p>
    {/each}
  </Paper>
{/if}

<style>
  .reference {
    font-size: 0.8em;
  }
</style>
