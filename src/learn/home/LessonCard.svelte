<script lang="ts">
  import Icon from '../../ui/components/Icon.svelte';
  import { useCourse } from '../course/course-context.ts';
  import type { LessonSummary } from '../course/lesson.ts';

  const { lesson }: { lesson: LessonSummary } = $props();
  const { progress } = useCourse();
  const solved = $derived(progress().lesson(lesson.id).solved);
  const started = $derived(lesson.id in progress().work.lessons);
</script>

<a href="#/learn/{lesson.id}">
  <span class={['number', { solved }]}>{lesson.label}</span>
  <div>
    <h3>{lesson.title}</h3>
    <p class="muted small">{lesson.summary}</p>
    {#if solved}
      <span class="badge ok"><Icon name="check" size={14} /> Solved</span>
    {:else if started}
      <span class="badge accent">Started</span>
    {/if}
  </div>
</a>

<style>
  a {
    display: flex;
    gap: var(--space-4);
    height: 100%;
    padding: var(--space-4);
    border: 1px solid var(--line);
    border-radius: var(--radius-lg);
    background: var(--surface);
    text-decoration: none;
    transition: border-color var(--ease);
  }

  a:hover {
    border-color: var(--line-strong);
  }

  .number {
    display: grid;
    flex: none;
    place-items: center;
    width: 2.5rem;
    height: 2.5rem;
    border-radius: 50%;
    background: var(--sunken);
    font-family: var(--font-display);
    font-size: var(--text-lg);
  }

  .solved {
    background: var(--brand);
    color: var(--on-brand);
  }

  h3 {
    margin-block: var(--space-2) var(--space-1);
  }

  .badge {
    margin-top: var(--space-2);
  }
</style>
