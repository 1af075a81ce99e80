<!-- @component What the buyer receives, when that is something other than the product itself. -->
<script lang="ts">
  import type { Product } from '../../../domain/catalog/product.ts';
  import ProductImage from '../../components/ProductImage.svelte';
  import { href } from '../../routing/route.ts';

  const { product }: { product: Product } = $props();
  const parts = $derived(product.deliverables(1).filter((part) => !part.product.equals(product)));
</script>

{#if parts.length > 0}
  <section class="stack tight">
    <h2 class="eyebrow">In this set</h2>
    {#each parts as { product: part, quantity }, index (index)}
      <a href={href(['product', part.sku])}>
        <ProductImage image={part.presentation.images?.[0]} name={part.name} />
        <span>{quantity > 1 ? `${quantity} × ` : ''}<bdi>{part.name}</bdi></span>
        <span class="muted num">{part.finalPrice(quantity).format()}</span>
      </a>
    {/each}
  </section>
{/if}

<style>
  a {
    display: grid;
    grid-template-columns: 3.25rem minmax(0, 1fr) auto;
    gap: var(--space-3);
    align-items: center;
    text-decoration: none;
  }

  a:hover {
    text-decoration: underline;
  }
</style>
