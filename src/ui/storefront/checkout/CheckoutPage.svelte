<script lang="ts">
  import { observe } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import PageHeader from '../../components/PageHeader.svelte';
  import Missing from '../frame/Missing.svelte';
  import CheckoutForm from './CheckoutForm.svelte';

  const shop = useShop();
  const shopping = observe(shop.shopping);
  const cart = observe(shop.shopping.cart);
  /** A paid order empties the cart a moment before its own page opens. */
  let isPaying = $state(false);
</script>

{#if cart().isEmpty && !isPaying}
  <Missing icon="bag" title="Your cart is empty" text="Add something to it, then come back to check out." />
{:else}
  <PageHeader title="Checkout" back={{ href: '#/cart', label: 'Back to the cart' }} />
  {#key shopping().customer?.id}<CheckoutForm bind:isPaying />{/key}
{/if}
