<!-- @component One learner's code for an exercise and what came of running it, with the way to the next learner's. -->
<script lang="ts">
  import Dialog from '../../ui/components/Dialog.svelte';
  import { explain } from '../../ui/components/explain.ts';
  import { closeOnBack } from '../course/close-on-back.ts';
  import type { LessonSummary } from '../course/lesson.ts';
  import LearnerCode from '../reader/LearnerCode.svelte';
  import StepButton from '../stepper/StepButton.svelte';
  import CheckOutcome from '../workbench/CheckOutcome.svelte';
  import FailureText from '../workbench/FailureText.svelte';
  import type { HandIn } from './hand-in.ts';
  import { exerciseOf } from './whole-course.ts';

  interface Props {
    handIn: HandIn;
    lesson: LessonSummary;
    handIns: HandIn[];
    onclose: () => void;
  }

  const { handIn, lesson, handIns, onclose }: Props = $props();
  const exercise = $derived(exerciseOf(lesson.id));
  const answering = $derived(handIns.filter((one) => one.answerTo(lesson.id)));
  let position = $derived(answering.indexOf(handIn));
  const shown = $derived(answering[position] ?? handIn);
  const answer = $derived(shown.answerTo(lesson.id));
  const mark = $derived(answer?.mark);
  const turn = (by: number) => (position = (position + by + answering.length) % answering.length);
</script>

<Dialog title={shown.name} {onclose} wide>
  <div class="row between tight" {@attach closeOnBack(() => onclose())}>
    <p>
      <span class="muted">{lesson.label}. {lesson.title}</span>
      <span class={['badge', mark && (mark.solved ? 'ok' : 'warn')]}>{answer?.verdict}</span>
    </p>
    {#if answering.length > 1}
      <div class="row tight">
        <button class="button small" onclick={() => turn(-1)}>Previous learner</button>
        <button class="button small" onclick={() => turn(1)}>Next learner</button>
      </div>
    {/if}
  </div>
  {#await exercise then { solution }}
    {#if answer?.code.trim() === solution.trim()}<p class="notice info">
        This is the course’s own solution, word for word.
      </p>{/if}
  {:catch error}
    <p class="notice bad">{explain(error)}</p>
  {/await}
  {#if answer?.isWronglyClaimed}<p class="notice warn">
      The file says that this is solved, but it does not pass now.
    </p>{/if}
  {#if mark}
    {#if mark.failure}<p class="notice bad"><FailureText failure={mark.failure} /></p>{/if}
    {#each mark.problems.slice(0, 10) as { line, message }, index (index)}<p class="notice warn">
        Line {line}: {message}
      </p>{/each}
    {const failed = $derived(mark.checks.filter(({ passed }) => !passed))}
    {#if failed.length > 0}
      <details open={failed.length <= 2}>
        <summary>{failed.length === 1 ? 'The check that fails' : `The ${failed.length} checks that fail`}</summary>
        <ul class="plain stack tight">
          {#each failed as result (result)}<CheckOutcome {result} />{/each}
        </ul>
      </details>
    {/if}
  {/if}
  <LearnerCode code={answer?.code ?? ''} />
  {#if answer && mark?.isRunnable}
    {#await exercise then { checks }}<div><StepButton source={answer.code} {checks} /></div>{/await}
  {/if}
</Dialog>
