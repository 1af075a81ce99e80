<script lang="ts">
  import type { Product } from '../../../domain/catalog/product.ts';
  import { isolated } from '../../../domain/text/text-direction.ts';
  import Field from '../../components/Field.svelte';
  import { areToldApartByOptions, closestVariant } from './variant-choice.ts';
  import { optionValues } from './variants.ts';

  interface Props {
    variants: readonly Product[];
    current: Product;
    isSoldOut: (variant: Product) => boolean;
    onchoose: (sku: string) => void;
  }

  const { variants, current, isSoldOut, onchoose }: Props = $props();
  const id = $props.id();
</script>

{#if areToldApartByOptions(variants)}
  {#each optionValues(variants) as [name, values], index (name)}
    {const chosen = $derived(current.presentation.options?.[name])}
    <fieldset>
      <legend class="small"><bdi>{name}</bdi>: <bdi class="muted">{chosen}</bdi></legend>
      <div class="row tight">
        {#each values as value (value)}
          {const variant = $derived(closestVariant(variants, current, name, value))}
          <label class={['chip', { gone: isSoldOut(variant) }]}>
            <input type="radio" name="{id}-{index}" checked={value === chosen} onchange={() => onchoose(variant.sku)} />
            {value}
            {#if isSoldOut(variant)}<span class="visually-hidden">(sold out)</span>{/if}
          </label>
        {/each}
      </div>
    </fieldset>
  {/each}
{:else}
  <Field
    label="Version"
    name="variant"
    options={variants.map(({ sku, name }) => ({ value: sku, label: `${isolated(name)} (${sku})` }))}
    bind:value={() => current.sku, onchoose}
  />
{/if}

<style>
  span {
    font-weight: 400;
  }

  .chip {
    max-width: 100%;
    min-width: 3.25rem;
    border-color: var(--line-strong);
  }

  .gone {
    border-style: dashed;
    text-decoration: line-through;
  }
</style>
