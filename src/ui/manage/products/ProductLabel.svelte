<!-- @component The start of a row about a product: its picture, name, own fields and SKU. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { listedFields } from '../../../domain/catalog/own-fields.ts';
  import type { Product } from '../../../domain/catalog/product.ts';
  import { isolated } from '../../../domain/text/text-direction.ts';
  import { useSettings } from '../../bridge/settings-context.ts';
  import ProductImage from '../../components/ProductImage.svelte';

  /** `children` follow the SKU. */
  const { product, children }: { product: Product; children?: Snippet } = $props();
  const settings = useSettings();
  const fields = $derived(
    settings().features.includes('ownFields') &&
      listedFields(product.presentation.fields, settings().ownFields)
        .map(([, value]) => isolated(value))
        .join(' · '),
  );
</script>

<span class="thumbnail"><ProductImage image={product.presentation.images?.[0]} name={product.name} /></span>
<span class="grow">
  <strong>{product.name}</strong>
  {#if fields}<span class="one-line muted small">{fields}</span>{/if}
  <span class="details muted small">{product.sku} {@render children?.()}</span>
</span>

<style>
  strong {
    font-weight: var(--weight-medium);
    line-height: 1.3;
  }

  .details {
    display: flex;
    flex-wrap: wrap;
    gap: 0 var(--space-2);
    align-items: center;
  }
</style>
