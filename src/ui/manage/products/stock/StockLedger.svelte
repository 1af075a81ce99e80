<!-- @component One product's count, the ways to change it, and the movements that add up to it. -->
<script lang="ts">
  import type { StockCard } from '../../../../app/office/products/stock-desk.ts';
  import { stockInWords } from '../../../../domain/catalog/measure-words.ts';
  import type { MovementKind } from '../../../../domain/stock/stock-movement.ts';
  import When from '../../../components/When.svelte';
  import { href } from '../../../routing/route.ts';
  import ShortList from '../../shared/ShortList.svelte';
  import type { StockDeed } from './StockDialog.svelte';

  const {
    sku,
    unit,
    card,
    onmove,
  }: { sku: string; unit?: string; card: StockCard; onmove: (deed: StockDeed) => void } = $props();

  const amount = (quantity: number) => stockInWords(quantity, unit);
  const WORDS: Record<MovementKind, (quantity: number) => string> = {
    received: (quantity) => `Received ${amount(quantity)}`,
    reserved: (quantity) => `Held ${amount(quantity)}`,
    sold: (quantity) => `Sold ${amount(quantity)}`,
    released: (quantity) => `Released ${amount(quantity)}`,
    returned: (quantity) => `Took back ${amount(quantity)}`,
    counted: (change) =>
      change === 0
        ? 'Counted: no change'
        : `Counted ${amount(Math.abs(change))} ${change > 0 ? 'more' : unit ? 'less' : 'fewer'}`,
  };
</script>

<div class="row between">
  <p>
    <span class="figure">{amount(card.available)}</span> available
    {#if card.reserved > 0}<span class="muted small">and {amount(card.reserved)} held for unpaid orders</span>{/if}
    {#if card.sku !== sku}<span class="muted small">(shared with {card.sku})</span>{/if}
  </p>
  <div class="row tight">
    <button type="button" class="button small" onclick={() => onmove('receive')}>Receive</button>
    <button type="button" class="button small" onclick={() => onmove('count')}>Count</button>
  </div>
</div>
<details>
  <summary class="small">Movements ({card.movements.length.toLocaleString()})</summary>
  <div class="stack">
    <ShortList rows={card.movements} empty="Nothing has moved yet.">
      {#snippet row({ kind, quantity, at, reason, onHandAfter })}
        {const link = $derived(/^ORD-\S+$/.test(reason) ? href(['manage', 'orders', reason]) : undefined)}
        <svelte:element this={link ? 'a' : 'div'} class="entry" href={link}>
          <span class="grow">
            {WORDS[kind](quantity)}
            <span class="muted small"><When {at} /> {reason && `· ${reason}`}</span>
          </span>
          <span class="muted small">{amount(onHandAfter)} on the shelf</span>
        </svelte:element>
      {/snippet}
    </ShortList>
  </div>
</details>

<style>
  details {
    border-block: 1px solid var(--line);
  }

  details .stack {
    padding-block: var(--space-2);
  }
</style>
