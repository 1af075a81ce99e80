<!-- @component A bundle's parts and discount, and the price that follows from them. -->
<script lang="ts">
  import { live } from '../../../bridge/live.svelte.ts';
  import { useSettings } from '../../../bridge/settings-context.ts';
  import Field from '../../../components/Field.svelte';
  import Icon from '../../../components/Icon.svelte';
  import Card from '../../shared/Card.svelte';
  import ProductLabel from '../ProductLabel.svelte';
  import DraftField from './DraftField.svelte';
  import { useEditor } from './product-editor.svelte.ts';

  const editor = useEditor();
  const settings = useSettings();
  const parts = $derived(editor.draft.bundleItems);
  const bundle = $derived(editor.verdict()?.product);
  let text = $state('');

  const chosen = live((shop) => shop.browsing.items(parts.map(({ sku }) => sku)));
  const found = live((shop) =>
    text.trim() ? shop.browsing.find({ text, scope: 'items', offset: 0, limit: 6 }) : undefined,
  );
  const offered = $derived(
    (found.value?.hits.flat() ?? []).filter(
      ({ product }) => ![editor.opened, ...parts].some(({ sku }) => sku === product.sku),
    ),
  );

  function add(sku: string) {
    parts.push({ sku, quantity: '1' });
    editor.touch('bundleItems');
    text = '';
    document.querySelector<HTMLElement>('[name="bundleItems"]')?.focus();
  }

  function addFirstOnEnter(event: KeyboardEvent) {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    if (offered[0]) add(offered[0].product.sku);
  }
</script>

<Card title="Parts" text="A bundle follows its parts’ prices and draws on their stock.">
  {#if parts.length > 0}
    <ul class="entries">
      {#each parts as part, index (part.sku)}
        {const product = $derived(chosen.value?.find((item) => item.product.sku === part.sku)?.product)}
        <li class="entry">
          {#if product}<ProductLabel {product}>
              {#if !product.isForSale}<span class="badge warn">Off sale, so the bundle is too</span>{/if}
            </ProductLabel>{:else}<span class="grow">{part.sku}</span>{/if}
          <div class="quantity">
            <Field
              label="Quantity"
              aria-label="Quantity of {product?.name ?? part.sku}"
              name="bundleItems.{index}"
              inputmode="numeric"
              error={editor.errorOf(`bundleItems.${index}`)}
              bind:value={part.quantity}
            />
          </div>
          <button
            type="button"
            class="button icon"
            aria-label="Take out {product?.name ?? part.sku}"
            onclick={() => parts.splice(index, 1)}
          >
            <Icon name="close" />
          </button>
        </li>
      {/each}
    </ul>
  {/if}
  <Field
    label="Add a part"
    name="bundleItems"
    type="search"
    placeholder="Search by name or SKU"
    error={text ? undefined : editor.errorOf('bundleItems')}
    onkeydown={addFirstOnEnter}
    bind:value={text}
  />
  {#if text.trim() && found.value}
    <ul class="entries">
      {#each offered as { product } (product.sku)}
        <li>
          <button type="button" class="entry" onclick={() => add(product.sku)}>
            <ProductLabel {product} />
            {product.finalPrice(1)}
            <Icon name="plus" />
          </button>
        </li>
      {:else}
        <li class="entry muted">No other product matches.</li>
      {/each}
    </ul>
  {/if}
  <DraftField
    label="Discount (%)"
    name="bundleDiscount"
    inputmode="decimal"
    optional
    placeholder={settings().bundleDiscount}
  />
  {#if bundle}<p class="notice">It sells for <strong>{bundle.finalPrice(1)}</strong>. {bundle.facts.join('. ')}</p>{/if}
</Card>

<style>
  .quantity {
    flex: 0 0 4.5rem;
  }
</style>
