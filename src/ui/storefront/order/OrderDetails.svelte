<script lang="ts">
  import type { SellerPresent } from '../../../app/storefront/account.ts';
  import type { Order } from '../../../domain/orders/order.ts';
  import { isolated } from '../../../domain/text/text-direction.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import OrderStatus from '../../components/OrderStatus.svelte';
  import PageTitle from '../../components/PageTitle.svelte';
  import Timeline from '../../components/Timeline.svelte';
  import { useRouter } from '../../routing/router.svelte.ts';
  import NewGuest from '../account/NewGuest.svelte';
  import WithAside from '../frame/WithAside.svelte';
  import AwaitedPayment from './AwaitedPayment.svelte';
  import Delivery from './Delivery.svelte';
  import Downloads from './Downloads.svelte';
  import OrderPapers from './OrderPapers.svelte';

  const { order, seller }: { order: Order; seller: SellerPresent } = $props();
  const [shop, router] = [useShop(), useRouter()];
  const { buyer, grants, pointsEarned } = $derived(order.progress);
  const isJustPlaced = $derived(router.route.query.has('placed') && order.status !== 'cancelled');
</script>

<PageTitle title="Order {order.id}" />
<header class="stack tight">
  <p class="eyebrow">{order.id}</p>
  <h1>{isJustPlaced ? ['Thank you', isolated(buyer.name ?? '')].filter(Boolean).join(', ') : 'Your order'}</h1>
  <p class="row tight">
    <OrderStatus {order} />
    {#if pointsEarned > 0 && order.refundStatus === 'none'}
      <span class="muted small">
        It earned {pointsEarned.toLocaleString()}
        {pointsEarned === 1 ? 'point' : 'points'}.
      </span>
    {/if}
  </p>
</header>

<WithAside>
  {#if order.status === 'pending'}<AwaitedPayment {order} />{/if}
  {#if grants.length > 0}
    <section class="card">
      <h2>Downloads</h2>
      <Downloads orders={[order]} {seller} />
    </section>
  {/if}
  <OrderPapers {order} />
  {#snippet aside()}
    <section class="card stack">
      <h2>Progress</h2>
      <Timeline {order} />
    </section>
    <Delivery {order} />
    <a class="button" href="#/">Keep shopping</a>
    {#if shop.kind === 'own' && isJustPlaced && !shop.shopping.customer}<NewGuest />{/if}
  {/snippet}
</WithAside>
