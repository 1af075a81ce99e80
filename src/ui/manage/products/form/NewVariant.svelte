<script lang="ts">
  import Field from '../../../components/Field.svelte';
  import Icon from '../../../components/Icon.svelte';
  import { useEditor } from './product-editor.svelte.ts';

  const { index }: { index: number } = $props();
  const editor = useEditor();
  const variant = $derived(editor.draft.newVariants[index]);

  function named(field: string) {
    const name = `newVariants.${index}.${field}`;
    return { name, error: editor.errorOf(name) };
  }
</script>

{#if variant}
  <fieldset>
    <legend class="eyebrow">New variant {index + 1}</legend>
    <div class="columns short">
      {#each editor.draft.options as option, place (option)}
        <Field label={option.name || 'Option'} {...named(`values.${place}`)} bind:value={variant.values[place]} />
      {/each}
      <Field label="SKU" autocapitalize="characters" {...named('sku')} bind:value={variant.sku} />
      {#if editor.has('price') && !editor.hasOpenPrice}
        <Field label="Price" inputmode="decimal" {...named('price')} bind:value={variant.price} />
      {/if}
      {#if editor.isCounted}
        <Field
          label="In stock"
          inputmode={editor.unit ? 'decimal' : 'numeric'}
          placeholder="0"
          {...named('stock')}
          bind:value={variant.stock}
        />
      {/if}
    </div>
    <button
      type="button"
      class="button icon"
      aria-label="Remove new variant {index + 1}"
      onclick={() => editor.draft.newVariants.splice(index, 1)}
    >
      <Icon name="close" />
    </button>
  </fieldset>
{/if}

<style>
  fieldset {
    position: relative;
    padding: var(--space-3);
    border-radius: var(--radius);
    background: var(--sunken);
  }

  legend {
    float: left;
    margin-bottom: var(--space-3);
  }

  .columns {
    --column: 7rem;
    clear: both;
  }

  button {
    position: absolute;
    top: 0;
    right: 0;
  }
</style>
