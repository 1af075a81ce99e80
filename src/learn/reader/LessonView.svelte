<!-- @component A lesson. The workbench stands beside it where there is room, and otherwise follows the exercise. -->
<script lang="ts">
  import { useCourse } from '../course/course-context.ts';
  import { partOf, type Lesson } from '../course/lesson.ts';
  import ExerciseBench from './ExerciseBench.svelte';
  import Hints from './Hints.svelte';
  import LessonBar from './LessonBar.svelte';
  import LessonSection from './LessonSection.svelte';
  import Neighbours from './Neighbours.svelte';

  const { lesson }: { lesson: Lesson } = $props();
  const { progress } = useCourse();
  const { id, label, title, summary, sections } = $derived(lesson);
  const work = $derived(progress().lesson(id));
  const afterExercise = $derived(sections.findIndex(({ kind }) => kind === 'exercise') + 1);
</script>

<article>
  <div class="text">
    <header class="stack">
      <LessonBar {id} />
      <p class="eyebrow">
        {partOf(lesson).title} · Lesson <span class="label">{label}</span>
        {#if work.solved}<span class="badge ok">Solved</span>{/if}
      </p>
      <h1>{title}</h1>
      <p class="summary muted">{summary}</p>
    </header>
    {#each sections.slice(0, afterExercise) as section (section.kind)}
      <LessonSection {section} {lesson}>
        {#if section.kind === 'exercise'}<Hints {lesson} />{/if}
      </LessonSection>
    {/each}
  </div>

  <div class="bench"><ExerciseBench {lesson} /></div>

  <div class="text">
    {#each sections.slice(afterExercise) as section (section.kind)}
      <LessonSection {section} {lesson} />
    {/each}
    <Neighbours {id} />
  </div>
</article>

<style>
  article {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }

  .text {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-7);
    align-content: start;
    width: 100%;
    max-width: 48rem;
    margin-inline: auto;
    padding: var(--space-4) var(--gutter) var(--space-6);
  }

  header {
    gap: var(--space-2);
    margin-bottom: calc(-1 * var(--space-4));
  }

  .eyebrow {
    margin-top: var(--space-5);
  }

  .summary {
    font-size: var(--text-lg);
  }

  .bench {
    margin-bottom: var(--space-5);
  }

  @container learn (min-width: 56rem) {
    article {
      grid-template-columns: repeat(2, minmax(0, 1fr));
    }

    .bench {
      margin: 0;
    }
  }
</style>
