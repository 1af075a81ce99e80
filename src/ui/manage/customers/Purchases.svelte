<!-- @component A customer's orders, and the downloads that came with them. -->
<script lang="ts">
  import type { Order } from '../../../domain/orders/order.ts';
  import { formatDay } from '../../../domain/shared/calendar.ts';
  import { isolated } from '../../../domain/text/text-direction.ts';
  import OrderStatus from '../../components/OrderStatus.svelte';
  import { href } from '../../routing/route.ts';
  import Card from '../shared/Card.svelte';
  import ShortList from '../shared/ShortList.svelte';

  const { orders }: { orders: readonly Order[] } = $props();
  const downloads = $derived(orders.flatMap((order) => order.progress.grants.map((grant) => ({ order, grant }))));
  const linkTo = (order: Order) => href(['manage', 'orders', order.id]);
</script>

<Card title="Orders">
  <ShortList rows={orders} empty="No orders yet.">
    {#snippet row(order)}
      <a class="entry" href={linkTo(order)}>
        <span class="grow">
          <span class="one-line">{order.quote.lines.map(({ name }) => isolated(name)).join('; ')}</span>
          <span class="muted small">{formatDay(order.terms.day)} · {order.invoice?.reference ?? order.id}</span>
        </span>
        <span class="trailing">{order.quote.total} <OrderStatus {order} /></span>
      </a>
    {/snippet}
  </ShortList>
</Card>

{#if downloads.length > 0}
  <Card title="Downloads">
    <ShortList rows={downloads}>
      {#snippet row({ order, grant })}
        <a class="entry" href={linkTo(order)}>
          <span class="grow">{grant.name}</span>
          <span class="muted small">{grant.isRevoked ? 'Refunded' : `${grant.used} of ${grant.limit} used`}</span>
        </a>
      {/snippet}
    </ShortList>
  </Card>
{/if}
