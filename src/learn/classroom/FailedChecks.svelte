<!-- @component What the class got wrong most, which is what to teach again. -->
<script lang="ts">
  import type { LessonSummary } from '../course/lesson.ts';
  import { failedChecks } from './class-report.ts';
  import type { HandIn } from './hand-in.ts';

  interface Props {
    handIns: HandIn[];
    lessons: LessonSummary[];
    onopen: (handIn: HandIn, lesson: LessonSummary) => void;
  }

  const MOST_SHOWN = 10;
  const { handIns, lessons, onopen }: Props = $props();
  const failures = $derived(failedChecks(handIns, lessons).slice(0, MOST_SHOWN));
</script>

{#if failures.length > 0}
  <section aria-labelledby="failed-most">
    <h2 id="failed-most">The checks that fail most</h2>
    <ol class="plain">
      {#each failures as { lesson, title, failedBy, triedBy } (`${lesson.id} ${title}`)}
        <li>
          <details>
            <summary>
              <span class="badge warn">{failedBy.length} of {triedBy}</span>
              <span class="muted">Lesson {lesson.label}:</span>
              {title}
            </summary>
            <div class="row tight">
              {#each failedBy as handIn (handIn)}
                <button class="chip" onclick={() => onopen(handIn, lesson)}>{handIn.name}</button>
              {/each}
            </div>
          </details>
        </li>
      {/each}
    </ol>
  </section>
{/if}

<style>
  h2 {
    margin-block: var(--space-5) var(--space-2);
  }

  li {
    border-bottom: 1px solid var(--line);
  }

  summary {
    font-weight: 400;
  }

  .row {
    padding-bottom: var(--space-3);
  }
</style>
