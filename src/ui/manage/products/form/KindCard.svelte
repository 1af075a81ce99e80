<script lang="ts">
  import Icon from '../../../components/Icon.svelte';
  import Fold from './Fold.svelte';
  import { useEditor } from './product-editor.svelte.ts';

  const editor = useEditor();
  const kinds = editor.kinds.names.map((type) => ({ type, ...editor.kinds.describe(type) }));
</script>

<Fold title="Kind" summary={editor.kind.label}>
  <div class="columns short tight" role="radiogroup" aria-label="Kind">
    {#each kinds as { type, label, icon } (type)}
      <label class="chip">
        <input type="radio" name="type" value={type} bind:group={editor.draft.type} />
        {#if icon}<Icon name={icon} size={16} />{/if}
        {label}
      </label>
    {/each}
  </div>
</Fold>
