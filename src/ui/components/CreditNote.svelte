<!-- @component The document for one refund. It has none until the money has gone back. -->
<script lang="ts">
  import type { Order } from '../../domain/orders/order.ts';
  import type { Refund } from '../../domain/orders/refund.ts';
  import { creditNotePaper } from '../papers/credit-note-paper.ts';
  import Paper, { type PaperSize } from './Paper.svelte';

  const { order, refund, paper = 'a4' }: { order: Order; refund: Refund; paper?: PaperSize } = $props();
</script>

{#if order.invoice && refund.creditNote}
  <Paper size={paper} content={creditNotePaper(order, order.invoice, refund, refund.creditNote)} />
{/if}
