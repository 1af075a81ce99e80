<script lang="ts">
  import Lazy from '../../ui/components/Lazy.svelte';
  import type { Lesson } from '../course/lesson.ts';
  import ExerciseBench from '../reader/ExerciseBench.svelte';
  import Hints from '../reader/Hints.svelte';
  import LessonBlock from '../reader/LessonBlock.svelte';
  import Question from '../reader/Question.svelte';
  import Pane from './Pane.svelte';
  import type { Slide } from './slides.ts';

  const { slide, lesson }: { slide: Slide; lesson: Lesson } = $props();
  const { text, figure, hasEditor } = $derived(slide);
  const isWide = $derived(figure?.kind === 'excerpt' || figure?.kind === 'diagram');
  const loadDiagram = () => import('../diagrams/ClassDiagram.svelte');
  /** The class's answer is not the teacher's own, so it is never saved. */
  let chosen = $state<number>();
</script>

{#snippet words()}
  {#each text as block (block)}
    {#if block.kind === 'question'}
      <Question options={block.options} {chosen} onchoose={(index) => (chosen = index)} isBrief />
    {:else}
      <LessonBlock {block} {lesson} />
    {/if}
  {/each}
{/snippet}

{#if hasEditor}
  <div class="slide beside">
    <Pane label="The task">
      {@render words()}
      {#if figure}<LessonBlock block={figure} {lesson} />{/if}
      <Hints {lesson} />
    </Pane>
    <div class="editor"><ExerciseBench {lesson} /></div>
  </div>
{:else if figure?.kind === 'diagram'}
  <div class="slide above">
    <div class="stack tight">{@render words()}</div>
    <div class="diagram"><Lazy load={loadDiagram} props={{ concept: figure.name, fit: true }} /></div>
  </div>
{:else if figure && !isWide && text.length > 0}
  <div class="slide beside">
    <Pane label="Text">{@render words()}</Pane>
    <Pane label="Code"><LessonBlock block={figure} {lesson} /></Pane>
  </div>
{:else}
  <div class={['slide', { narrow: !isWide }]}>
    <Pane label="Text">
      {@render words()}
      {#if figure}<LessonBlock block={figure} {lesson} />{/if}
    </Pane>
  </div>
{/if}

<style>
  .slide {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    gap: var(--space-4);
    width: 100%;
    min-height: 0;
    margin-inline: auto;
  }

  .narrow {
    max-width: 48rem;
  }

  .above {
    grid-template-rows: auto minmax(0, 1fr);
    gap: var(--space-2);
    font-size: var(--text-sm);
  }

  .beside {
    grid-template: minmax(0, 1fr) / minmax(0, 9fr) minmax(0, 11fr);
  }

  .diagram {
    min-height: 0;
  }

  .editor {
    --text-code: 0.7rem;
    --target: 2rem;
    min-height: 0;
    overflow-y: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }

  @media (max-width: 56rem) {
    .beside {
      grid-template: none / minmax(0, 1fr);
      grid-auto-rows: max-content;
      overflow-y: auto;
    }
  }
</style>
