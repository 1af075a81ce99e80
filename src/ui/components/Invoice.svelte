<!-- @component An order's invoice, which on an 80 mm roll is the receipt. An unpaid order has none yet. -->
<script lang="ts">
  import type { Order } from '../../domain/orders/order.ts';
  import { invoicePaper } from '../papers/invoice-paper.ts';
  import Paper, { type PaperSize } from './Paper.svelte';

  const { order, paper = 'a4' }: { order: Order; paper?: PaperSize } = $props();
</script>

{#if order.invoice}<Paper size={paper} content={invoicePaper(order, order.invoice)} />{/if}
