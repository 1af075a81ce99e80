<!-- @component What every product needs: a name, a price and a place in the shop. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { ProductDesk } from '../../../../app/office/products/product-desk.ts';
  import { live } from '../../../bridge/live.svelte.ts';
  import Card from '../../shared/Card.svelte';
  import DraftField from './DraftField.svelte';
  import PriceFields from './PriceFields.svelte';
  import { useEditor } from './product-editor.svelte.ts';

  const { children }: { children?: Snippet } = $props();
  const editor = useEditor();
  const categories = live((shop) => new ProductDesk(shop.context).categories());
  const id = $props.id();
</script>

<Card title="Product">
  <DraftField
    label="Name"
    name="name"
    required
    hint={editor.opened.options.length > 0 ? 'Shared by all its variants.' : undefined}
  />
  {#if editor.has('price')}<PriceFields />{/if}
  <DraftField label="Category" name="category" list={id} optional placeholder="Choose one, or type a new one" />
  <datalist {id}>
    {#each categories.value ?? [] as category (category)}<option value={category}></option>{/each}
  </datalist>
  {@render children?.()}
</Card>
