<!-- @component The seller's own product fields, and which of them customers see. -->
<script lang="ts">
  import { OwnFieldDesk } from '../../../../app/office/products/own-field-desk.ts';
  import type { OwnField } from '../../../../domain/catalog/own-fields.ts';
  import { useSettings } from '../../../bridge/settings-context.ts';
  import { useShop } from '../../../bridge/shop-context.ts';
  import EmptyState from '../../../components/EmptyState.svelte';
  import Icon from '../../../components/Icon.svelte';
  import PageHeader from '../../../components/PageHeader.svelte';
  import { PRODUCT_LIST } from '../links.ts';
  import RemovableEntry from '../RemovableEntry.svelte';
  import FieldDialog from './FieldDialog.svelte';

  const desk = new OwnFieldDesk(useShop().context.store);
  const settings = useSettings();
  let editing = $state.raw<{ field?: OwnField }>();
</script>

<div class="stack">
  <PageHeader
    title="Your fields"
    text="You can search all of them, here and at the till. Customers see and search only those that are shown."
    back={PRODUCT_LIST}
  >
    <button type="button" class="button primary" onclick={() => (editing = {})}>
      <Icon name="plus" size={18} /> New field
    </button>
  </PageHeader>
  {#if settings().ownFields.length === 0}
    <div class="card">
      <EmptyState
        icon="table"
        title="No fields yet"
        text="Add one for whatever you note about a product: its author, condition or shelf."
      />
    </div>
  {:else}
    <ul class="entries">
      {#each settings().ownFields as field (field.name)}
        <RemovableEntry
          name={field.name}
          warning="What every product has in this field is deleted. This cannot be undone."
          onedit={() => (editing = { field })}
          onremove={() => desk.remove(field.name)}
        >
          <strong class="grow">{field.name}</strong>
          <span class={['badge', { ok: field.shown }]}>{field.shown ? 'Shown' : 'Private'}</span>
        </RemovableEntry>
      {/each}
    </ul>
  {/if}
</div>

{#if editing}<FieldDialog field={editing.field} onclose={() => (editing = undefined)} />{/if}
