<!-- @component The fields that the product's kind has to itself, as its registration lists them. -->
<script lang="ts">
  import Field from '../../../components/Field.svelte';
  import Card from '../../shared/Card.svelte';
  import { useEditor } from './product-editor.svelte.ts';

  const editor = useEditor();
</script>

<Card title={editor.kind.label}>
  {#each editor.kind.extra ?? [] as { name, label, hint } (name)}
    <Field
      {name}
      {label}
      {hint}
      error={editor.errorOf(name)}
      bind:value={() => editor.draft.extra[name] ?? '', (typed) => (editor.draft.extra[name] = typed)}
    />
  {/each}
</Card>
