<!-- @component What one costs now, with the price it is compared with struck through. -->
<script lang="ts">
  import type { Product } from '../../domain/catalog/product.ts';

  /** `from` marks the lowest of several prices. */
  const { product, from = false }: { product: Product; from?: boolean } = $props();
  const before = $derived(product.compareAtPrice);
</script>

<span class="price">
  {#if from}<span class="muted">From</span>{/if}
  <span class={{ reduced: before }}>{product.finalPrice(1).format()}</span>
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
