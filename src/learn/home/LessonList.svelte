<script lang="ts">
  import type { LessonSummary } from '../course/lesson.ts';
  import LessonCard from './LessonCard.svelte';

  const { lessons }: { lessons: LessonSummary[] } = $props();
</script>

<ol class="plain">
  {#each lessons as lesson (lesson.id)}<li><LessonCard {lesson} /></li>{/each}
</ol>

<style>
  ol {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 20rem), 1fr));
    gap: var(--space-3);
  }
</style>
