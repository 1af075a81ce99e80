<!-- @component Takes a class's files, runs every answer again, and shows how each went. -->
<script lang="ts">
  import { useShop } from '../../ui/bridge/shop-context.ts';
  import { explain } from '../../ui/components/explain.ts';
  import Field from '../../ui/components/Field.svelte';
  import Icon from '../../ui/components/Icon.svelte';
  import { useNotices } from '../../ui/components/notices.svelte.ts';
  import PageHeader from '../../ui/components/PageHeader.svelte';
  import { saveFile } from '../../ui/components/save-file.ts';
  import { useCourse } from '../course/course-context.ts';
  import type { LessonSummary } from '../course/lesson.ts';
  import { Marker } from '../sandbox/marker.ts';
  import AnswerDialog from './AnswerDialog.svelte';
  import { handoutsAnswered, tableOfMarks } from './class-report.ts';
  import FailedChecks from './FailedChecks.svelte';
  import { Gradebook } from './gradebook.svelte.ts';
  import type { HandIn } from './hand-in.ts';
  import HandInDrop from './HandInDrop.svelte';
  import { packHandout } from './handout.ts';
  import MarksGrid from './MarksGrid.svelte';
  import { exerciseOf, lessonsOf, WHOLE_COURSE } from './whole-course.ts';

  const [shop, notices, course] = [useShop(), useNotices(), useCourse()];
  const gradebook = (course.gradebook ??= new Gradebook(() => new Marker(), exerciseOf));

  let problem = $state('');
  let opened = $state.raw<{ handIn: HandIn; lesson: LessonSummary }>();

  const { handIns } = $derived(gradebook);
  const choices = $derived(
    new Map([...handoutsAnswered(handIns, WHOLE_COURSE), WHOLE_COURSE].map((one) => [packHandout(one), one])),
  );
  const handout = $derived(choices.get(gradebook.chosenHandout ?? '') ?? [...choices.values()][0] ?? WHOLE_COURSE);
  const lessons = $derived(lessonsOf(handout));
  const answers = $derived(gradebook.answersTo(lessons.map(({ id }) => id)));
  const marked = $derived(answers.filter(({ mark }) => mark).length);
  const isFinished = $derived(marked === answers.length);

  $effect(() => {
    if (handIns.length > 0) mark();
  });

  function mark() {
    problem = '';
    gradebook.mark(lessons.map(({ id }) => id)).catch((error) => (problem = explain(error)));
  }

  async function remove(handIn: HandIn) {
    const message = 'It leaves the grid and the CSV. Drop the file again to bring it back.';
    const question = { title: `Remove the row of ${handIn.name}?`, message, confirmLabel: 'Remove the row' };
    if (await notices.confirm(question)) gradebook.remove(handIn);
  }

  async function exportMarks() {
    const { exportTable } = await shop.context.transfer();
    saveFile(exportTable(...tableOfMarks(handIns, lessons)), `Marks - ${handout.title}.csv`);
  }

  const open = (handIn: HandIn, lesson: LessonSummary) => (opened = { handIn, lesson });
</script>

<div class="page stack">
  <PageHeader
    title="Mark a class"
    text="Every answer is run again in the sandbox, whatever its file says. The marks last until you reload or leave the course."
    back={{ href: '#/learn', label: 'Lessons' }}
  >
    <a class="button" href="#/learn/teach"><Icon name="link" size={18} /> Hand out lessons</a>
  </PageHeader>
  <HandInDrop isEmpty={handIns.length === 0} onfiles={(files) => notices.attempt(() => gradebook.add(files))} />
  {#if problem}<p class="notice bad" role="alert">Marking stopped. {problem}</p>
    <div><button class="button" onclick={mark}>Try again</button></div>{/if}

  {#if handIns.length > 0}
    <div class="row between controls">
      <Field
        label="Lessons to mark"
        name="handout"
        options={[...choices].map(([value, { title }]) => ({ value, label: title }))}
        bind:value={() => packHandout(handout), (value) => (gradebook.chosenHandout = value)}
      />
      <button class="button primary" disabled={!isFinished} onclick={() => notices.attempt(exportMarks)}>
        <Icon name="download" size={18} /> Save as CSV
      </button>
    </div>
    <div class="stack tight">
      <p id="marked">
        <span role="status">{isFinished ? 'Marking is finished.' : 'Marking…'}</span>
        <span class="muted">
          {marked} of {answers.length} answers run, from {handIns.length}
          {handIns.length === 1 ? 'file' : 'files'}.
        </span>
      </p>
      {#if !isFinished}<progress aria-labelledby="marked" value={marked} max={answers.length}></progress>{/if}
    </div>
    <MarksGrid {handIns} {lessons} onopen={open} onremove={remove} />
    {#if isFinished}<FailedChecks {handIns} {lessons} onopen={open} />{/if}
  {/if}
</div>

{#if opened}
  <AnswerDialog {...opened} {handIns} onclose={() => (opened = undefined)} />
{/if}

<style>
  .controls {
    align-items: end;
  }
</style>
