<!-- @component The page where catalogues come in and the shop's records go out. -->
<script lang="ts">
  import { onDestroy, tick } from 'svelte';
  import { useShop } from '../../bridge/shop-context.ts';
  import Field from '../../components/Field.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import PageHeader from '../../components/PageHeader.svelte';
  import LatestEdit from '../products/LatestEdit.svelte';
  import LeaveGuard from '../shared/LeaveGuard.svelte';
  import ColumnMatcher from './ColumnMatcher.svelte';
  import CustomerImport from './CustomerImport.svelte';
  import Exports from './Exports.svelte';
  import FileDrop from './FileDrop.svelte';
  import { ImportFlow } from './import-flow.svelte.ts';
  import ImportProgress from './ImportProgress.svelte';
  import PictureConsent from './PictureConsent.svelte';
  import PlanReview from './PlanReview.svelte';
  import StepHeading from './StepHeading.svelte';
  import Warnings from './Warnings.svelte';

  const notices = useNotices();
  let picker = $state<FileDrop>();
  let wantsCustomers = $state(false);
  const flow = new ImportFlow(useShop(), async () => {
    notices.toast('Import cancelled. Nothing was changed.');
    await tick();
    picker?.focus();
  });
  const isIdle = $derived(!flow.progress && !flow.preview);
  onDestroy(() => flow.leave());

  const formatOption = (value: string) => ({ value, label: value === 'spreadsheet' ? 'Another spreadsheet' : value });

  function choose(file: File) {
    notices.shown = undefined;
    flow.choose(file);
  }
</script>

<LeaveGuard isDirty={Boolean(flow.preview) && !flow.progress} />

<div class="stack loose">
  <PageHeader
    title="Import and export"
    text="Bring in the products you already have, and take your records with you."
  />

  <section class="stack" aria-label="Import">
    {#if flow.result}
      {const { added, updated, skipped, warnings } = $derived(flow.result)}
      <div class="card stack">
        <StepHeading text="Import finished" />
        <p class="notice ok" role="status">
          {flow.fileName}: {added.toLocaleString()} added, {updated.toLocaleString()} updated, {skipped.toLocaleString()}
          skipped.
        </p>
        <Warnings {warnings} />
        <div class="row">
          <a class="button primary" href="#/">See the shop</a>
          <a class="button" href="#/manage/products">Go to products</a>
        </div>
      </div>
    {/if}
    {#if isIdle}
      {#if flow.problem}
        <p class="notice bad" role="alert"><strong>{flow.fileName} was not imported.</strong> {flow.problem}</p>
      {/if}
      <LatestEdit onundone={() => (flow.result = undefined)} />
      <PictureConsent />
      <FileDrop bind:this={picker} onchoose={choose} />
    {/if}

    {#if flow.preview}
      {const preview = $derived(flow.preview)}
      <div class="card stack" aria-busy={Boolean(flow.progress)}>
        <p class="eyebrow">{flow.fileName}</p>
        {#if preview.step === 'columns'}
          <ColumnMatcher {flow} columns={preview.columns} />
        {:else if preview.step === 'question'}
          {const { question } = $derived(preview)}
          {#key question.id}
            <StepHeading text="Which is meant?" />
            <p>{question.text} Your answer holds for the whole file.</p>
            <div class="row">
              {#each question.choices as { answer, label } (answer)}
                <button class="button primary" onclick={() => flow.answer(question.id, answer)}>{label}</button>
              {/each}
              <button class="button" onclick={() => flow.cancel()}>Cancel</button>
            </div>
          {/key}
        {:else}
          <PlanReview {flow} {preview} />
        {/if}
        <details>
          <summary class="muted small">Read it as another kind of file</summary>
          <Field
            label="The file comes from"
            name="format"
            options={preview.formats.map(formatOption)}
            bind:value={() => preview.format, (format) => flow.readAs(format ?? preview.format)}
          />
        </details>
        {#if flow.problem}<p class="notice bad" role="alert">{flow.problem}</p>{/if}
        {#if flow.progress}<ImportProgress progress={flow.progress} />{/if}
      </div>
    {:else if flow.progress}
      <div class="card stack">
        <p class="eyebrow">{flow.fileName}</p>
        <ImportProgress progress={flow.progress} />
        <div>
          <button class="button" onclick={() => flow.cancel()} {@attach (button) => button.focus()}>Cancel</button>
        </div>
      </div>
    {/if}
  </section>

  {#if isIdle && wantsCustomers}
    <CustomerImport />
  {:else if isIdle}
    <div><button class="button" onclick={() => (wantsCustomers = true)}>Import customers</button></div>
  {/if}
  <div hidden={!isIdle}><Exports /></div>
</div>

<style>
  section {
    overflow-wrap: anywhere;
  }

  .eyebrow {
    letter-spacing: normal;
    text-transform: none;
  }
</style>
