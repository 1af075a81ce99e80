<!-- @component What one costs now, with the price it is compared with struck through. -->
<script lang="ts">
  import type { Product } from '../../domain/catalog/product.ts';

  /** `from` marks the lowest of several prices. */
  const { product, from = false }: { product: Product; from?: boolean } = $props();
  const { soldBy, openPrice } = $derived(product.presentation);
  const before = $derived(openPrice ? undefined : product.compareAtPrice);
</script>

<span class="price">
  {#if from}<span class="muted">From</span>{/if}
  {#if openPrice}
    <span class="muted">Price on request</span>
  {:else}
    <span class={{ reduced: before }}>{product.finalPrice(1).format()}{soldBy ? `/${soldBy}` : ''}</span>
  {/if}
  {#if before}<s class="muted"><span class="visually-hidden">instead of</span> {before.format()}</s>{/if}
</span>

<style>
  .price {
    position: relative;
    display: inline-flex;
    flex-wrap: wrap;
    column-gap: 0.4em;
    align-items: baseline;
  }

  .reduced {
    color: var(--accent);
    font-weight: var(--weight-medium);
  }

  s {
    font-size: 0.875em;
  }
</style>
