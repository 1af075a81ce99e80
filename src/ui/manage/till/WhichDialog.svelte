<!-- @component Asks which of several items is meant: a product's variants, or the copies that share a code. -->
<script lang="ts">
  import type { TillItem } from '../../../app/till/till-items.ts';
  import { useSettings } from '../../bridge/settings-context.ts';
  import Dialog from '../../components/Dialog.svelte';
  import { fieldsOf, nameOf, priceOf, stockOf, variantOf } from './item-words.ts';

  interface Props {
    items: readonly TillItem[];
    /** The code that they share. Without one, they are variants. */
    code?: string;
    onanswer: (item?: TillItem) => void;
  }

  const { items, code, onanswer }: Props = $props();
  const settings = useSettings();
</script>

<Dialog title={code ? 'Which product?' : nameOf(items)} onclose={() => onanswer()}>
  {#if code}
    <!-- This has the focus, so that the Enter of another scan chooses nothing. -->
    <!-- svelte-ignore a11y_autofocus -->
    <p class="muted" tabindex="-1" autofocus>{items.length} products have the code {code}.</p>
  {/if}
  <ul class="entries">
    {#each items as item (item.product.sku)}
      {const { product, stockState } = $derived(item)}
      {const stock = $derived(stockOf([item]))}
      <li>
        <button type="button" class="entry" disabled={stockState === 'sold-out'} onclick={() => onanswer(item)}>
          <span class="grow">
            <strong>{code ? product.name : variantOf(product)}</strong>
            {#if code}
              <span class="small">{fieldsOf(product, settings())}</span>
              <span class="muted small">{product.sku}</span>
            {/if}
          </span>
          {#if stock}<span class={['badge', stockState === 'low' ? 'warn' : 'bad']}>{stock}</span>{/if}
          <span class="num">{priceOf([item])}</span>
        </button>
      </li>
    {/each}
  </ul>
</Dialog>

<style>
  p {
    outline: none;
  }

  :disabled {
    color: var(--ink-soft);
    cursor: not-allowed;
  }
</style>
