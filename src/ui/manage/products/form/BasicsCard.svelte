<script lang="ts">
  import Icon from '../../../components/Icon.svelte';
  import Card from '../../shared/Card.svelte';
  import DraftField from './DraftField.svelte';
  import { useEditor } from './product-editor.svelte.ts';

  const editor = useEditor();
  const kinds = editor.kinds.names.map((type) => ({ type, ...editor.kinds.describe(type) }));
</script>

<Card title="Product">
  <DraftField
    label="Name"
    name="name"
    required
    hint={editor.opened.options.length > 0 ? 'Shared by all its variants.' : undefined}
  />
  <DraftField label="Description" name="description" rows={3} optional />
  <fieldset>
    <legend class="small">Kind</legend>
    <div class="columns short tight">
      {#each kinds as { type, label, icon } (type)}
        <label class="chip">
          <input type="radio" name="type" value={type} bind:group={editor.draft.type} />
          {#if icon}<Icon name={icon} size={16} />{/if}
          {label}
        </label>
      {/each}
    </div>
  </fieldset>
</Card>
