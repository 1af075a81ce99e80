<script lang="ts" module>
  const CARDS_AT_A_TIME = 8;

  /** Code is slowest the first time it runs, so a visit's first grid is built in parts, and a tap gets in between. */
  let mostCards = $state(CARDS_AT_A_TIME);
</script>

<script lang="ts">
  import type { ResultsPage } from '../../../app/storefront/browsing.ts';
  import ProductCard from './ProductCard.svelte';

  /** `level` is that of each product's heading. */
  const { hits, level }: { hits: ResultsPage['hits']; level: 2 | 3 } = $props();

  $effect(() => {
    if (mostCards < hits.length) setTimeout(() => (mostCards += CARDS_AT_A_TIME));
  });
</script>

<ul class="plain">
  <!-- Keyed by place, so that each keystroke of a search fills the cards that are there and builds none. -->
  {#each hits.slice(0, mostCards) as variants, place (place)}
    <ProductCard {variants} {level} />
  {/each}
</ul>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(clamp(8.5rem, 22cqw, 15rem), 1fr));
    gap: clamp(1.5rem, 3cqw, 2.5rem) clamp(0.75rem, 2cqw, 1.5rem);
    margin-top: var(--space-2);
  }
</style>
