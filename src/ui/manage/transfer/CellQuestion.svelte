<!-- @component Asks which of two readings of a cell or a row is meant. -->
<script lang="ts">
  import type { Question } from '../../../app/transfer/catalog-files.ts';
  import type { ImportFlow } from './import-flow.svelte.ts';
  import StepHeading from './StepHeading.svelte';

  const { flow, question }: { flow: ImportFlow; question: Question } = $props();
</script>

<StepHeading text="Which is meant?" />
<p>{question.text} Your answer holds for the whole file.</p>
<div class="row">
  {#each question.choices as { answer, label } (answer)}
    <button class="button primary" onclick={() => flow.answer(question.id, answer)}>{label}</button>
  {/each}
  <button class="button" onclick={() => flow.cancel()}>Cancel</button>
</div>
