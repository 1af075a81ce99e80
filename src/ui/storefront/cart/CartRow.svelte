<script lang="ts">
  import type { CartSummary } from '../../../app/storefront/cart-checkout.ts';
  import type { CartLine } from '../../../domain/cart/cart-line.ts';
  import { nameWithChoices, quantityInWords } from '../../../domain/pricing/line-words.ts';
  import Price from '../../components/Price.svelte';
  import ProductImage from '../../components/ProductImage.svelte';
  import QuantityStepper from '../../components/QuantityStepper.svelte';
  import { href } from '../../routing/route.ts';
  import LineDetails from './LineDetails.svelte';

  interface Props {
    line: CartLine;
    summary?: CartSummary;
    onchange: (quantity: number) => unknown;
  }

  const { line, summary, onchange }: Props = $props();
  const { product, quantity, choices } = $derived(line);
  const chosen = $derived({ ...choices, name: product.name, quantity, measure: choices.measure?.toJSON() });
  const quoted = $derived(summary?.quote.lines.find(({ sku }) => sku === product.sku));
  const problem = $derived(summary?.lineProblems.get(line.id));
</script>

<li>
  <ProductImage image={product.presentation.images?.[0]} name={product.name} />
  <div class="stack tight">
    <div class="top">
      <div>
        <a href={href(['product', product.sku])}>{product.name}</a>
        <p class="muted small">
          {#if quoted?.trialDays}Free for {quoted.trialDays} days, then {quoted.afterTrial?.format()}{:else}<Price
              {product}
            />{/if}
        </p>
        <LineDetails line={choices} />
      </div>
      <strong class="num">{quoted?.trialDays ? 'Free today' : line.total.format()}</strong>
    </div>
    {#if problem}<p class="notice bad" role="alert">{problem}</p>{/if}
    <div class="row tight between">
      {#if choices.measure}
        <span class="badge">{quantityInWords(chosen)}</span>
      {:else if product.isSoldInQuantity}
        <QuantityStepper value={quantity} of={nameWithChoices(chosen)} {onchange} />
      {:else}
        <span class="badge">Nothing to ship</span>
      {/if}
      <button
        class="button quiet small"
        aria-label="Remove {nameWithChoices(chosen)}"
        data-once
        onclick={() => onchange(0)}
      >
        Remove
      </button>
    </div>
  </div>
</li>

<style>
  li {
    display: grid;
    grid-template-columns: clamp(4.5rem, 12cqw, 7rem) minmax(0, 1fr);
    gap: clamp(0.75rem, 2cqw, 1.5rem);
    align-items: start;
    padding-block: 1.25rem;
  }

  .top {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: var(--space-3);
  }

  /* The padding makes a full-size target without spreading the lines. */
  a {
    display: inline-block;
    margin-block: -0.6875rem;
    padding-block: 0.6875rem;
    font-family: var(--font-display);
    font-size: 1.125rem;
    line-height: 1.25;
    overflow-wrap: anywhere;
    text-decoration: none;
  }

  button {
    margin-right: -0.875rem;
    color: var(--ink-soft);
  }
</style>
