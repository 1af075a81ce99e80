<script lang="ts">
  import { UNREADABLE_CATEGORY } from '../../../../domain/catalog/unreadable-product.ts';
  import { live } from '../../../bridge/live.svelte.ts';
  import { useSettings } from '../../../bridge/settings-context.ts';
  import { useShop } from '../../../bridge/shop-context.ts';
  import EmptyState from '../../../components/EmptyState.svelte';
  import Icon from '../../../components/Icon.svelte';
  import Loaded from '../../../components/Loaded.svelte';
  import PageHeader from '../../../components/PageHeader.svelte';
  import Pager from '../../../components/Pager.svelte';
  import { useRouter } from '../../../routing/router.svelte.ts';
  import { counted } from '../../shared/counted.ts';
  import SearchBox from '../../shared/SearchBox.svelte';
  import Views from '../../shared/Views.svelte';
  import LatestEdit from '../LatestEdit.svelte';
  import { PAGE_SIZE, ProductView, SORTS, VIEWS } from './product-views.ts';
  import ProductRows from './ProductRows.svelte';

  /** The pages beside the product list. Each is linked to while its feature is on. */
  const TOOLS = [
    { path: 'modifiers', label: 'Modifiers', feature: 'modifiers' },
    { path: 'fields', label: 'Your fields', feature: 'ownFields' },
    { path: 'stocktake', label: 'Stocktake', feature: 'stocktake' },
  ] as const;

  const shop = useShop();
  const router = useRouter();
  const settings = useSettings();
  const tools = $derived(TOOLS.filter(({ feature }) => settings().features.includes(feature)));
  const { query } = $derived(router.route);
  const view = $derived(new ProductView(shop, query));
  const found = live((shop) => new ProductView(shop, router.route.query).page(router.route.page));
  const categories = live((shop) => shop.browsing.categories('items'));
  const unreadable = $derived(categories.value?.find(({ name }) => name === UNREADABLE_CATEGORY));
  const filters = $derived(router.route.with({ page: undefined, sort: undefined }));
</script>

<div class="stack">
  <PageHeader title="Products">
    <a class="button primary" href="#/manage/products/new"><Icon name="plus" size={18} /> Add product</a>
  </PageHeader>
  {#if tools.length > 0}
    <nav class="row tight" aria-label="Product tools">
      {#each tools as { path, label } (path)}<a class="button small" href="#/manage/products/{path}">{label}</a>{/each}
    </nav>
  {/if}

  {#if categories.value?.length === 0}
    <div class="card">
      <EmptyState
        icon="tag"
        title="Nothing to sell yet"
        text="Add a product, or bring all of them in from a spreadsheet or from the system that you use now."
      >
        <a class="button" href="#/manage/import">Import a file</a>
      </EmptyState>
    </div>
  {:else}
    {#if unreadable}
      <p class="notice bad">
        {counted(unreadable.count, 'product')} cannot be read, and so cannot be sold.
        <a href="#/manage/products?category={encodeURIComponent(unreadable.name)}">See which</a>, then mend or remove
        each.
      </p>
    {/if}
    <Views label="Which products" views={VIEWS} />
    {#if !view.watch}
      <div class="row tight">
        <SearchBox label="Search products" />
        {#if query.has('category') || (categories.value ?? []).length > 1}
          <select
            aria-label="Category"
            bind:value={() => query.get('category') ?? '', (category) => router.setQuery({ category })}
          >
            <option value="">All categories</option>
            {#each categories.value ?? [] as { name } (name)}<option value={name}>{name}</option>{/each}
          </select>
        {/if}
        <select
          aria-label="Sort by"
          bind:value={() => query.get('sort') ?? 'best', (sort) => router.setQuery({ sort })}
        >
          {#each SORTS as { value, label } (value)}<option {value}>{label}</option>{/each}
        </select>
      </div>
    {/if}
    <Loaded query={found}>
      {#snippet children({ total, items })}
        {#if total > 0}
          <ProductRows {view} {filters} {total} {items} />
        {:else if view.watch}
          <EmptyState icon="check-circle" title="All is well" text="No product on sale belongs on this list." />
        {:else}
          <EmptyState icon="search" title="No product matches" text="Try fewer words, or another view.">
            <a class="button" href="#/manage/products">Show all products</a>
          </EmptyState>
        {/if}
        <Pager {total} size={PAGE_SIZE} />
      {/snippet}
    </Loaded>
  {/if}
  <LatestEdit />
</div>

<style>
  select {
    flex: 1 1 10rem;
    width: 10rem;
  }
</style>
