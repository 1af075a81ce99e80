<!-- @component A row that leads to a product, with its price, its stock and anything that is amiss. -->
<script lang="ts">
  import type { StockedItem } from '../../../app/storefront/browsing.ts';
  import { stockInWords } from '../../../domain/catalog/measure-words.ts';
  import { UnreadableProduct } from '../../../domain/catalog/unreadable-product.ts';
  import { editLink } from './links.ts';
  import ProductLabel from './ProductLabel.svelte';

  const { item }: { item: StockedItem } = $props();
  const { product, available, stockState } = $derived(item);
  const { soldBy, openPrice, oneOff } = $derived(product.presentation);
  const price = $derived.by(() => {
    if (openPrice) return 'Open price';
    if (product.status !== 'active' && product.finalPrice(1).isZero) return 'No price';
    return `${product.finalPrice(1)}${soldBy ? `/${soldBy}` : ''}`;
  });
  const amount = (quantity: number | null) => stockInWords(quantity ?? 0, soldBy);
  const stock = $derived(
    {
      'in-stock': { text: `${amount(available)} in stock`, look: 'muted small' },
      low: { text: `${amount(available)} left`, look: 'badge warn' },
      'back-order': { text: available ? `${amount(-available)} owed` : 'Back-order', look: 'badge warn' },
      'sold-out': oneOff ? { text: 'Sold', look: 'badge' } : { text: 'Sold out', look: 'badge bad' },
    }[stockState],
  );
</script>

<a class="entry" href={editLink(product.sku)}>
  <ProductLabel {product}>
    {#if product instanceof UnreadableProduct}<span class="badge bad">Cannot be read</span>
    {:else if product.status === 'draft'}<span class="badge info">Draft</span>{/if}
    {#if product.status === 'archived'}<span class="badge">Archived</span>{/if}
    {#if product.status === 'active' && !product.isForSale}<span class="badge warn">A part is off sale</span>{/if}
    {#if product.deliveryTerms.file === ''}<span class="badge warn">No file</span>{/if}
  </ProductLabel>
  <span class="category one-line muted small">{product.category}</span>
  <span class="trailing">
    {price}
    {#if available !== null}<span class={stock.look}>{stock.text}</span>{/if}
  </span>
</a>

<style>
  a {
    container-type: inline-size;
  }

  .category {
    display: none;
    width: 25%;
  }

  @container (min-width: 44rem) {
    .category {
      display: block;
    }

    .trailing {
      min-width: 7rem;
    }
  }
</style>
