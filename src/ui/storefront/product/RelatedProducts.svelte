<script lang="ts">
  import { NO_CATEGORY, type Product } from '../../../domain/catalog/product.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import ProductGrid from '../browse/ProductGrid.svelte';
  import { pageKeyOf } from './variants.ts';

  const SHOWN = 4;
  const { to }: { to: Product } = $props();
  const category = $derived(to.category);
  const results = live((shop) => shop.browsing.find({ scope: 'storefront', category, offset: 0, limit: SHOWN + 1 }));
  const others = $derived(results.value?.hits.filter(([first]) => first && pageKeyOf(first.product) !== pageKeyOf(to)));
</script>

{#if others?.length}
  <section class="stack">
    <h2>{category === NO_CATEGORY ? 'More from the shop' : `More in ${category}`}</h2>
    <ProductGrid hits={others.slice(0, SHOWN)} level={3} />
  </section>
{/if}

<style>
  section {
    margin-top: var(--space-6);
  }
</style>
