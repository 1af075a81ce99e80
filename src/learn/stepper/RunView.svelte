<!-- @component A recorded run at one of its steps: the line, the objects, the calls and the classes. -->
<script lang="ts">
  import SourceView from '../source/SourceView.svelte';
  import { nextVisit } from './moves.ts';
  import RunDiagrams from './RunDiagrams.svelte';
  import RunOutput from './RunOutput.svelte';
  import StepControls from './StepControls.svelte';
  import type { Stepping } from './stepping.svelte.ts';

  const { source, stepping, isCheck }: { source: string; stepping: Stepping; isCheck: boolean } = $props();

  let place = $state(0);
  /** A class's line, picked out from the class diagram until the next step. */
  let pointedAt = $state.raw<{ line: number; place: number }>();
  const { steps } = $derived(stepping);
  const line = $derived(steps[place]?.line || undefined);
  const lineBefore = $derived(line ? (steps[place - 1]?.line ?? 0) : 0);

  /** A short cut for a pointer. The slider reaches the same steps from a keyboard. */
  function jumpToLines(element: HTMLElement) {
    element.addEventListener('click', ({ target }) => {
      const chosen = (target as Element).closest<HTMLElement>('[data-line]')?.dataset.line;
      if (chosen && getSelection()?.isCollapsed !== false) place = nextVisit(steps, place, Number(chosen));
    });
  }
</script>

<div class="frame">
  <div class="run">
    <div class="source-code" {@attach jumpToLines}>
      <SourceView
        code={source}
        label="Your code"
        mark={pointedAt?.place === place ? pointedAt.line : line}
        range={[lineBefore, lineBefore]}
      />
    </div>
    <div class="output"><RunOutput {stepping} {place} {isCheck} /></div>
    <div class="diagrams">
      <RunDiagrams {stepping} {isCheck} bind:place onpoint={(line) => (pointedAt = { line, place })} />
    </div>
    <div class="controls"><StepControls {steps} isRecording={stepping.isRecording} bind:place /></div>
  </div>
</div>

<style>
  .frame {
    flex: 1;
    min-height: 0;
    container-type: inline-size;
  }

  .run {
    display: grid;
    grid-template:
      'code' minmax(5rem, 2fr)
      'diagrams' minmax(8rem, 5fr)
      'output' auto
      'controls' auto / minmax(0, 1fr);
    height: 100%;
  }

  .source-code {
    display: grid;
    grid-area: code;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    border-bottom: 1px solid var(--line);
    cursor: pointer;
  }

  .source-code > :global(.source) {
    border: 0;
    border-radius: 0;
    outline-offset: -2px;
  }

  .output {
    grid-area: output;
  }

  .diagrams {
    grid-area: diagrams;
    min-height: 0;
  }

  .controls {
    grid-area: controls;
  }

  @container (min-width: 40rem) {
    .run {
      grid-template:
        'code diagrams' minmax(0, 1fr)
        'output diagrams' auto
        'controls controls' auto / minmax(0, 2fr) minmax(0, 3fr);
    }

    .source-code {
      border: 0;
    }

    .diagrams {
      border-left: 1px solid var(--line);
    }
  }
</style>
