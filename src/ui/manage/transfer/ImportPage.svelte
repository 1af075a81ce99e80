<!-- @component The page where catalogues come in and the shop's records go out. -->
<script lang="ts">
  import { onDestroy, tick } from 'svelte';
  import { useShop } from '../../bridge/shop-context.ts';
  import { useNotices } from '../../components/notices.svelte.ts';
  import PageHeader from '../../components/PageHeader.svelte';
  import LatestEdit from '../products/LatestEdit.svelte';
  import LeaveGuard from '../shared/LeaveGuard.svelte';
  import CellQuestion from './CellQuestion.svelte';
  import ColumnMatcher from './ColumnMatcher.svelte';
  import CustomerImport from './CustomerImport.svelte';
  import Exports from './Exports.svelte';
  import FileDrop from './FileDrop.svelte';
  import FormatChoice from './FormatChoice.svelte';
  import { ImportFlow } from './import-flow.svelte.ts';
  import ImportOutcome from './ImportOutcome.svelte';
  import ImportProgress from './ImportProgress.svelte';
  import PictureConsent from './PictureConsent.svelte';
  import PlanReview from './PlanReview.svelte';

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
    {#if flow.result}<ImportOutcome result={flow.result} fileName={flow.fileName} />{/if}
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
          {#key preview.question.id}<CellQuestion {flow} question={preview.question} />{/key}
        {:else}
          <PlanReview {flow} {preview} />
        {/if}
        <FormatChoice {flow} {preview} />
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
