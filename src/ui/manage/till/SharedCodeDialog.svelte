<!-- @component Asks which of the products that share a code was scanned. -->
<script lang="ts">
  import type { Product } from '../../../domain/catalog/product.ts';
  import Dialog from '../../components/Dialog.svelte';

  interface Props {
    code: string;
    products: readonly Product[];
    onanswer: (product?: Product) => void;
  }

  const { code, products, onanswer }: Props = $props();
</script>

<Dialog title="Which product?" onclose={() => onanswer()}>
  <!-- This has the focus, so that the Enter of another scan chooses nothing. -->
  <!-- svelte-ignore a11y_autofocus -->
  <p class="muted" tabindex="-1" autofocus>{products.length} products have the code {code}.</p>
  <ul class="entries">
    {#each products as product (product.sku)}
      <li>
        <button type="button" class="entry" onclick={() => onanswer(product)}>
          <span class="grow"><strong>{product.name}</strong> <span class="muted small">{product.sku}</span></span>
          <span class="num">{product.finalPrice(1).format()}</span>
        </button>
      </li>
    {/each}
  </ul>
</Dialog>

<style>
  p {
    outline: none;
  }
</style>
