<script lang="ts">
  import Field from '../../ui/components/Field.svelte';
  import Form from '../../ui/components/Form.svelte';
  import Icon from '../../ui/components/Icon.svelte';
  import { useNotices } from '../../ui/components/notices.svelte.ts';
  import { saveFile } from '../../ui/components/save-file.ts';
  import { useCourse } from '../course/course-context.ts';
  import { writeWork } from '../course/progress-format.ts';
  import { handInOf, LONGEST_NAME, type Handout } from './handout.ts';
  import { lessonsOf } from './whole-course.ts';

  const { handout }: { handout: Handout } = $props();
  const { progress } = useCourse();
  const notices = useNotices();
  const lessons = $derived(lessonsOf(handout));
  const solved = $derived(lessons.filter(({ id }) => progress().lesson(id).solved));
  let name = $state(progress().work.name ?? '');

  function handIn() {
    const work = handInOf(progress().work, handout, name);
    progress().update((own) => ({ ...own, name: work.name }));
    saveFile(new Blob([writeWork(work)]), `${work.name} - ${handout.title}.json`);
    notices.toast('The file is in your downloads. Send it to your teacher.');
  }
</script>

<section class="card columns" aria-labelledby="hand-in">
  <div class="stack tight">
    <h2 id="hand-in">Hand in</h2>
    <p id="set-solved">{solved.length} of {lessons.length} solved</p>
    <progress aria-labelledby="set-solved" value={solved.length} max={lessons.length}></progress>
    <p class="muted small">
      The file holds your name, and your code, predictions and use of hints in these lessons. Nothing is sent: you give
      it to your teacher.
    </p>
  </div>
  <Form action={handIn}>
    <Field label="Your name" name="name" autocomplete="name" maxlength={LONGEST_NAME} bind:value={name} />
    <div><button class="button primary"><Icon name="download" size={18} /> Save the file to hand in</button></div>
  </Form>
</section>

<style>
  .columns {
    --column: 18rem;
    gap: var(--space-4) var(--space-7);
  }
</style>
