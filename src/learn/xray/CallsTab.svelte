<!-- @component The latest action as a sequence diagram, and a way back to earlier ones. -->
<script lang="ts">
  import EmptyState from '../../ui/components/EmptyState.svelte';
  import type { Trace } from './recording/trace.ts';
  import TraceView from './sequence/TraceView.svelte';
  import { traceInWords } from './sequence/wording.ts';
  import type { TraceLog } from './trace-log.svelte.ts';

  const { log }: { log: TraceLog } = $props();

  /** A choice lasts until the next action, which is then shown. */
  let choice = $state.raw<{ trace: Trace; latestId?: number }>();
  const latest = $derived(log.actions[0]);
  const trace = $derived(choice && choice.latestId === latest?.id ? choice.trace : latest);

  // The trace on screen stays on the list, however many newer ones there are.
  const reads = $derived(
    !trace || trace.isAction || log.reads.some(({ id }) => id === trace.id) ? log.reads : [...log.reads, trace],
  );

  function choose(id: number | undefined) {
    const chosen = [...log.actions, ...reads].find((candidate) => candidate.id === id);
    if (chosen) choice = { trace: chosen, latestId: latest?.id };
  }
</script>

{#snippet group(label: string, traces: readonly Trace[])}
  {#if traces.length > 0}
    <optgroup {label}>
      {#each traces as listed (listed.id)}<option value={listed.id}>{traceInWords(listed)}</option>{/each}
    </optgroup>
  {/if}
{/snippet}

{#snippet picker()}
  <select aria-label="What to show" bind:value={() => trace?.id, choose}>
    {@render group('Actions, newest first', log.actions)}
    {@render group('Questions the page asked', reads)}
  </select>
{/snippet}

{#if trace}
  {#key trace.id}<TraceView {trace} {picker} />{/key}
{:else}
  <EmptyState
    icon="xray"
    level={3}
    title="Now do something in the shop"
    text="Add a product to the cart, try a code, or pay. The calls that its objects make to one another will be drawn here, as they really ran."
  >
    {#if reads[0]}
      <button type="button" class="button small" onclick={() => choose(reads[0]?.id)}>See what drew this page</button>
    {/if}
  </EmptyState>
{/if}
