<script lang="ts">
  import type { StockedItem } from '../../../app/storefront/browsing.ts';
  import ProductImage from '../../components/ProductImage.svelte';

  /** `quantity` is how many the ticket has. */
  const { item, quantity, onclick }: { item: StockedItem; quantity: number; onclick: () => void } = $props();
  const { product, stockState, available } = $derived(item);
</script>

<button type="button" class={{ chosen: quantity > 0, gone: stockState === 'sold-out' }} {onclick}>
  <span class="picture" aria-hidden="true">
    <ProductImage image={product.presentation.images?.[0]} name={product.name} />
  </span>
  <span class="name">{product.name}</span>
  <span class="price muted">{product.finalPrice(1).format()}</span>
  {#if stockState === 'sold-out'}
    <span class="stock badge bad">Sold out</span>
  {:else if stockState === 'low'}
    <span class="stock badge warn">{available} left</span>
  {/if}
  {#if quantity > 0}<span class="count">{quantity}<span class="visually-hidden"> in the sale</span></span>{/if}
</button>

<style>
  button {
    --picture-radius: 0;

    position: relative;
    display: flex;
    flex-direction: column;
    padding: 0 0 var(--space-2);
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    font-size: 0.8125rem;
    line-height: 1.25;
    text-align: left;
    user-select: none;
    transition: scale 80ms;
  }

  button:active {
    scale: 0.97;
  }

  .chosen {
    border-color: var(--brand);
    box-shadow: 0 0 0 1px var(--brand);
  }

  .picture {
    width: 100%;
    aspect-ratio: 4 / 3;
    overflow: hidden;
    pointer-events: none;
  }

  .picture > :global(*) {
    margin-top: -14%;
  }

  .gone .picture {
    opacity: 0.4;
  }

  .name {
    flex: 1;
    max-height: 5em;
    margin: var(--space-2) var(--space-2) 0.125rem;
    overflow: hidden;
    overflow-wrap: anywhere;
    font-weight: var(--weight-medium);
  }

  .price {
    padding-inline: var(--space-2);
    font-variant-numeric: tabular-nums;
  }

  .stock,
  .count {
    position: absolute;
    top: var(--space-1);
  }

  .stock {
    left: var(--space-1);
  }

  .count {
    right: var(--space-1);
    min-width: 1.75rem;
    padding-inline: var(--space-2);
    border-radius: var(--radius-pill);
    background: var(--brand);
    color: var(--on-brand);
    font-size: var(--text-sm);
    font-weight: 600;
    line-height: 1.75rem;
    text-align: center;
  }
</style>
