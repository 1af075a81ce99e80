<script lang="ts">
  import Icon from '../../ui/components/Icon.svelte';
  import { useCourse } from '../course/course-context.ts';
  import type { LessonSummary } from '../course/lesson.ts';

  const { lessons }: { lessons: LessonSummary[] } = $props();
  const { progress } = useCourse();
</script>

<ol class="plain">
  {#each lessons as lesson (lesson.id)}
    {const solved = $derived(progress().lesson(lesson.id).solved)}
    <li>
      <a href="#/learn/{lesson.id}">
        <span class={['number', { solved }]}>{lesson.label}</span>
        <div>
          <h3>{lesson.title}</h3>
          <p class="muted small">{lesson.summary}</p>
          {#if solved}
            <span class="badge ok"><Icon name="check" size={14} /> Solved</span>
          {:else if lesson.id in progress().work.lessons}
            <span class="badge accent">Started</span>
          {/if}
        </div>
      </a>
    </li>
  {/each}
</ol>

<style>
  ol {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 20rem), 1fr));
    gap: var(--space-3);
  }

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
