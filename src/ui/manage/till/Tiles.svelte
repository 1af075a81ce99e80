<!-- @component A tile for each product on sale. Its variants share one. -->
<script lang="ts">
  import { tick } from 'svelte';
  import type { TillItem } from '../../../app/till/till-items.ts';
  import { TillTiles, type Tile as TileData } from '../../../app/till/till-tiles.ts';
  import type { Ticket } from '../../../domain/till/ticket.ts';
  import type { TileKey } from '../../../domain/till/tile-layout.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import EmptyState from '../../components/EmptyState.svelte';
  import Icon from '../../components/Icon.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import { useOwnerApproval } from '../../lock/owner-approval.ts';
  import ArrangeBar from './ArrangeBar.svelte';
  import Tile from './Tile.svelte';

  interface Props {
    text: string;
    ticket?: Ticket;
    /** A tap then selects a tile, and sells nothing. */
    isArranging: boolean;
    onpick: (items: readonly TillItem[]) => void;
    oncustom: () => void;
  }

  /** It fills whole rows of three, four or six. The Custom amount tile takes one of the first places. */
  const AT_A_TIME = 36;

  let { text, ticket, isArranging = $bindable(), onpick, oncustom }: Props = $props();
  const owner = useOwnerApproval();
  let chosen = $state<string>();
  let selectedKey = $state<TileKey>();
  let list = $state<HTMLElement>();
  // A search looks in every category. Either change goes back to the first tiles.
  const filter = $derived(text.trim() ? { text } : { category: chosen });
  let limit = $derived(filter && AT_A_TIME - 1);

  const categories = live(({ browsing }) => browsing.categories('till'));
  const listed = live(({ context }) => new TillTiles(context).list({ ...filter, limit }));

  const quantityOf = ({ items }: TileData) =>
    items.reduce((sum, { product }) => sum + (ticket?.quantityOf(product.sku) ?? 0), 0);

  export async function focusFirst() {
    await listed.refresh();
    await tick();
    list?.querySelector('button')?.focus();
  }
</script>

{#if (categories.value?.length ?? 0) > 1}
  <div class="chips" role="group" aria-label="Category">
    {#each [undefined, ...(categories.value ?? []).map(({ name }) => name)] as name (name)}
      <button type="button" class="chip" aria-pressed={filter.category === name} onclick={() => (chosen = name)}>
        {name ?? 'All'}
      </button>
    {/each}
  </div>
{/if}

<Loaded query={listed}>
  {#snippet children({ tiles, hasMore })}
    <div bind:this={list} class={['tiles', { results: filter.text }]} role="group" aria-label="Products">
      {#if !filter.text}
        <button type="button" class="custom" disabled={isArranging} onclick={oncustom}>
          <Icon name="plus" size={18} /> Custom amount
        </button>
      {/if}
      {#each tiles as tile (tile.key)}
        <Tile
          {tile}
          quantity={isArranging ? 0 : quantityOf(tile)}
          isResult={Boolean(filter.text)}
          isSelected={isArranging ? tile.key === selectedKey : undefined}
          onclick={() => (isArranging ? (selectedKey = tile.key) : onpick(tile.items))}
        />
      {/each}
    </div>
    {#if hasMore}
      <button type="button" class="button" onclick={() => (limit += AT_A_TIME)}>Show more</button>
    {:else if tiles.length === 0 && filter.text}
      <EmptyState icon="search" title="Nothing matches" text="Try fewer letters, or the SKU." />
    {:else if tiles.length === 0 && !chosen}
      <EmptyState icon="tag" title="No products yet" text="A custom amount sells anything. Products get a tile each.">
        {#if !owner.isNeeded}
          <a class="button" href="#/manage/products/new">Add a product</a>
          <a class="button" href="#/manage/import">Import a file</a>
        {/if}
      </EmptyState>
    {/if}
    {#if isArranging}
      <ArrangeBar
        shown={filter.text ? [] : tiles}
        selected={tiles.find(({ key }) => key === selectedKey)}
        category={filter.category}
        ondone={() => ([isArranging, selectedKey] = [false, undefined])}
      />
    {/if}
  {/snippet}
</Loaded>

<style>
  .tiles {
    --tile-height: 4rem;
    --tile-text: 0.8125rem;
    --tile-inset: 0.375rem;

    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(clamp(6.25rem, 22%, 8.5rem), 1fr));
    gap: 0.375rem;
  }

  .results {
    grid-template-columns: repeat(auto-fill, minmax(9.5rem, 1fr));
  }

  @media (max-height: 44rem) and (width < 48rem) {
    .tiles {
      --tile-height: 3.5rem;
      --tile-inset: 0.1875rem;

      row-gap: 0.3125rem;
    }
  }

  @media (min-width: 48rem) {
    .tiles {
      --tile-height: 5.5rem;
      --tile-text: var(--text-sm);

      gap: var(--space-2);
    }
  }

  .custom {
    display: grid;
    gap: var(--space-1);
    place-content: center;
    justify-items: center;
    min-height: var(--tile-height);
    padding: 0 var(--space-2);
    border: 1px dashed var(--line-strong);
    border-radius: var(--radius);
    background: none;
    font-size: var(--tile-text);
    font-weight: var(--weight-medium);
    line-height: 1.2;
  }

  .custom:disabled {
    opacity: 0.4;
  }
</style>
