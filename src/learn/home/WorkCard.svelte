<!-- @component Exports, imports and clears a learner's progress and code. -->
<script lang="ts">
  import { explain } from '../../ui/components/explain.ts';
  import Icon from '../../ui/components/Icon.svelte';
  import { useNotices } from '../../ui/components/notices.svelte.ts';
  import { saveFile } from '../../ui/components/save-file.ts';
  import { useCourse } from '../course/course-context.ts';
  import { readWorkFile, writeWork } from '../course/progress-format.ts';
  import { merged, NO_WORK } from '../course/work.ts';
  import OtherVersions from './OtherVersions.svelte';

  const { progress } = useCourse();
  const notices = useNotices();
  let picker = $state<HTMLInputElement>();
  let problem = $state('');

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
      const title = work.name ? `Import the work of ${work.name}?` : 'Import this work?';
      const message = 'It is added to yours, and replaces nothing. Where both have code, you can choose between them.';
      if (!(await notices.confirm({ title, message, confirmLabel: 'Add to my work' }))) return;
      progress().update((own) => merged(own, work));
      notices.toast('The work was added to yours.');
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
    Your code and answers are saved in this browser as you go. Export them to keep a copy, or to carry on elsewhere.
  </p>
  {#if problem}<p class="notice bad" role="alert">{problem} Nothing was changed.</p>{/if}
  <div class="row tight">
    <button class="button" onclick={exportWork}><Icon name="download" size={18} /> Export</button>
    <button class="button" onclick={() => picker?.click()}><Icon name="upload" size={18} /> Import</button>
    <a class="button" href="#/learn/handout">Hand in</a>
    <button class="button quiet danger" onclick={startAgain}>Start again</button>
  </div>
  <OtherVersions />
  <input bind:this={picker} type="file" accept=".json,application/json" hidden onchange={importWork} />
</section>
