<!-- @component Whether a product is on sale, and how it is found. -->
<script lang="ts">
  import { ProductDesk } from '../../../../app/office/products/product-desk.ts';
  import { live } from '../../../bridge/live.svelte.ts';
  import Checkbox from '../../../components/Checkbox.svelte';
  import Card from '../../shared/Card.svelte';
  import DraftField from './DraftField.svelte';
  import { useEditor } from './product-editor.svelte.ts';

  const STATUSES = [
    { value: 'active', label: 'Active: on sale' },
    { value: 'draft', label: 'Draft: not on sale yet' },
    { value: 'archived', label: 'Archived: no longer on sale' },
  ];

  const editor = useEditor();
  const categories = live((shop) => new ProductDesk(shop.context).categories());
  const id = $props.id();
</script>

<Card title="Listing">
  <DraftField label="Status" name="status" options={STATUSES} />
  {#if editor.verdict()?.stoppedBundles}<p class="notice warn" role="status">{editor.verdict()?.stoppedBundles}</p>{/if}
  <div>
    <Checkbox label="Feature it in the shop" bind:checked={editor.draft.featured} />
    <Checkbox label="Leave it out of the shop’s lists" bind:checked={editor.draft.hidden} />
  </div>
  <DraftField label="Category" name="category" list={id} optional placeholder="Choose one, or type a new one" />
  <datalist {id}>
    {#each categories.value ?? [] as category (category)}<option value={category}></option>{/each}
  </datalist>
  <DraftField label="Tags" name="tags" optional hint="With commas between them." />
  <DraftField label="Rating" name="rating" inputmode="numeric" hint="Your own mark, from 1 to 5." />
</Card>

<Card title="Codes and tax">
  <DraftField
    label="SKU"
    name="sku"
    required
    readonly={!editor.isNew}
    autocapitalize="characters"
    hint={editor.isNew ? 'It cannot be changed later.' : 'It stays, because orders and stock refer to it.'}
  />
  <!-- A scanner ends with Enter, which would save the form. -->
  <DraftField
    label="Barcode"
    name="barcode"
    optional
    onkeydown={(event) => event.key === 'Enter' && event.preventDefault()}
  />
  <DraftField
    label="Tax rate (%)"
    name="taxRate"
    inputmode="decimal"
    optional
    hint="Empty for the shop’s rate, 0 for exempt."
  />
</Card>
