<!-- @component One page of products, any of which can be ticked for a bulk edit. -->
<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import type { StockedItem } from '../../../../app/storefront/browsing.ts';
  import type { Product } from '../../../../domain/catalog/product.ts';
  import Icon from '../../../components/Icon.svelte';
  import { counted } from '../../shared/counted.ts';
  import ProductLink from '../ProductLink.svelte';
  import StockDialog from '../stock/StockDialog.svelte';
  import BulkBar from './BulkBar.svelte';
  import type { ProductView } from './product-views.ts';

  interface Props {
    view: ProductView;
    /** When these change, the ticks go, so that nothing out of sight is edited by surprise. */
    filters: string;
    total: number;
    items: readonly StockedItem[];
  }

  const { view, filters, total, items }: Props = $props();
  const ticked = new SvelteSet<string>();
  /** Every match, on all pages. Their SKUs are fetched only when an edit is made. */
  let isEverything = $state(false);
  let receiving = $state.raw<Product>();
  const isTicked = (sku: string) => isEverything || ticked.has(sku);
  const count = $derived(isEverything ? total : ticked.size);

  function clear() {
    ticked.clear();
    isEverything = false;
  }

  function tick(sku: string, isOn: boolean) {
    if (isEverything) for (const { product } of items) ticked.add(product.sku);
    isEverything = false;
    if (isOn) ticked.add(sku);
    else ticked.delete(sku);
  }

  $effect(() => {
    void filters;
    return clear;
  });
</script>

<ul class="entries">
  <li class="head">
    <label>
      <input
        type="checkbox"
        aria-label="Select all {counted(total, 'product')}"
        indeterminate={count > 0 && !isEverything}
        bind:checked={() => isEverything, (isOn) => (isOn ? (isEverything = true) : clear())}
      />
    </label>
    <span class="muted small" role="status">{counted(total, 'product')}</span>
  </li>
  {#each items as item (item.product.sku)}
    {const { sku, name } = $derived(item.product)}
    <li>
      <label>
        <input
          type="checkbox"
          aria-label="Select {name}"
          bind:checked={() => isTicked(sku), (isOn) => tick(sku, isOn)}
        />
      </label>
      <ProductLink {item} />
      {#if view.watch === 'lowStock'}
        <button
          type="button"
          class="button icon"
          aria-label="Receive {name}"
          title="Receive stock"
          onclick={() => (receiving = item.product)}
        >
          <Icon name="plus" />
        </button>
      {/if}
    </li>
  {/each}
</ul>

{#if count > 0}
  <BulkBar {count} skus={async () => (isEverything ? view.everySku() : [...ticked])} ondone={clear} />
{/if}
{#if receiving}
  <StockDialog
    sku={receiving.sku}
    name={receiving.name}
    unit={receiving.presentation.soldBy}
    deed="receive"
    onclose={() => (receiving = undefined)}
  />
{/if}

<style>
  li {
    display: flex;
    align-items: center;
  }

  li > :global(.entry) {
    padding-left: var(--space-1);
  }

  li:has(:checked) {
    background: var(--brand-soft);
  }

  li.head {
    background: var(--sunken);
  }

  label {
    display: grid;
    flex: none;
    place-items: center;
    align-self: stretch;
    width: var(--target);
    min-height: var(--target);
    cursor: pointer;
  }

  button {
    margin-right: var(--space-2);
  }
</style>
