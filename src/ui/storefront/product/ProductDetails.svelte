<script lang="ts">
  import type { StockedItem } from '../../../app/storefront/browsing.ts';
  import { publicFieldsOf, shownFields } from '../../../domain/catalog/own-fields.ts';
  import { NO_CATEGORY, type Product } from '../../../domain/catalog/product.ts';
  import { useSettings } from '../../bridge/settings-context.ts';
  import Description from '../../components/Description.svelte';
  import Icon from '../../components/Icon.svelte';
  import PageTitle from '../../components/PageTitle.svelte';
  import Price from '../../components/Price.svelte';
  import { href } from '../../routing/route.ts';
  import { useRouter } from '../../routing/router.svelte.ts';
  import BundleParts from './BundleParts.svelte';
  import BuyForm from './BuyForm.svelte';
  import Gallery from './Gallery.svelte';
  import VariantPicker from './VariantPicker.svelte';
  import { pageNameOf } from './variants.ts';

  const { item, variants }: { item: StockedItem; variants: readonly StockedItem[] } = $props();
  const router = useRouter();
  const settings = useSettings();
  const product = $derived(item.product);
  const name = $derived(variants.length > 1 ? pageNameOf(product) : product.name);
  const fields = $derived(shownFields(product.presentation.fields, publicFieldsOf(settings())));

  const isSoldOut = (variant: Product) =>
    variants.some((other) => other.product.equals(variant) && other.stockState === 'sold-out');
</script>

<PageTitle title={product.name} />
<article>
  <div class="pictures"><Gallery images={product.presentation.images ?? []} {name} /></div>
  <div class="words stack">
    <div>
      {#if product.category !== NO_CATEGORY}
        <a class="eyebrow" href={href([], { category: product.category })}>{product.category}</a>
      {/if}
      <h1>{name}</h1>
      <p class="price row">
        <Price {product} />
        {#if product.reduction}
          <span class="badge accent">Save {product.reduction.format()}</span>
        {/if}
        {#if settings().pricesIncludeTax && !product.presentation.openPrice}<span class="muted small">
            including tax
          </span>{/if}
      </p>
    </div>

    {#if variants.length > 1}
      <VariantPicker
        variants={variants.map((variant) => variant.product)}
        current={product}
        {isSoldOut}
        onchoose={(sku) => router.replace(href(['product', sku]))}
      />
    {/if}
    <BuyForm {item} />

    {#if fields.length > 0}
      <dl>
        {#each fields as [label, value], index (index)}
          <dt class="muted">{label}</dt>
          <dd dir="auto">{value}</dd>
        {/each}
      </dl>
    {/if}
    {#if product.presentation.description}<Description html={product.presentation.description} />{/if}
    <BundleParts {product} />
    <hr />
    <ul class="plain stack tight small">
      {#each product.facts as fact, index (index)}<li><Icon name="check" size={16} /> {fact}</li>{/each}
      <li class="muted"><Icon name="tag" size={16} /> {product.sku}</li>
    </ul>
  </div>
</article>

<style>
  h1:first-child {
    margin-top: var(--space-4);
  }

  article {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2) clamp(2rem, 5cqw, 4.5rem);
    align-items: start;
  }

  .words {
    gap: 1.25rem;
  }

  a {
    display: inline-flex;
    align-items: center;
    min-width: var(--target);
    min-height: var(--target);
    text-decoration: none;
  }

  h1 {
    font-size: clamp(1.875rem, 3.8cqw, 3rem);
    font-weight: 420;
  }

  .price {
    margin-top: var(--space-2);
    font-size: 1.375rem;
  }

  dl {
    display: grid;
    grid-template-columns: fit-content(40%) minmax(0, 1fr);
    gap: var(--space-1) var(--space-4);
    margin: 0;
    overflow-wrap: anywhere;
  }

  dd {
    justify-self: start;
    margin: 0;
  }

  li {
    display: flex;
    gap: var(--space-2);
    align-items: center;
    overflow-wrap: anywhere;
  }

  @container storefront (min-width: 42rem) {
    article {
      grid-template-columns: minmax(0, 1.1fr) minmax(0, 1fr);
      padding-top: var(--space-2);
    }

    .pictures {
      position: sticky;
      top: var(--sticky-top);
    }
  }
</style>
