<!-- @component Asks what each column of an unfamiliar sheet holds, starting from a guess. -->
<script lang="ts">
  import type { SheetColumns } from '../../../app/transfer/catalog-files.ts';
  import Field from '../../components/Field.svelte';
  import type { ImportFlow } from './import-flow.svelte.ts';
  import StepHeading from './StepHeading.svelte';

  const { flow, columns }: { flow: ImportFlow; columns: SheetColumns } = $props();
  const options = $derived([
    { value: '', label: 'Leave out' },
    ...columns.fields.map(({ id, label }) => ({ value: id, label })),
  ]);
  let matching = $derived(columns.matching);

  function submit(event: SubmitEvent) {
    event.preventDefault();
    flow.match(columns, matching);
  }
</script>

<form class="stack" onsubmit={submit}>
  <StepHeading text="What is in each column?" />
  <p class="muted">
    New products need a name and a price. Your choices are remembered for the next sheet like this one.
  </p>
  <div class="columns">
    {#each columns.headers as header, at (at)}
      {#if header || columns.samples[at]?.length}
        <Field
          label={header || `Column ${at + 1}`}
          name="column-{at}"
          hint={columns.samples[at]?.join(' · ') || 'Empty'}
          {options}
          bind:value={() => matching[at], (field) => (matching = matching.with(at, field ?? ''))}
        />
      {/if}
    {/each}
  </div>
  <div class="row">
    <button class="button primary">Continue</button>
    <button class="button" type="button" onclick={() => flow.cancel()}>Cancel</button>
  </div>
</form>
