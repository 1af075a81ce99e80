<script lang="ts">
  import { live } from '../../bridge/live.svelte.ts';
  import ProductLink from '../products/ProductLink.svelte';
  import Card from '../shared/Card.svelte';

  const SHOWN = 4;
  const { skus }: { skus: readonly string[] } = $props();
  const items = live((shop) => shop.browsing.items(skus.slice(0, SHOWN)));
</script>

<Card title="Low stock">
  {#snippet action()}
    {#if skus.length > 0}
      <a class="button quiet small" href="#/manage/products?view=low">
        See all {skus.length.toLocaleString()}
      </a>
    {/if}
  {/snippet}
  {#if skus.length === 0}
    <p class="muted small">Nothing is running low.</p>
  {:else}
    <ul class="entries">
      {#each items.value ?? [] as item (item.product.sku)}<li><ProductLink {item} /></li>{/each}
    </ul>
  {/if}
</Card>
