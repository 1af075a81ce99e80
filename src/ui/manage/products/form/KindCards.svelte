<!-- @component The product's kind, and the cards that only some kinds have. -->
<script lang="ts">
  import type { ProductData } from '../../../../domain/catalog/product-data.ts';
  import Field from '../../../components/Field.svelte';
  import Icon from '../../../components/Icon.svelte';
  import Card from '../../shared/Card.svelte';
  import BillingCard from './BillingCard.svelte';
  import FileCard from './FileCard.svelte';
  import Fold from './Fold.svelte';
  import PartsCard from './PartsCard.svelte';
  import { useEditor } from './product-editor.svelte.ts';

  const { stored }: { stored?: ProductData } = $props();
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

{#if editor.has('file')}<FileCard {stored} />{/if}
{#if editor.has('billingCycle')}<BillingCard />{/if}
{#if editor.has('bundleItems')}<PartsCard />{/if}

<!-- The fields that a kind has to itself, as its registration lists them. -->
{#if editor.kind.extra?.length}
  <Card title={editor.kind.label}>
    {#each editor.kind.extra as { name, label, hint } (name)}
      <Field
        {name}
        {label}
        {hint}
        error={editor.errorOf(name)}
        bind:value={() => editor.draft.extra[name] ?? '', (typed) => (editor.draft.extra[name] = typed)}
      />
    {/each}
  </Card>
{/if}
