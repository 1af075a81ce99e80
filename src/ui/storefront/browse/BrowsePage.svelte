<!-- @component The shop's front, a category and a search are one page with different queries. -->
<script lang="ts">
  import type { ProductOrder } from '../../../app/ports/product-finder.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import EmptyState from '../../components/EmptyState.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import Loading from '../../components/Loading.svelte';
  import Pager from '../../components/Pager.svelte';
  import PageTitle from '../../components/PageTitle.svelte';
  import { useRouter } from '../../routing/router.svelte.ts';
  import CategoryChips from './CategoryChips.svelte';
  import DemoHero from './DemoHero.svelte';
  import DemoInvitation from './DemoInvitation.svelte';
  import ProductGrid from './ProductGrid.svelte';

  const PAGE_SIZE = 24;
  const ORDERS: Record<ProductOrder, string> = {
    best: 'Recommended',
    'price-low': 'Price, low to high',
    'price-high': 'Price, high to low',
    name: 'Name, A to Z',
    newest: 'Newest',
  };
  const isOrder = (text: string): text is ProductOrder => Object.hasOwn(ORDERS, text);

  const shop = useShop();
  const router = useRouter();
  const text = $derived(router.route.query.get('q')?.trim() || undefined);
  const category = $derived(router.route.query.get('category') ?? undefined);
  const sort = $derived(router.route.query.get('sort') ?? '');
  const order = $derived(isOrder(sort) ? sort : 'best');
  const offset = $derived((router.route.page - 1) * PAGE_SIZE);

  const results = live((shop) =>
    shop.browsing.find({ scope: 'storefront', text, category, order, offset, limit: PAGE_SIZE }),
  );
  const categories = live((shop) => shop.browsing.categories());

  const title = $derived(text ? `Results for “${text}”` : category);
  const hasHero = $derived(shop.kind === 'demo' && !title && offset === 0);
  const total = $derived(results.value?.total);
  let heading: HTMLElement | undefined = $state();

  function showProducts() {
    heading?.scrollIntoView();
    heading?.focus();
  }
</script>

<PageTitle {title} />
{#if hasHero}<DemoHero onbrowse={showProducts} />{/if}

<section class="stack">
  <div class="title">
    <svelte:element this={hasHero ? 'h2' : 'h1'} tabindex="-1" bind:this={heading}>
      {title ?? 'All products'}
    </svelte:element>
    <p class="muted small" role="status">
      {#if total !== undefined}{total.toLocaleString()} {total === 1 ? 'product' : 'products'}{/if}
    </p>
    <select aria-label="Sort by" bind:value={() => order, (sort) => router.setQuery({ sort })}>
      {#each Object.entries(ORDERS) as [value, label] (value)}<option {value}>{label}</option>{/each}
    </select>
  </div>

  {#if categories.loading}
    <Loading />
  {:else}
    <CategoryChips categories={categories.value ?? []} chosen={category} />
    <Loaded query={results}>
      {#snippet children({ hits, total })}
        {#if hits.length > 0}
          <ProductGrid {hits} level={hasHero ? 3 : 2} />
        {:else if title || offset > 0}
          <EmptyState icon="search" title="Nothing here matches" text="Try fewer words, or another category.">
            <a class="button" href="#/">See all products</a>
          </EmptyState>
        {:else}
          <EmptyState icon="store" title="The shelves are empty" text="Products show here once they are on sale.">
            <a class="button primary" href="#/manage/products">Add a product</a>
            <a class="button" href="#/manage/import">Import a catalogue</a>
          </EmptyState>
        {/if}
        <Pager {total} size={PAGE_SIZE} />
        {#if hasHero}<DemoInvitation />{/if}
      {/snippet}
    </Loaded>
  {/if}
</section>

<style>
  .title {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 0 var(--space-4);
    align-items: center;
  }

  .title > :first-child {
    font-size: var(--text-2xl);
  }

  p {
    grid-row: 2;
    min-height: 1.5em;
  }

  select {
    grid-area: 1 / 2 / 3;
    width: clamp(9.5rem, 22cqw, 12rem);
    padding-left: var(--space-4);
    border-color: var(--line);
    border-radius: var(--radius-pill);
    font-size: var(--text-sm);
  }
</style>
