<script lang="ts">
  import type { StockedItem } from '../../../app/storefront/browsing.ts';
  import Form from '../../components/Form.svelte';
  import QuantityStepper from '../../components/QuantityStepper.svelte';
  import { useAddToCart } from '../cart/add-to-cart.ts';

  const { item }: { item: StockedItem } = $props();
  const addToCart = useAddToCart();
  let quantity = $state(1);

  const { product, available, stockState } = $derived(item);
  const canBuy = $derived(product.isForSale && stockState !== 'sold-out');
  const [tone, words] = $derived(
    {
      'in-stock': ['ok', product.isSoldInQuantity ? 'In stock' : 'Available at once'],
      low: ['warn', `Only ${available} left`],
      'back-order': ['info', 'On back-order: it ships when stock arrives'],
      'sold-out': ['bad', 'Sold out'],
    }[stockState],
  );
</script>

<Form action={() => addToCart(product, product.isSoldInQuantity ? quantity : 1)} draft={false}>
  {#if product.isForSale}<p class="stock small {tone}" role="status">{words}</p>{/if}
  <div class="row">
    {#if canBuy && product.isSoldInQuantity}
      <QuantityStepper value={quantity} of={product.name} min={1} onchange={(wanted) => (quantity = wanted)} />
    {/if}
    <button class="button primary large" disabled={!canBuy}>{canBuy ? 'Add to cart' : 'Not available'}</button>
  </div>
</Form>

<style>
  .stock {
    color: var(--tone);
    font-weight: var(--weight-medium);
  }

  .stock::before {
    content: '';
    display: inline-block;
    width: 0.5rem;
    height: 0.5rem;
    margin-right: var(--space-2);
    border-radius: 50%;
    background: currentColor;
  }

  .row {
    align-items: stretch;
  }

  button {
    flex: 1 0 auto;
  }
</style>
