<!-- @component Exports, imports and clears a learner's progress and code. -->
<script lang="ts">
  import { explain } from '../../ui/components/explain.ts';
  import Icon from '../../ui/components/Icon.svelte';
  import { useNotices } from '../../ui/components/notices.svelte.ts';
  import { saveFile } from '../../ui/components/save-file.ts';
  import { useCourse } from '../course/course-context.ts';
  import { readWorkFile, writeWork, type Work } from '../course/progress-format.ts';
  import { NO_WORK } from '../course/progress.ts';

  const { progress } = useCourse();
  const notices = useNotices();
  let picker = $state<HTMLInputElement>();
  let problem = $state('');

  const solvedIn = ({ lessons }: Work) => Object.values(lessons).filter(({ solved }) => solved).length;

  function exportWork() {
    saveFile(new Blob([writeWork(progress().work)]), 'vitrine-course.json');
  }

  async function importWork({ currentTarget: input }: { currentTarget: HTMLInputElement }) {
    const file = input.files?.[0];
    input.value = '';
    problem = '';
    if (!file) return;
    try {
      const work = await readWorkFile(file);
      const message = `Exercises solved: ${solvedIn(work)} in the file, ${solvedIn(progress().work)} here. The file’s code and answers will replace those in this browser.`;
      if (!(await notices.confirm({ title: 'Import this work?', message, confirmLabel: 'Replace my work' }))) return;
      progress().replace(work);
      notices.toast('Your work was imported.');
    } catch (error) {
      problem = explain(error);
    }
  }

  async function startAgain() {
    const message = 'All your code, predictions and solved exercises in this browser will be erased.';
    const question = { title: 'Start the course again?', message, confirmLabel: 'Erase my work', danger: true };
    if (await notices.confirm(question)) progress().replace(NO_WORK);
  }
</script>

<section class="stack">
  <h2>Your work</h2>
  <p class="muted">
    Your code and answers are saved in this browser as you go. Export them to hand them in, or to carry on elsewhere.
  </p>
  {#if problem}<p class="notice bad" role="alert">{problem} Nothing was changed.</p>{/if}
  <div class="row tight">
    <button class="button" onclick={exportWork}><Icon name="download" size={18} /> Export</button>
    <button class="button" onclick={() => picker?.click()}><Icon name="upload" size={18} /> Import</button>
    <button class="button quiet danger" onclick={startAgain}>Start again</button>
  </div>
  <input bind:this={picker} type="file" accept=".json,application/json" hidden onchange={importWork} />
</section>
