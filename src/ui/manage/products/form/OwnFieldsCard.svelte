<!-- @component The seller's own fields, such as author and shelf. -->
<script lang="ts">
  import { isSameField } from '../../../../domain/catalog/own-fields.ts';
  import { useSettings } from '../../../bridge/settings-context.ts';
  import Field from '../../../components/Field.svelte';
  import Card from '../../shared/Card.svelte';
  import { useEditor } from './product-editor.svelte.ts';

  const { onnew }: { onnew: () => void } = $props();
  const editor = useEditor();
  const settings = useSettings();
  const { ownFields } = $derived(settings());
  /** A file may have spelt the name in another case than the settings do. */
  const keyOf = (name: string) => Object.keys(editor.opened.fields).find((key) => isSameField(key, name)) ?? name;
  const valueOf = (key: string) => Object.entries(editor.draft.fields).find(([name]) => name === key)?.[1] ?? '';
</script>

<Card
  title="Your fields"
  text={ownFields.length === 0 ? 'Note what you like, such as an author or a shelf.' : undefined}
>
  {#snippet action()}<button type="button" class="button quiet small" onclick={onnew}>New field</button>{/snippet}
  {#if ownFields.length > 0}
    <div class="columns short">
      {#each ownFields as { name, shown } (name)}
        {const key = $derived(keyOf(name))}
        <Field
          label={shown ? name : `${name} (private)`}
          name="fields.{key}"
          error={editor.errorOf(`fields.${key}`)}
          bind:value={
            () => valueOf(key), (typed) => (editor.draft.fields = { ...editor.draft.fields, [key]: typed ?? '' })
          }
        />
      {/each}
    </div>
  {/if}
</Card>
