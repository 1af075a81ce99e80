<!-- @component The invoice and any credit notes, one at a time, ready to print. Before payment, what was ordered. -->
<script lang="ts">
  import { creditNoteReference } from '../../../domain/orders/invoice.ts';
  import type { Order } from '../../../domain/orders/order.ts';
  import { transferDue } from '../../../domain/payment-codes/transfer-due.ts';
  import Icon from '../../components/Icon.svelte';
  import Totals from '../../components/Totals.svelte';
  import { creditNotePaper } from '../../papers/credit-note-paper.ts';
  import { invoicePaper } from '../../papers/invoice-paper.ts';
  import { soldLines } from '../../papers/paper-parts.ts';
  import Paper from '../../papers/Paper.svelte';
  import PaperLines from '../../papers/PaperLines.svelte';
  import RequestForPayment from '../../papers/RequestForPayment.svelte';

  const { order }: { order: Order } = $props();
  let refundId = $state<string>();
  const refund = $derived(order.refunds.find(({ id }) => id === refundId));
</script>

{#snippet printButton()}
  <div><button class="button" onclick={() => print()}><Icon name="print" /> Print or save as PDF</button></div>
{/snippet}

{#if order.invoice}
  <div class="stack">
    {#if order.refunds.length > 0}
      <div class="chips">
        <button class="chip" aria-pressed={!refund} onclick={() => (refundId = undefined)}>Invoice</button>
        {#each order.refunds as { id, creditNote } (id)}
          {#if creditNote}
            <button class="chip" aria-pressed={id === refundId} onclick={() => (refundId = id)}>
              Credit note {creditNoteReference(creditNote)}
            </button>
          {/if}
        {/each}
      </div>
    {/if}
    {#if refund?.creditNote}
      <Paper size="a4" content={creditNotePaper(order, order.invoice, refund, refund.creditNote)} />
    {:else}
      <Paper size="a4" content={invoicePaper(order, order.invoice)} />
    {/if}
    {@render printButton()}
  </div>
{:else if !transferDue(order).amount.isZero}
  <div class="stack">
    <RequestForPayment {order} isCodeOnlyPrinted />
    {@render printButton()}
  </div>
{:else}
  <section class="card stack">
    <h2>What you ordered</h2>
    <PaperLines lines={soldLines(order)} />
    <Totals quote={order.quote} />
  </section>
{/if}
