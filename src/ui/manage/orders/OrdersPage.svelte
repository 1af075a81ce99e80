<!-- @component The list of orders, one order, or one of its papers. -->
<script lang="ts">
  import { href } from '../../routing/route.ts';
  import { useRouter } from '../../routing/router.svelte.ts';
  import OrderList from './OrderList.svelte';
  import OrderPage from './OrderPage.svelte';
  import PaperPage from './PaperPage.svelte';

  const router = useRouter();
  const [, , orderId, paper, reference] = $derived(router.route.segments);

  /** The list as it was last seen, so that an order's way back keeps the filters. */
  let list = $state('#/manage/orders');
  $effect(() => {
    if (!orderId) list = router.route.hash;
  });
</script>

{#if !orderId}
  <OrderList />
{:else if paper}
  <PaperPage
    {orderId}
    creditNote={paper === 'credit-note' ? reference : undefined}
    usualSize="a4"
    back={{ href: href(['manage', 'orders', orderId]), label: 'Order' }}
  />
{:else}
  {#key orderId}<OrderPage id={orderId} back={{ href: list, label: 'Orders' }} />{/key}
{/if}
