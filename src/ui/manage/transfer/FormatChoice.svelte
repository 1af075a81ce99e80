<!-- @component Lets the seller overrule the guess at which system a file came from. -->
<script lang="ts">
  import type { ImportPreview } from '../../../app/transfer/import-preview.ts';
  import Field from '../../components/Field.svelte';
  import type { ImportFlow } from './import-flow.svelte.ts';

  const { flow, preview }: { flow: ImportFlow; preview: ImportPreview } = $props();
  const options = $derived(
    preview.formats.map((value) => ({ value, label: value === 'spreadsheet' ? 'Another spreadsheet' : value })),
  );
</script>

<details>
  <summary class="muted small">Read it as another kind of file</summary>
  <Field
    label="The file comes from"
    name="format"
    {options}
    bind:value={() => preview.format, (format) => flow.readAs(format ?? preview.format)}
  />
</details>
