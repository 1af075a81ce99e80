<!-- @component What is being bought. On a phone it starts folded, showing only the total. -->
<script lang="ts">
  import type { CartOptions } from '../../../app/storefront/cart-checkout.ts';
  import { quantityInWords, unitPriceInWords } from '../../../domain/pricing/line-words.ts';
  import ProductImage from '../../components/ProductImage.svelte';
  import Totals from '../../components/Totals.svelte';
  import CodeForm from '../cart/CodeForm.svelte';
  import LineDetails from '../cart/LineDetails.svelte';
  import type { PricedCart } from './priced-cart.ts';

  const { cart, options, ships }: { cart: PricedCart; options: CartOptions; ships: boolean } = $props();
  const pictureOf = (sku: string) =>
    cart.lines.find(({ product }) => product.sku === sku)?.product.presentation.images?.[0];

  function openIfBeside(details: HTMLDetailsElement) {
    details.open = details.parentElement !== null && getComputedStyle(details.parentElement).position === 'sticky';
  }

  /** Typing an email can make a code stop applying. The summary then opens, to show why. */
  function openForProblem(details: HTMLDetailsElement) {
    if (cart.codeProblem) details.open = true;
  }
</script>

{#each [...cart.lineProblems] as [id, problem] (id)}
  <p class="notice bad" role="alert">{problem} <a href="#/cart">Change your cart</a></p>
{/each}
<details class="card" {@attach openIfBeside} {@attach openForProblem}>
  <summary>Order summary <span class="num">{cart.quote.total.format()}</span></summary>
  <div class="stack">
    <ul class="plain stack tight">
      {#each cart.quote.lines as line, index (index)}
        {const { sku, name, amount, trialDays, unitPrice, afterTrial } = $derived(line)}
        <li>
          <ProductImage image={pictureOf(sku)} {name} />
          <div>
            <p>{name}</p>
            <LineDetails {line} />
            <p class="muted small">
              {trialDays
                ? `Free for ${trialDays} days, then ${afterTrial ?? unitPrice}`
                : `${quantityInWords(line)} × ${unitPriceInWords(line)}`}
            </p>
          </div>
          <span class="num">{amount.format()}</span>
        </li>
      {/each}
    </ul>
    <CodeForm quote={cart.quote} problem={cart.codeProblem} {options} />
    <Totals quote={cart.quote} {ships} />
  </div>
</details>

<style>
  details {
    padding-block: var(--space-1);
  }

  summary span {
    float: right;
  }

  .stack:has(ul) {
    padding-block: var(--space-2) var(--space-4);
  }

  li {
    display: grid;
    grid-template-columns: 3.5rem minmax(0, 1fr) auto;
    gap: var(--space-3);
    align-items: center;
    font-size: var(--text-md);
    line-height: 1.35;
  }
</style>
