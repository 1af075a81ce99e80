<script lang="ts">
  import type { Order } from '../../../domain/orders/order.ts';
  import OrderStatus from '../../components/OrderStatus.svelte';
  import When from '../../components/When.svelte';
  import { href } from '../../routing/route.ts';
  import { buyerOf, CHANNELS, contentsOf, dateOf } from './order-words.ts';

  const { order }: { order: Order } = $props();
</script>

<a class="entry" href={href(['manage', 'orders', order.id])}>
  <span class="grow">
    <strong class="one-line">{buyerOf(order)} <span class="muted small">{order.invoice?.reference}</span></strong>
    <span class="one-line small">{contentsOf(order)}</span>
    <span class="one-line muted small"><When {...dateOf(order)} /> · {CHANNELS[order.terms.channel]}</span>
  </span>
  <span class="trailing">
    <strong>{order.quote.total.format()}</strong>
    <OrderStatus {order} />
  </span>
</a>

<style>
  strong span {
    margin-left: var(--space-1);
    font-weight: 400;
  }
</style>
