<script lang="ts">
  import { useSettings } from '../../../bridge/settings-context.ts';
  import Card from '../../shared/Card.svelte';
  import DraftField from './DraftField.svelte';
  import { useEditor } from './product-editor.svelte.ts';

  const editor = useEditor();
  const settings = useSettings();
  const label = $derived(editor.has('billingCycle') ? 'Price a month' : 'Price');
</script>

<Card
  title="Pricing"
  text="In {settings().currency}, {settings().pricesIncludeTax ? 'with tax included' : 'before tax'}."
>
  <div class="columns short">
    <DraftField {label} name="price" inputmode="decimal" required />
    <DraftField label="Compare at" name="compareAtPrice" inputmode="decimal" optional hint="Shown struck through." />
  </div>
  <details open={editor.opened.salePrice !== ''}>
    <summary class="small">Put it on sale</summary>
    <div class="columns short">
      <DraftField label="Sale price" name="salePrice" inputmode="decimal" optional />
      <DraftField label="First day" name="saleStarts" type="date" optional />
      <DraftField label="Last day" name="saleEnds" type="date" optional />
    </div>
  </details>
</Card>

<style>
  details:not([open]) {
    margin-block: calc(-1 * var(--space-3));
  }
</style>
