<!-- @component Whether a product is on sale, and how it is found. -->
<script lang="ts">
  import Checkbox from '../../../components/Checkbox.svelte';
  import BarcodeField from './BarcodeField.svelte';
  import DraftField from './DraftField.svelte';
  import Fold from './Fold.svelte';
  import { useEditor } from './product-editor.svelte.ts';

  const STATUSES = [
    { value: 'active', label: 'Active: on sale' },
    { value: 'draft', label: 'Draft: not on sale yet' },
    { value: 'archived', label: 'Archived: no longer on sale' },
  ];

  const { isBarcodeFirst, onscan }: { isBarcodeFirst: boolean; onscan: () => void } = $props();
  const editor = useEditor();
  const status = $derived(STATUSES.find(({ value }) => value === editor.draft.status)?.label);
  const { sku, taxRate } = $derived(editor.draft);
  const codes = $derived(taxRate ? `${sku} · ${taxRate.replace('%', '')}% tax` : sku);
</script>

<Fold title="Listing" summary={status}>
  <DraftField label="Status" name="status" options={STATUSES} />
  {#if editor.verdict()?.stoppedBundles}<p class="notice warn" role="status">{editor.verdict()?.stoppedBundles}</p>{/if}
  <div>
    <Checkbox label="Feature it in the shop" bind:checked={editor.draft.featured} />
    <Checkbox label="Leave it out of the shop’s lists" bind:checked={editor.draft.hidden} />
  </div>
  <DraftField label="Tags" name="tags" optional hint="With commas between them." />
  <DraftField label="Rating" name="rating" inputmode="numeric" hint="Your own mark, from 1 to 5." />
</Fold>

<Fold title="Codes and tax" summary={codes}>
  {#if !isBarcodeFirst}<BarcodeField {onscan} />{/if}
  <div class="columns short">
    <DraftField
      label="SKU"
      name="sku"
      required
      readonly={!editor.isNew}
      autocapitalize="characters"
      hint={editor.isNew ? 'It cannot be changed later.' : 'It stays, because orders and stock refer to it.'}
    />
    <DraftField
      label="Tax rate (%)"
      name="taxRate"
      inputmode="decimal"
      optional
      hint="Empty for the shop’s rate, 0 for exempt."
    />
  </div>
</Fold>
