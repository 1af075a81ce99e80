<!-- @component Shows what an import would do, and lets the seller go ahead. -->
<script lang="ts">
  import type { PlanPreview } from '../../../app/transfer/import-preview.ts';
  import Checkbox from '../../components/Checkbox.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { counted } from '../shared/counted.ts';
  import type { ImportFlow } from './import-flow.svelte.ts';
  import PreviewRows from './PreviewRows.svelte';
  import StepHeading from './StepHeading.svelte';
  import StockChoice from './StockChoice.svelte';
  import Warnings from './Warnings.svelte';

  const FEATURE_NAMES = {
    modifiers: 'modifiers',
    measures: 'goods by measure',
    costs: 'costs',
    ownFields: 'fields of your own',
  };

  const { flow, preview }: { flow: ImportFlow; preview: PlanPreview } = $props();
  const notices = useNotices();
  let skipFaults = $state(false);

  const fileKind = $derived(`${/^[aeiou]/i.test(preview.format) ? 'an' : 'a'} ${preview.format}`);
  const features = $derived(preview.needs.features.map((feature) => FEATURE_NAMES[feature]));
  const itemCount = $derived(preview.added.total + preview.changed.total);
  const isBlocked = $derived(preview.faults.total > 0 && !skipFaults);

  async function commit() {
    if (flow.progress) return;
    const question = {
      title: `Remove ${counted(preview.removedCount, 'item')}?`,
      message: 'They are not in the file. Past orders stay as they are, and you can undo the import.',
      confirmLabel: 'Remove and import',
      danger: true,
    };
    if (preview.removedCount === 0 || (await notices.confirm(question))) await flow.commit(skipFaults);
  }
</script>

<StepHeading text="Check before importing" />
<p class="muted">
  Read as {fileKind} file. Prices are taken to be in
  <strong>{preview.currency}</strong>, <strong>{preview.pricesIncludeTax ? 'with tax included' : 'before tax'}</strong>,
  as in your <a href="#/manage/settings">settings</a>.
</p>
{#if preview.columns || flow.options.answers}
  <div class="row">
    {#if preview.columns}
      {const columns = $derived(preview.columns)}
      <button class="button small" onclick={() => flow.rematch(columns)}>Change the columns</button>
    {/if}
    {#if flow.options.answers}
      <button class="button small" onclick={() => flow.revise({ answers: undefined })}>Change your answers</button>
    {/if}
  </div>
{/if}

{#if features.length > 0}
  <p>Importing turns on what the file uses: {new Intl.ListFormat('en').format(features)}.</p>
{/if}
{#if preview.needs.ownFields.length > 0}
  <p>
    New fields: {preview.needs.ownFields
      .map(({ name, shown }) => `${name} (${shown ? 'shown to customers' : 'private'})`)
      .join(', ')}. You can change that under Products, Your fields.
  </p>
{/if}

<Warnings warnings={preview.warnings} />
{#key preview}<PreviewRows {preview} />{/key}

<div class="stack tight">
  {#if preview.faults.total > 0}
    <p class="notice bad" role="alert">
      {counted(preview.faults.total, 'row')} cannot be imported. Mend the file and choose it again{itemCount > 0
        ? ', or go on without.'
        : '.'}
    </p>
    {#if itemCount > 0}<Checkbox label="Leave out the faulty rows" bind:checked={skipFaults} />{/if}
  {/if}
  {#if preview.stock.differing > 0}<StockChoice {flow} {preview} />{/if}
  {#if preview.productCount > 0}
    <Checkbox
      label="First remove every item that is not in this file"
      onclick={(event) => flow.progress && event.preventDefault()}
      bind:checked={() => flow.options.replace ?? false, (replace) => flow.revise({ replace: Boolean(replace) })}
    />
    {#if flow.options.replace}
      {const kept = $derived(preview.productCount - preview.removedCount)}
      <p class="notice warn" role="status">
        {counted(preview.removedCount, 'item')} will be removed.
        {#if kept > 0}Items that are in the file are listed as new, but keep their photos, files and counts.{/if}
      </p>
    {/if}
  {/if}
</div>

<div class="row">
  <button
    class="button primary"
    disabled={itemCount === 0 || isBlocked}
    aria-disabled={Boolean(flow.progress)}
    onclick={commit}
  >
    {itemCount > 0 ? `Import ${counted(itemCount, 'item')}` : 'Nothing to import'}
  </button>
  <button class="button" onclick={() => flow.cancel()}>Cancel</button>
</div>
