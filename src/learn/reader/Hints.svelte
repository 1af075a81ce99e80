<!-- @component Gives out hints one at a time, and then the solution. -->
<script lang="ts">
  import Icon from '../../ui/components/Icon.svelte';
  import { useNotices } from '../../ui/components/notices.svelte.ts';
  import { useCourse } from '../course/course-context.ts';
  import type { Lesson } from '../course/lesson.ts';
  import Code from './Code.svelte';
  import Html from './Html.svelte';

  const { lesson }: { lesson: Lesson } = $props();
  const { id, exercise } = $derived(lesson);
  const { progress } = useCourse();
  const notices = useNotices();
  const { hintsShown, solved } = $derived(progress().lesson(id));
  const hints = $derived(exercise.hintsHtml);
  const offersHint = $derived(hintsShown < hints.length && !solved);
  let showsSolution = $state(false);

  function revealMore() {
    if (offersHint) progress().showHints(id, hintsShown + 1);
    else showsSolution = !showsSolution;
  }

  async function useSolution() {
    const message = 'It will replace the code that you have written for this exercise.';
    if (!(await notices.confirm({ title: 'Use the solution?', message, confirmLabel: 'Replace my code' }))) return;
    progress().saveAnswer(id, exercise.solution);
  }
</script>

<div aria-live="polite">
  {#each hints.slice(0, hintsShown) as html, index (index)}
    <div class="hint">
      <p class="eyebrow">Hint {index + 1} of {hints.length}</p>
      <div class="prose"><div><Html {html} /></div></div>
    </div>
  {/each}
  <button class="button" onclick={revealMore}>
    <Icon name={offersHint ? 'bulb' : 'eye'} size={18} />
    {#if offersHint}
      {hintsShown === 0 ? 'Show a hint' : 'Show another hint'}
    {:else}
      {showsSolution ? 'Hide the solution' : 'Show the solution'}
    {/if}
  </button>
</div>

{#if showsSolution}
  <div class="listing"><Code html={exercise.solutionHtml} /></div>
  <div><button class="button" onclick={useSolution}>Put it in the editor</button></div>
{/if}

<style>
  .hint {
    margin-bottom: var(--space-3);
    padding: var(--space-3) var(--space-4);
    border-radius: var(--radius);
    background: var(--sunken);
  }
</style>
