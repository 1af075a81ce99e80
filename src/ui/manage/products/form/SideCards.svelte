<!-- @component The form's second column: whether a product is listed, its codes, its sale and its parcel. -->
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
  const { sku, taxRate, salePrice, compareAtPrice, weightKg } = $derived(editor.draft);
  const codes = $derived(taxRate ? `${sku} · ${taxRate.replace('%', '')}% tax` : sku);
  const sale = $derived(salePrice ? `At ${salePrice}` : compareAtPrice && `Was ${compareAtPrice}`);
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

{#if editor.has('price') && !editor.hasOpenPrice}
  <Fold title="Sale" summary={sale}>
    <div class="columns short">
      <DraftField label="Sale price" name="salePrice" inputmode="decimal" optional />
      <DraftField label="Compare at" name="compareAtPrice" inputmode="decimal" optional hint="Shown struck through." />
      <DraftField label="First day" name="saleStarts" type="date" optional />
      <DraftField label="Last day" name="saleEnds" type="date" optional />
    </div>
  </Fold>
{/if}

{#if editor.has('weightKg')}
  <Fold
    summary={weightKg && `${weightKg} kg`}
    title="Parcel"
    text="Optional, for shipping by weight. With all three sides, a bulky parcel is charged by its size."
  >
    <div class="columns parcel">
      <DraftField label="Weight (kg)" name="weightKg" inputmode="decimal" />
      <DraftField label="Length (cm)" name="lengthCm" inputmode="decimal" />
      <DraftField label="Width (cm)" name="widthCm" inputmode="decimal" />
      <DraftField label="Height (cm)" name="heightCm" inputmode="decimal" />
    </div>
  </Fold>
{/if}

<style>
  .parcel {
    --column: 7rem;
  }
</style>
