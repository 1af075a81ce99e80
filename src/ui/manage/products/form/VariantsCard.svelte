<!-- @component What sets this item apart, the variants beside it, and new ones to make as copies of it. -->
<script lang="ts">
  import { ProductDesk } from '../../../../app/office/products/product-desk.ts';
  import type { ProductData } from '../../../../domain/catalog/product-data.ts';
  import { live } from '../../../bridge/live.svelte.ts';
  import { useShop } from '../../../bridge/shop-context.ts';
  import Field from '../../../components/Field.svelte';
  import Icon from '../../../components/Icon.svelte';
  import ShortList from '../../shared/ShortList.svelte';
  import ProductLink from '../ProductLink.svelte';
  import Fold from './Fold.svelte';
  import NewVariant from './NewVariant.svelte';
  import { useEditor } from './product-editor.svelte.ts';

  const { stored }: { stored?: ProductData } = $props();
  const shop = useShop();
  const editor = useEditor();
  const { options, newVariants } = $derived(editor.draft);
  const family = live(async (shop) =>
    stored?.group ? shop.browsing.items(await shop.context.finder.variants(stored.group)) : [],
  );
  const siblings = $derived(family.value?.filter(({ product }) => product.sku !== stored?.sku) ?? []);
  /** The options that other variants have too cannot be renamed or removed from here. */
  const fixedOptions = $derived(siblings.length > 0 ? editor.opened.options.length : 0);

  async function addVariant() {
    const latest = newVariants.at(-1) ?? editor.draft;
    editor.addVariant(await new ProductDesk(shop.context).freeSku(latest.sku));
  }
</script>

<Fold
  title="Variants"
  summary={options.map(({ value }) => value).join(', ') || 'Sizes or colours'}
  text="Sizes and colours have their own SKU, price and stock, and share one page in the shop."
>
  {#each options as option, index (option)}
    <div class="option">
      <Field
        label="Option"
        name="options.{index}.name"
        disabled={index < fixedOptions}
        error={editor.errorOf(`options.${index}.name`)}
        bind:value={option.name}
      />
      <Field
        label="This one is"
        name="options.{index}.value"
        error={editor.errorOf(`options.${index}.value`)}
        bind:value={option.value}
      />
      {#if index >= fixedOptions}
        <button
          type="button"
          class="button icon"
          aria-label="Remove the option {option.name}"
          onclick={() => editor.removeOption(index)}
        >
          <Icon name="close" />
        </button>
      {/if}
    </div>
  {/each}
  {#if siblings.length > 0}
    <h3 class="eyebrow">Other variants</h3>
    <ShortList rows={siblings}>
      {#snippet row(item)}<ProductLink {item} />{/snippet}
    </ShortList>
  {/if}
  {#each newVariants as variant, index (variant)}<NewVariant {index} />{/each}
  <div class="row tight">
    {#if options.length > 0}
      <button type="button" class="button small" onclick={addVariant}>
        <Icon name="plus" size={16} /> Add a variant
      </button>
    {/if}
    <button type="button" class={['button small', { quiet: options.length > 0 }]} onclick={() => editor.addOption()}>
      <Icon name="plus" size={16} />
      {options.length > 0 ? 'Add another option' : 'Add sizes or colours'}
    </button>
  </div>
</Fold>

<style>
  .option {
    display: grid;
    grid-auto-flow: column;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-3);
  }

  .option > button {
    align-self: start;
    margin-top: var(--space-5);
  }
</style>
