<!-- @component Learners by exercise. A cell opens that learner's code. -->
<script lang="ts">
  import Icon from '../../ui/components/Icon.svelte';
  import type { LessonSummary } from '../course/lesson.ts';
  import { notesOn } from './class-report.ts';
  import type { HandIn } from './hand-in.ts';

  interface Props {
    handIns: HandIn[];
    lessons: LessonSummary[];
    onopen: (handIn: HandIn, lesson: LessonSummary) => void;
    onremove: (handIn: HandIn) => void;
  }

  const { handIns, lessons, onopen, onremove }: Props = $props();
  const ids = $derived(lessons.map(({ id }) => id));
</script>

<div class="table-scroll">
  <table aria-label="Marks">
    <thead>
      <tr>
        <th scope="col">Learner</th>
        <th scope="col">Solved</th>
        {#each lessons as { id, label, title } (id)}
          <th scope="col" {title}>{label}<span class="visually-hidden">. {title}</span></th>
        {/each}
        <td class="rest"></td>
        <th scope="col"><span class="visually-hidden">Remove</span></th>
      </tr>
    </thead>
    <tbody>
      {#each handIns as handIn (handIn)}
        <tr>
          <th scope="row" title={handIn.fileName}>
            <bdi>{handIn.name}</bdi>
            {#if !handIn.problem}
              {#each notesOn(handIn, handIns, lessons) as note (note)}<small>{note}</small>{/each}
            {/if}
          </th>
          {#if handIn.problem}
            <td colspan={lessons.length + 2} class="problem">{handIn.problem}</td>
          {:else}
            <td class="total">
              {ids.every((id) => handIn.answerTo(id)?.isMarked ?? true) ? handIn.solvedOf(ids) : '…'} of {ids.length}
            </td>
            {#each lessons as lesson (lesson.id)}
              {const answer = $derived(handIn.answerTo(lesson.id))}
              <td>
                {#if answer}
                  <button
                    class={[answer.mark && (answer.isSolved ? 'ok' : answer.shortVerdict === 'Error' ? 'bad' : 'warn')]}
                    aria-label="{handIn.name}, lesson {lesson.label}: {answer.verdict}{answer.isSolved
                      ? ''
                      : ` (${answer.shortVerdict})`}"
                    title={answer.verdict}
                    onclick={() => onopen(handIn, lesson)}
                  >
                    {#if answer.isSolved}<Icon name="check" size={18} />{:else}{answer.shortVerdict}{/if}
                  </button>
                {:else}
                  <span class="muted" aria-hidden="true">–</span><span class="visually-hidden">No answer</span>
                {/if}
              </td>
            {/each}
            <td class="rest"></td>
          {/if}
          <td>
            <button class="button icon" aria-label="Remove {handIn.name}" onclick={() => onremove(handIn)}>
              <Icon name="close" size={16} />
            </button>
          </td>
        </tr>
      {/each}
    </tbody>
    <tfoot>
      <tr>
        <th scope="row">Solved by</th>
        <td></td>
        {#each ids as id (id)}<td>{handIns.filter((handIn) => handIn.answerTo(id)?.isSolved).length}</td>{/each}
        <td colspan="2"></td>
      </tr>
    </tfoot>
  </table>
</div>
<p class="muted small">
  Press a mark to read the code. 3/5 is the checks passed; Types, that they all pass but TypeScript finds an error;
  Error, that the code could not run or was stopped; a dash, that there is no answer.
</p>

<style>
  .table-scroll {
    max-height: 80dvh;
    overflow-y: auto;
  }

  table {
    border-collapse: separate;
    border-spacing: 0;
    font-size: var(--text-sm);
  }

  th,
  td {
    padding: 1px;
    text-align: center;
  }

  thead th,
  tfoot :is(td, th) {
    padding-block: var(--space-2);
  }

  thead th,
  th:first-child {
    position: sticky;
    background: var(--paper);
  }

  thead th {
    top: 0;
    min-width: var(--target);
  }

  th:first-child {
    z-index: 1;
    left: 0;
    min-width: clamp(8rem, 18vw, 15rem);
    padding-right: var(--space-2);
    overflow-wrap: anywhere;
    text-align: left;
  }

  thead th:first-child {
    z-index: 2;
  }

  small {
    display: block;
    color: var(--warn);
    font-size: var(--text-xs);
    font-weight: 400;
  }

  .total {
    padding-inline: var(--space-3);
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }

  .problem {
    padding: var(--space-2) var(--space-3);
    color: var(--bad);
    text-align: left;
  }

  .rest {
    width: 100%;
  }

  button:not(.button) {
    display: grid;
    place-items: center;
    width: var(--target);
    height: var(--target);
    padding: 0;
    border: 0;
    border-radius: var(--radius-sm);
    outline-offset: -2px;
    background: var(--tone-soft, var(--sunken));
    color: var(--tone, var(--ink-soft));
    font-size: var(--text-xs);
    font-weight: 600;
  }
</style>
