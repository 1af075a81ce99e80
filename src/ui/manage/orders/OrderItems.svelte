<script lang="ts">
  import { amountsOf } from '../../../domain/orders/collected.ts';
  import type { Order } from '../../../domain/orders/order.ts';
  import { quantityInWords, unitPriceInWords } from '../../../domain/pricing/line-words.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import Figures from '../../components/Figures.svelte';
  import { figure, roundingFigure, unlessZero } from '../../components/figures.ts';
  import ProductImage from '../../components/ProductImage.svelte';
  import Totals from '../../components/Totals.svelte';
  import LineDetails from '../../storefront/cart/LineDetails.svelte';

  const { order }: { order: Order } = $props();
  const images = live(async ({ browsing }) => {
    const items = await browsing.items(order.quote.lines.map(({ sku }) => sku));
    return new Map(items.map(({ product }) => [product.sku, product.presentation.images?.[0]]));
  });

  /** From the total to the money that changes hands. It is empty when the two are the same thing. */
  const beyondTotal = $derived.by(() => {
    const { tip, credit, rounding, collected } = amountsOf(order);
    const steps = [
      ...unlessZero('Tip', tip, '+'),
      ...unlessZero('Returned goods', credit, '−'),
      ...roundingFigure(rounding),
    ];
    const [paid, paidBack] = order.invoice ? ['Collected', 'Handed back'] : ['To collect', 'To hand back'];
    return steps.length > 0 ? [...steps, figure(collected.isNegative ? paidBack : paid, collected.size, 'strong')] : [];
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
  {#if beyondTotal.length > 0}<div class="beyond"><Figures figures={beyondTotal} /></div>{/if}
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

  .beyond {
    padding-top: 0.625em;
    border-top: 1px solid var(--line);
  }
</style>
