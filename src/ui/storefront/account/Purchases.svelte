<!-- @component The shopper's orders, newest first, and the downloads that came with them. -->
<script lang="ts">
  import { formatDay } from '../../../domain/shared/calendar.ts';
  import { isolated } from '../../../domain/text/text-direction.ts';
  import { live, observe } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import EmptyState from '../../components/EmptyState.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import OrderStatus from '../../components/OrderStatus.svelte';
  import { href } from '../../routing/route.ts';
  import Downloads from '../order/Downloads.svelte';
  import NewGuest from './NewGuest.svelte';
  import { ShowMore } from './show-more.ts';

  const shop = useShop();
  const shopping = observe(shop.shopping);
  const shown = new ShowMore();
  const orders = live(async (shop) => {
    const { limit } = shown;
    shopping(); // Read here, so that a change of shopper asks again.
    return (await shop.account()).orders({ limit });
  });
</script>

<Loaded query={orders}>
  {#snippet children(orders)}
    <section class="stack tight">
      <h2>Orders</h2>
      {#each orders as order (order.id)}
        <a class="card" href={href(['order', order.id])}>
          <span class="row tight"><strong>{formatDay(order.terms.day)}</strong> <OrderStatus {order} /></span>
          <strong class="num">{order.quote.total.format()}</strong>
          <span class="items muted small">{order.quote.lines.map(({ name }) => isolated(name)).join(' · ')}</span>
        </a>
      {:else}
        <EmptyState icon="receipt" title="No orders yet" level={3}>
          <a class="button" href="#/">Browse the shop</a>
        </EmptyState>
      {/each}
      <div class="row">
        {#if shown.isFilledBy(orders)}
          <button class="button small" onclick={() => shown.more()}>Show older orders</button>
        {/if}
        {#if !shopping().customer && orders.length > 0}<NewGuest />{/if}
      </div>
    </section>
    {#if orders.some(({ progress }) => progress.grants.length > 0)}
      <section>
        <h2>Downloads</h2>
        <Downloads {orders} />
      </section>
    {/if}
  {/snippet}
</Loaded>

<style>
  .card {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: var(--space-1) var(--space-4);
    padding: var(--space-4);
    text-decoration: none;
  }

  .card:hover {
    border-color: var(--line-strong);
  }

  .items {
    grid-column: 1 / -1;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
