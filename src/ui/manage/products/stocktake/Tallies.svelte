<!-- @component Counted products, each with what was found and how that differs from the ledger. -->
<script lang="ts">
  import { stockInWords } from '../../../../domain/catalog/measure-words.ts';
  import type { Product } from '../../../../domain/catalog/product.ts';
  import { differenceOf, type Tally } from '../../../../domain/catalog/stocktake.ts';
  import { live } from '../../../bridge/live.svelte.ts';
  import ProductLabel from '../ProductLabel.svelte';

  const AT_A_TIME = 20;

  const { tallies, onopen }: { tallies: readonly Tally[]; onopen: (product: Product) => void } = $props();
  let shown = $state(AT_A_TIME);
  const rows = live(async (shop) => {
    const first = tallies.slice(0, shown);
    const items = await shop.browsing.items(first.map(({ sku }) => sku));
    const products = new Map(items.map(({ product }) => [product.sku, product]));
    return first.flatMap((tally) => (products.has(tally.sku) ? { tally, product: products.get(tally.sku)! } : []));
  });
</script>

<ul class="entries">
  {#each rows.value ?? [] as { tally, product } (tally.key)}
    {const unit = $derived(product.presentation.soldBy)}
    <li>
      <button type="button" class="entry" onclick={() => onopen(product)}>
        <ProductLabel {product} />
        <span class="trailing">
          <strong>{stockInWords(tally.found, unit)}</strong>
          {#if differenceOf(tally) === 0}
            <span class="badge ok">Agrees</span>
          {:else}
            <span class="badge warn">{stockInWords(tally.expected, unit)} expected</span>
          {/if}
        </span>
      </button>
    </li>
  {/each}
</ul>
{#if tallies.length > shown}
  <button type="button" class="button quiet small" onclick={() => (shown += AT_A_TIME * 5)}>
    Show more ({(tallies.length - shown).toLocaleString()})
  </button>
{/if}
