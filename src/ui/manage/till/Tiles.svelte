<!-- @component A tile for each item on sale. Variants have their own, so any item is one tap. -->
<script lang="ts">
  import { tick } from 'svelte';
  import type { Product } from '../../../domain/catalog/product.ts';
  import type { Ticket } from '../../../domain/till/ticket.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import EmptyState from '../../components/EmptyState.svelte';
  import Icon from '../../components/Icon.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import Tile from './Tile.svelte';

  interface Props {
    text: string;
    ticket?: Ticket;
    onpick: (product: Product) => void;
    oncustom: () => void;
  }

  /** It fills whole rows of three, four or six. The Custom amount tile takes one of the first places. */
  const AT_A_TIME = 36;

  const { text, ticket, onpick, oncustom }: Props = $props();
  let chosen = $state<string>();
  let list = $state<HTMLElement>();
  // A search looks in every category. Either change goes back to the first tiles.
  const filter = $derived(text.trim() ? { text } : { category: chosen });
  let limit = $derived(filter && AT_A_TIME - 1);

  const categories = live(({ browsing }) => browsing.categories());
  const shelf = live(({ browsing }) =>
    browsing.find({ ...filter, scope: 'items', status: 'active', offset: 0, limit }),
  );

  export async function focusFirst() {
    await shelf.refresh();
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

<Loaded query={shelf}>
  {#snippet children({ total, hits })}
    <div bind:this={list} class="tiles" role="group" aria-label="Products">
      {#if !filter.text}
        <button type="button" class="custom" onclick={oncustom}><Icon name="plus" size={26} /> Custom amount</button>
      {/if}
      {#each hits.flat() as item (item.product.sku)}
        <Tile {item} quantity={ticket?.quantityOf(item.product.sku) ?? 0} onclick={() => onpick(item.product)} />
      {/each}
    </div>
    {#if total > limit}
      <button type="button" class="button" onclick={() => (limit += AT_A_TIME)}>Show more</button>
    {:else if total === 0 && filter.text}
      <EmptyState icon="search" title="Nothing matches" text="Try fewer letters, or the SKU." />
    {:else if total === 0 && !chosen}
      <EmptyState icon="tag" title="No products yet" text="A custom amount sells anything. Products get a tile each.">
        <a class="button" href="#/manage/products/new">Add a product</a>
        <a class="button" href="#/manage/import">Import a file</a>
      </EmptyState>
    {/if}
  {/snippet}
</Loaded>

<style>
  .tiles {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(clamp(6.25rem, 22%, 8.5rem), 1fr));
    gap: var(--space-2);
  }

  .custom {
    display: grid;
    gap: var(--space-2);
    place-content: center;
    justify-items: center;
    min-height: 7rem;
    border: 1px dashed var(--line-strong);
    border-radius: var(--radius);
    background: none;
    font-size: var(--text-sm);
    font-weight: var(--weight-medium);
  }
</style>
