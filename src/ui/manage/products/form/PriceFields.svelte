<!-- @component The price, and what it is for. Cost, measure and an open price show only for a seller who uses them. -->
<script lang="ts">
  import { UNIT_NAMES } from '../../../../domain/catalog/measure-words.ts';
  import { useSettings } from '../../../bridge/settings-context.ts';
  import Checkbox from '../../../components/Checkbox.svelte';
  import DraftField from './DraftField.svelte';
  import { useEditor } from './product-editor.svelte.ts';

  const UNITS = [
    { value: '', label: 'The item' },
    ...Object.entries(UNIT_NAMES).map(([value, name]) => ({ value, label: `The ${name}` })),
  ];

  const editor = useEditor();
  const settings = useSettings();
  const { features, currency, pricesIncludeTax } = $derived(settings());
  const per = $derived(editor.has('billingCycle') ? ' a month' : editor.unit ? ` per ${editor.unit}` : '');
  const margin = $derived(editor.verdict()?.margin);
  const isRecountDue = $derived(editor.opened.stockPolicy !== 'untracked' && editor.unit !== editor.opened.soldBy);
</script>

<div class="columns short">
  {#if !editor.hasOpenPrice}
    <DraftField
      label="Price{per}"
      name="price"
      inputmode="decimal"
      required
      hint="In {currency}, {pricesIncludeTax ? 'with tax included' : 'before tax'}."
    />
  {/if}
  {#if features.includes('costs')}
    <DraftField
      label="Cost{per}"
      name="cost"
      inputmode="decimal"
      optional
      hint={margin ? `That leaves ${margin}, without tax.` : 'What you pay. Only you see it.'}
    />
  {/if}
  {#if editor.has('soldBy') && (features.includes('measures') || editor.opened.soldBy)}
    <DraftField
      label="Sold by"
      name="soldBy"
      options={UNITS}
      hint={isRecountDue ? 'Stock keeps its figure, so count it again.' : undefined}
    />
  {/if}
</div>
{#if editor.has('openPrice') && (features.includes('linePrices') || editor.opened.openPrice)}
  <Checkbox
    label="Ask for the price at the till"
    hint={editor.draft.openPrice ? 'The storefront does not list it.' : undefined}
    bind:checked={editor.draft.openPrice}
  />
{/if}
