<!-- @component The start of a row about a product: its picture, name and SKU. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Product } from '../../../domain/catalog/product.ts';
  import ProductImage from '../../components/ProductImage.svelte';

  /** `children` follow the SKU. */
  const { product, children }: { product: Product; children?: Snippet } = $props();
</script>

<span class="thumbnail"><ProductImage image={product.presentation.images?.[0]} name={product.name} /></span>
<span class="grow">
  <strong>{product.name}</strong>
  <span class="details muted small">{product.sku} {@render children?.()}</span>
</span>

<style>
  strong {
    font-weight: var(--weight-medium);
    line-height: 1.3;
  }

  .details {
    display: flex;
    flex-wrap: wrap;
    gap: 0 var(--space-2);
    align-items: center;
  }
</style>
