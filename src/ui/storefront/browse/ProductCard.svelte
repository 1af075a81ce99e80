<script lang="ts">
  import type { StockedItem } from '../../../app/storefront/browsing.ts';
  import { publicFieldsOf, shownFields } from '../../../domain/catalog/own-fields.ts';
  import { NO_CATEGORY } from '../../../domain/catalog/product.ts';
  import { isolated } from '../../../domain/text/text-direction.ts';
  import { useSettings } from '../../bridge/settings-context.ts';
  import Icon from '../../components/Icon.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import Price from '../../components/Price.svelte';
  import ProductImage from '../../components/ProductImage.svelte';
  import { href } from '../../routing/route.ts';
  import { useAddToCart } from '../cart/add-to-cart.ts';
  import { optionValues, pageNameOf } from '../product/variants.ts';

  const { variants, level }: { variants: readonly StockedItem[]; level: 2 | 3 } = $props();
  const settings = useSettings();
  const notices = useNotices();
  const addToCart = useAddToCart();

  const inStock = $derived(variants.filter(({ stockState }) => stockState !== 'sold-out'));
  const products = $derived((inStock.length > 0 ? inStock : variants).map(({ product }) => product));
  const product = $derived(products.reduce((a, b) => (b.finalPrice(1).isLessThan(a.finalPrice(1)) ? b : a)));
  const hasDearer = $derived(products.some((other) => other.finalPrice(1).isGreaterThan(product.finalPrice(1))));
  const name = $derived(variants.length > 1 ? pageNameOf(product) : product.name);

  /** Modifiers and measures are chosen on the product's page, so such a product cannot be added from its card. */
  const hasQuestions = $derived(Boolean(product.presentation.soldBy || product.presentation.modifiers?.length));

  const category = $derived(product.category === NO_CATEGORY ? '' : product.category);
  const note = $derived.by(() => {
    const [choices] = optionValues(variants.map((variant) => variant.product)).values();
    if (choices && choices.length > 1) return choices.map(isolated).join(' · ');
    const fields = shownFields(product.presentation.fields, publicFieldsOf(settings()));
    if (fields.length > 0) return fields.map(([, value]) => isolated(value)).join(' · ');
    return (product.requiresShipping ? undefined : product.facts[0]) ?? category;
  });
</script>

<li>
  <div>
    <svelte:element this={`h${level}`} class="name"><a href={href(['product', product.sku])}>{name}</a></svelte:element>
    <p class="note muted small">{note}</p>
    <p><Price {product} from={hasDearer} /></p>
  </div>
  <div class="window">
    <ProductImage image={product.presentation.images?.[0]} {name} />
    {#if inStock.length === 0}
      <span class="badge">Sold out</span>
    {:else if product.reduction}
      <span class="badge accent">Save {product.reduction.format()}</span>
    {/if}
    {#if variants.length === 1 && inStock.length === 1 && !hasQuestions}
      <button
        class="button icon"
        aria-label="Add {name} to cart"
        onclick={() => notices.attempt(() => addToCart(product))}
      >
        <Icon name="plus" />
      </button>
    {/if}
  </div>
</li>

<style>
  li {
    --picture-radius: var(--radius-lg);
    position: relative;
    /* Not a grid, which measures its contents once more: these are laid out at every key of a search. */
    display: flex;
    flex-direction: column;
    gap: var(--space-3);
  }

  .window {
    position: relative;
    order: -1;
  }

  .window :global(img) {
    transition: scale 400ms ease-out;
  }

  .name {
    font-size: clamp(1rem, 1.5cqw, 1.125rem);
    letter-spacing: -0.005em;
    line-height: 1.25;
    text-wrap: wrap;
  }

  a {
    text-decoration: none;
  }

  /* The name's link covers the whole card. */
  a::after {
    content: '';
    position: absolute;
    z-index: 1;
    inset: 0;
    border-radius: var(--radius-lg) var(--radius-lg) var(--radius-sm) var(--radius-sm);
  }

  a:focus-visible {
    outline: none;
  }

  a:focus-visible::after {
    outline: 2px solid var(--focus);
    outline-offset: 4px;
  }

  .note {
    margin-block: 0.125rem;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .badge {
    position: absolute;
    top: 0.625rem;
    left: 0.625rem;
    background: var(--surface);
  }

  button.button {
    position: absolute;
    z-index: 2;
    right: var(--space-2);
    bottom: var(--space-2);
    background: var(--surface);
    box-shadow: var(--shadow-sm);
  }

  @media (hover: hover) {
    li:hover :global(img) {
      scale: 1.04;
    }

    button.button:hover {
      background: var(--brand);
      color: var(--on-brand);
    }
  }
</style>
