<!-- @component The three diagrams of a recorded run, one at a time. -->
<script lang="ts">
  import { learnerModel } from '../diagrams/class-model.ts';
  import ClassDrawing from '../diagrams/ClassDrawing.svelte';
  import ObjectDiagram from '../diagrams/objects/ObjectDiagram.svelte';
  import { TOP_LEVEL } from '../compiler/step-hooks.ts';
  import { layerOf, type ClassOutline } from '../source/class-outline.ts';
  import SourceDialog from '../source/SourceDialog.svelte';
  import SequenceDiagram from '../xray/sequence/SequenceDiagram.svelte';
  import ViewTabs from '../xray/ViewTabs.svelte';
  import { arrowsAt, MOST_ARROWS } from './moves.ts';
  import type { Stepping } from './stepping.svelte.ts';

  interface Props {
    stepping: Stepping;
    place: number;
    isCheck: boolean;
    /** Asks for a line of the code to be picked out. */
    onpoint: (line: number) => void;
  }

  let { stepping, place = $bindable(), isCheck, onpoint }: Props = $props();

  let view = $state('Objects');
  let inWords = $state(false);
  let opened = $state.raw<ClassOutline>();
  const step = $derived(stepping.steps[place]!);
  const arrows = $derived(arrowsAt(stepping.calls, place));
  const current = $derived((arrows.find(({ call }) => call.id === step.call) ?? arrows.at(-1))?.call);
  const model = $derived(learnerModel(stepping.outlines));

  function open(outline: ClassOutline) {
    if (layerOf(outline) === 'learner') onpoint(outline.line);
    else opened = outline;
  }

  /** In a tall diagram, what a step changed may be out of sight. */
  function revealChange(element: HTMLElement) {
    if (step) element.querySelector('.changed, .edge.new')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }
</script>

<div class="panel">
  <ViewTabs label="Diagrams" names={['Objects', 'Calls', 'Classes']} bind:chosen={view} />
  {#if view === 'Objects'}
    <div class="view" {@attach revealChange}>
      <ObjectDiagram graph={step.graph} outlines={stepping.outlines} earlier={stepping.steps[place - 1]?.graph} />
    </div>
  {:else if view === 'Calls' && arrows.length > 0}
    <div class="calls">
      <SequenceDiagram
        trace={{ origin: isCheck ? 'The check' : TOP_LEVEL }}
        steps={arrows}
        {current}
        {inWords}
        onchoose={({ began }) => (place = Math.min(began, stepping.steps.length - 1))}
      />
    </div>
    <div class="row between tight foot">
      <button type="button" class="button quiet small" aria-pressed={inWords} onclick={() => (inWords = !inWords)}>
        Show as text
      </button>
      {#if arrows[0]!.call.id > 0}<span class="muted small">The last {MOST_ARROWS} calls</span>{/if}
    </div>
  {:else if view === 'Calls'}
    <p class="view muted">No call has been made yet. Step forward.</p>
  {:else if model.classes.length > 0}
    <div class="view"><ClassDrawing {model} subject="your code" hasMembers onopen={open} /></div>
  {:else}
    <p class="view muted">This code declares no named class, interface or enum.</p>
  {/if}
</div>

{#if opened}<SourceDialog path={opened.path} line={opened.line} onclose={() => (opened = undefined)} />{/if}

<style>
  .panel {
    display: flex;
    flex-direction: column;
    height: 100%;
  }

  .view,
  .calls {
    flex: 1;
    min-height: 0;
  }

  .view {
    padding: var(--space-1) var(--space-2);
    overflow-y: auto;
    overscroll-behavior: contain;
    scrollbar-gutter: stable;
  }

  p.view {
    padding: var(--space-4);
  }

  .calls {
    container-type: size;
  }

  .foot {
    padding-right: var(--space-4);
    border-top: 1px solid var(--line);
  }
</style>
