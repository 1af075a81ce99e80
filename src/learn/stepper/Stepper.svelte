<!-- @component Records a run of the code, or of one check on it, and shows that recording. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import Loading from '../../ui/components/Loading.svelte';
  import { useCourse } from '../course/course-context.ts';
  import FailureText from '../workbench/FailureText.svelte';
  import Problems from '../workbench/Problems.svelte';
  import RunView from './RunView.svelte';
  import { NO_CHECK, Stepping } from './stepping.svelte.ts';

  const { source, checks, check }: { source: string; checks?: string; check?: number } = $props();
  const { compiler } = useCourse();

  let chosen = $state(NO_CHECK);
  let titles = $state.raw<readonly string[]>([]);
  let stepping = $state.raw<Stepping>();
  let isOpen = true;

  async function record(which: number) {
    stepping?.stop();
    chosen = which;
    const started = (stepping = new Stepping(compiler, source, checks, which));
    await started.finished;
    if (started.checkTitles.length > 0) titles = started.checkTitles;
    return started;
  }

  /** An answer that only declares classes does nothing until a check uses them. */
  async function begin() {
    const first = await record(check ?? NO_CHECK);
    const isStillShown = isOpen && stepping === first;
    if (isStillShown && check === undefined && first.onlyDeclares && titles.length > 0) await record(0);
  }

  void begin();
  onDestroy(() => {
    isOpen = false;
    stepping?.stop();
  });
</script>

{#if titles.length > 0}
  <select aria-label="What to step through" bind:value={() => chosen, record}>
    <option value={NO_CHECK}>Your code by itself</option>
    {#each titles as title, index (index)}<option value={index}>Check: {title}</option>{/each}
  </select>
{/if}

{#if stepping && stepping.steps.length > 0}
  {#key stepping}<RunView {source} {stepping} isCheck={chosen !== NO_CHECK} />{/key}
{:else if !stepping || stepping.isRecording}
  <Loading label="Recording the run" />
{:else}
  <div class="stack tight">
    {#if stepping.report.failure}<p class="notice bad"><FailureText failure={stepping.report.failure} /></p>{/if}
    {#if stepping.program}<Problems program={stepping.program} failure={stepping.report.failure} />{/if}
  </div>
{/if}

<style>
  select {
    flex: none;
    border-width: 0 0 1px;
    border-radius: 0;
    outline-offset: -2px;
    text-overflow: ellipsis;
  }

  div {
    padding: var(--space-4);
    overflow-y: auto;
  }
</style>
