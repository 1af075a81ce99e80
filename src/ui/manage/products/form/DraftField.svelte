<!-- @component A field of the product form, which shows its error as you type. It edits the draft's field of its name. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import type { TextField } from '../../../../app/office/products/product-draft.ts';
  import Field from '../../../components/Field.svelte';
  import { useEditor } from './product-editor.svelte.ts';

  const { name, ...rest }: ComponentProps<typeof Field> & { name: TextField } = $props();
  const editor = useEditor();
</script>

<Field {name} error={editor.errorOf(name)} bind:value={editor.draft[name]} {...rest} />
