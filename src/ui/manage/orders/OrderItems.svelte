<script lang="ts">
  import type { Order } from '../../../domain/orders/order.ts';
  import { quantityInWords, unitPriceInWords } from '../../../domain/pricing/line-words.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import ProductImage from '../../components/ProductImage.svelte';
  import Totals from '../../components/Totals.svelte';
  import LineDetails from '../../storefront/cart/LineDetails.svelte';
  import OrderAmounts from './OrderAmounts.svelte';

  const { order }: { order: Order } = $props();
  const images = live(async ({ browsing }) => {
    const items = await browsing.items(order.quote.lines.map(({ sku }) => sku));
    return new Map(items.map(({ product }) => [product.sku, product.presentation.images?.[0]]));
  });
</script>

<section class="card stack tight">
  <h2>Items</h2>
  <ul class="list">
    {#each order.quote.lines as sold, line (line)}
      {const { sku, name, quantity, amount, measure, givenPrice, ownPrice } = $derived(sold)}
      {const returned = $derived(quantity - order.unitsLeft(line))}
      <li>
        <span class="thumb" aria-hidden="true">
          {#if images.value}<ProductImage image={images.value.get(sku)} {name} />{/if}
        </span>
        <span class="grow">
          <strong>{name}</strong>
          <LineDetails line={sold} />
          <span class="muted small">{quantityInWords(sold)} × {unitPriceInWords(sold)} · {sku}</span>
          {#if givenPrice && ownPrice && !ownPrice.isZero}
            <span class="muted small">Priced at {givenPrice.format()} in place of {ownPrice.format()}</span>
          {/if}
        </span>
        <span class="trailing">
          {amount.format()}
          {#if returned > 0}<span class="badge accent">{measure ? 'Refunded' : `${returned} refunded`}</span>{/if}
        </span>
      </li>
    {/each}
  </ul>
  <Totals quote={order.quote} ships={order.progress.address !== undefined} />
  <OrderAmounts {order} />
</section>

<style>
  li {
    display: flex;
    gap: var(--space-3);
    align-items: center;
  }

  .thumb {
    flex: 0 0 3rem;
    height: 3rem;
  }
</style>
