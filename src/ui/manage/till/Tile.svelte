<!-- @component A product to tap. With no photo, it is a small tile in a colour that its name decides. -->
<script lang="ts">
  import type { Tile } from '../../../app/till/till-tiles.ts';
  import { assetIdIn, isSitePath } from '../../../domain/catalog/asset-reference.ts';
  import { useSettings } from '../../bridge/settings-context.ts';
  import Icon from '../../components/Icon.svelte';
  import ProductImage from '../../components/ProductImage.svelte';
  import { fieldsOf, nameOf, priceOf, stockOf } from './item-words.ts';

  interface Props {
    tile: Tile;
    /** How many the ticket has. */
    quantity: number;
    /** A search result has room for its whole name and the seller's own fields. */
    isResult: boolean;
    /** Set while tiles are being arranged. */
    isSelected?: boolean;
    onclick: () => void;
  }

  const COLOURS = 5;

  const { tile, quantity, isResult, isSelected, onclick }: Props = $props();
  const settings = useSettings();
  const { items } = $derived(tile);
  const { product } = $derived(items[0]!);
  const name = $derived(nameOf(items));
  const stock = $derived(stockOf(items));
  const fields = $derived(isResult && fieldsOf(product, settings()));
  const colour = $derived([...name].reduce((hash, letter) => (hash * 31 + letter.codePointAt(0)!) % 997, 0) % COLOURS);
  // A picture on another host is never requested, so it counts as none.
  const photo = $derived(
    product.presentation.images?.find((image) => assetIdIn(image) || isSitePath(image) || image.startsWith('data:')),
  );
</script>

<button
  type="button"
  class={{ coloured: !photo, result: isResult, chosen: quantity > 0, gone: stock === 'Sold out' }}
  style:--colour="var(--chart-{colour + 1})"
  aria-pressed={isSelected}
  {onclick}
>
  {#if photo}<span class="picture" aria-hidden="true"><ProductImage image={photo} {name} /></span>{/if}
  <span class="name">
    {#if tile.isFavourite}<Icon name="star" size={12} />{/if}
    {name}
  </span>
  {#if fields}<span class="fields">{fields}</span>{/if}
  <span class="foot">
    <span class="price">{priceOf(items)}</span>
    {#if stock}<strong class="stock">{stock}</strong>{/if}
    {#if tile.isFavourite}<span class="visually-hidden">favourite</span>{/if}
    {#if items.length > 1}
      <Icon name="chevron-down" size={14} /><span class="visually-hidden">{items.length} variants</span>
    {/if}
  </span>
  {#if quantity > 0}<span class="count">{quantity}<span class="visually-hidden"> in the sale</span></span>{/if}
</button>

<style>
  button {
    --picture-radius: 0;

    position: relative;
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: var(--tile-height);
    padding: 0;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    font-size: var(--tile-text);
    line-height: 1.2;
    text-align: start;
    user-select: none;
    transition: scale 80ms;
  }

  button.coloured {
    border-color: color-mix(in srgb, var(--colour) 45%, var(--surface));
    background: color-mix(in srgb, var(--colour) 22%, var(--surface));
  }

  button:active {
    scale: 0.96;
  }

  button.chosen {
    border-color: var(--brand);
    box-shadow: 0 0 0 1px var(--brand);
  }

  button[aria-pressed='true'] {
    box-shadow: 0 0 0 3px var(--accent);
  }

  button.gone {
    border-color: var(--line);
    background: var(--sunken);
  }

  .picture {
    width: 100%;
    aspect-ratio: 3 / 2;
    overflow: hidden;
    border-radius: calc(var(--radius) - 1px) calc(var(--radius) - 1px) 0 0;
    pointer-events: none;
  }

  .picture > :global(*) {
    margin-top: -18%;
  }

  .gone .picture {
    opacity: 0.4;
  }

  .name,
  .fields {
    display: -webkit-box;
    margin: var(--tile-inset) var(--space-2) 0;
    overflow: hidden;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }

  .name {
    font-weight: 600;
  }

  .name > :global(svg) {
    display: inline;
    fill: currentColor;
    vertical-align: -0.0625rem;
  }

  .result .name {
    -webkit-line-clamp: 5;
    line-clamp: 5;
  }

  .fields {
    margin-top: 0.125rem;
  }

  .foot {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.125rem;
    align-items: center;
    align-self: stretch;
    margin: auto 0.375rem var(--tile-inset) var(--space-2);
    padding-top: 0.125rem;
    font-variant-numeric: tabular-nums;
  }

  .price {
    margin-inline-end: auto;
  }

  .stock {
    font-size: 0.6875rem;
  }

  .count {
    position: absolute;
    z-index: 1;
    top: -0.5625rem;
    right: -0.25rem;
    min-width: 1.25rem;
    padding-inline: 0.375rem;
    border-radius: var(--radius-pill);
    background: var(--brand);
    color: var(--on-brand);
    font-size: 0.8125rem;
    font-weight: 600;
    line-height: 1.25rem;
    text-align: center;
  }
</style>
