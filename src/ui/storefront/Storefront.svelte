<!-- @component The shop as a customer sees it. Only `BrowsePage` is in the first load; the other pages follow on demand. -->
<script lang="ts">
  import type { Component, Snippet } from 'svelte';
  import { observe } from '../bridge/live.svelte.ts';
  import { useShop } from '../bridge/shop-context.ts';
  import Lazy from '../components/Lazy.svelte';
  import { ignoreStrayTaps } from '../components/stray-taps.ts';
  import { useRouter } from '../routing/router.svelte.ts';
  import BrowsePage from './browse/BrowsePage.svelte';
  import Missing from './frame/Missing.svelte';
  import ShopFooter from './frame/ShopFooter.svelte';
  import ShopHeader from './frame/ShopHeader.svelte';

  const loadProduct = () => import('./product/ProductPage.svelte');
  const loadOrder = () => import('./order/OrderPage.svelte');
  /** The pages that take no value from the path. */
  const PAGES = new Map<string, () => Promise<{ default: Component }>>([
    ['cart', () => import('./cart/CartPage.svelte')],
    ['checkout', () => import('./checkout/CheckoutPage.svelte')],
    ['account', () => import('./account/AccountPage.svelte')],
    ['inbox', () => import('./account/InboxPage.svelte')],
  ]);

  /** `device` is what the footer says about installing and working offline. */
  const { device }: { device?: Snippet } = $props();
  const router = useRouter();
  const [name, ...values] = $derived(router.route.segments);
  const load = $derived(PAGES.get(name ?? ''));

  const shopping = observe(useShop().shopping);
</script>

<div {@attach ignoreStrayTaps}>
  <!-- A new visitor gets new pages, which hold nothing that the last one typed. -->
  {#key shopping().visit}
    <ShopHeader />
    <main class="page stack loose">
      {#if name === undefined}
        <BrowsePage />
      {:else if name === 'product'}
        <!-- A SKU may hold slashes, and someone typing a link will not have encoded them. -->
        <Lazy load={loadProduct} props={{ sku: values.join('/') }} />
      {:else if name === 'order'}
        <Lazy load={loadOrder} props={{ id: values[0] ?? '' }} />
      {:else if load}
        {#key load}<Lazy {load} />{/key}
      {:else}
        <Missing title="There is no such page" text="The link may be mistyped, or out of date." />
      {/if}
    </main>
  {/key}
  <ShopFooter {device} />
</div>

<style>
  div {
    container: storefront / inline-size;
  }

  /* The footer stays below the fold while a page loads, so nothing on screen jumps. */
  main {
    min-height: calc(100dvh - 7rem);
    padding-bottom: var(--space-8);
  }
</style>
