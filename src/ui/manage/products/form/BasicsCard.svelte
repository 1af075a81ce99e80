<script lang="ts">
  import Icon from '../../../components/Icon.svelte';
  import Card from '../../shared/Card.svelte';
  import DraftField from './DraftField.svelte';
  import { useEditor } from './product-editor.svelte.ts';
  import { PRODUCT_KINDS } from './product-kinds.ts';

  const editor = useEditor();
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
      {#each PRODUCT_KINDS as { type, label, icon } (type)}
        <label class="chip">
          <input type="radio" name="type" value={type} bind:group={editor.draft.type} />
          <Icon name={icon} size={16} />
          {label}
        </label>
      {/each}
    </div>
  </fieldset>
</Card>
