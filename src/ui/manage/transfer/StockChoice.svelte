<!-- @component Asks whether a file's counts replace those of the products that the shop already has. -->
<script lang="ts">
  import type { PlanPreview } from '../../../app/transfer/import-preview.ts';
  import type { StockChoice } from '../../../app/transfer/stock-choice.ts';
  import Field from '../../components/Field.svelte';
  import type { ImportFlow } from './import-flow.svelte.ts';

  const { flow, preview }: { flow: ImportFlow; preview: PlanPreview } = $props();
  const hasMoved = $derived(preview.stock.outdated > 0);
  const options = $derived([
    { value: 'edited', label: hasMoved ? 'Take only counts that I edited' : 'Take the file’s counts' },
    ...(hasMoved ? [{ value: 'all', label: 'Take all of the file’s counts' }] : []),
    { value: 'none', label: 'Leave stock alone' },
  ]);
</script>

<Field
  label="Stock of products that you already have"
  name="stock"
  {options}
  bind:value={() => flow.options.stock ?? 'edited', (stock) => flow.revise({ stock: stock as StockChoice })}
/>
