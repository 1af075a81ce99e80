<!-- @component Leads to a product's page: on the published site once it is there, and until then in the app's storefront. -->
<script lang="ts">
  import { publishedLink } from '../../../app/online/site-documents.ts';
  import type { ProductData } from '../../../domain/catalog/product-data.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import Icon from '../../components/Icon.svelte';
  import { href } from '../../routing/route.ts';

  const { sku, group }: Pick<ProductData, 'sku' | 'group'> = $props();
  const published = live((shop) => publishedLink(shop.context.store, { sku, group }));
</script>

{#if published.value}
  <a class="button small" href={published.value} target="_blank" rel="noreferrer">
    <Icon name="eye" size={16} /> View on your site
  </a>
{:else}
  <a class="button small" href={href(['product', sku])}><Icon name="eye" size={16} /> View in shop</a>
{/if}
