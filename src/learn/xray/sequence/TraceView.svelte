<!-- @component One trace: its diagram at a chosen level of detail, and a way to step through it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import Icon from '../../../ui/components/Icon.svelte';
  import { canSaveFiles } from '../../diagrams/export-svg.ts';
  import { MOST_CALLS } from '../recorder.ts';
  import { everyCall, type Call, type Trace } from '../recording/trace.ts';
  import SequenceDiagram from './SequenceDiagram.svelte';
  import StepDetails from './StepDetails.svelte';
  import { chooseCalls, stepsOf } from './story.ts';
  import { stepInWords, traceInWords } from './wording.ts';

  const LEVELS = { 'The story': 12, 'More detail': 40, 'Every call': Infinity };

  /** `picker` is the control that chooses among traces, which shares this view's toolbar. */
  const { trace, picker }: { trace: Trace; picker: Snippet } = $props();

  let most = $state(LEVELS['The story']);
  let inWords = $state(false);
  let chosenCall = $state.raw<Call>();
  let diagram: SequenceDiagram<Call>;
  const opened = new SvelteSet<Call>();

  const chosen = $derived(chooseCalls(trace, most));
  const steps = $derived(stepsOf(trace, chosen, opened));
  const place = $derived(steps.findIndex(({ call }) => call === chosenCall));
  const step = $derived(steps[place]);

  function move(by: number) {
    chosenCall = steps[place + by]?.call ?? chosenCall;
  }
</script>

<div class={['view', { stepping: step }]}>
  <div class="tools">
    {@render picker()}
    <select class="level" aria-label="Level of detail" bind:value={most}>
      {#each Object.entries(LEVELS) as [label, count] (label)}<option value={count}>{label}</option>{/each}
    </select>
    <button
      type="button"
      class="button icon"
      title="Show as text"
      aria-label="Show as text"
      aria-pressed={inWords}
      onclick={() => (inWords = !inWords)}
    >
      <Icon name="list" />
    </button>
    {#if canSaveFiles()}<button
        type="button"
        class="button icon"
        title="Save as SVG"
        aria-label="Save as SVG"
        onclick={() => diagram.save(traceInWords(trace))}
      >
        <Icon name="download" />
      </button>{/if}
  </div>
  {#if trace.isCutShort}<p class="notice warn small">Only the first {MOST_CALLS} calls were kept.</p>{/if}

  <div class="diagram">
    <SequenceDiagram
      bind:this={diagram}
      {trace}
      {steps}
      {opened}
      {inWords}
      current={step?.call}
      onchoose={(call) => (chosenCall = call)}
      ontoggle={(call) => opened.delete(call) || opened.add(call)}
    />
  </div>

  <div class="stepper">
    <button
      type="button"
      class="button icon"
      aria-label="Step back"
      aria-disabled={place <= 0}
      onclick={() => move(-1)}
    >
      <Icon name="step-back" />
    </button>
    <button
      type="button"
      class="button small primary"
      aria-disabled={place === steps.length - 1}
      onclick={() => move(1)}
    >
      Step forward <Icon name="step-forward" size={16} />
    </button>
    <p class="muted small" role="status">
      {#if step}
        Step {place + 1} of {steps.length}<span class="visually-hidden">. {stepInWords(step, trace)}</span>
      {:else}
        {steps.length} of {everyCall(trace.calls).length} calls shown
      {/if}
    </p>
    {#if step}
      <button type="button" class="button icon" aria-label="Stop stepping" onclick={() => (chosenCall = undefined)}>
        <Icon name="chevron-down" />
      </button>
    {/if}
  </div>

  {#if step}<section class="details" aria-label="This step"><StepDetails {step} {trace} /></section>{/if}
</div>

<style>
  .view {
    display: flex;
    flex-direction: column;
    height: 100%;
    min-height: 18rem;
  }

  .tools,
  .stepper {
    display: flex;
    gap: var(--space-1);
    align-items: center;
    padding: var(--space-1) var(--space-3);
  }

  .tools :global(select) {
    min-width: 0;
  }

  .level {
    flex: none;
    width: auto;
  }

  [aria-pressed='true'] {
    background: var(--brand-soft);
  }

  .diagram {
    flex: 2 1 0;
    min-height: var(--target);
    container-type: size;
    border-block: 1px solid var(--line);
  }

  .stepper p {
    flex: 1;
    padding-left: var(--space-2);
  }

  .details {
    position: relative;
    flex: 4 1 0;
    padding: var(--space-2) var(--space-4) var(--space-4);
    overflow-y: auto;
    overscroll-behavior: contain;
  }

  @container (min-width: 48rem) {
    .stepping {
      display: grid;
      grid-template: auto auto minmax(0, 1fr) auto / minmax(0, 2fr) minmax(0, 3fr);
    }

    .stepping .diagram {
      grid-area: 3 / 1;
    }

    .stepping .stepper {
      grid-area: 4 / 1;
    }

    .details {
      grid-area: 1 / 2 / -1;
      border-left: 1px solid var(--line);
    }
  }

  @container (max-height: 36rem) {
    .stepping .tools {
      display: none;
    }
  }
</style>
