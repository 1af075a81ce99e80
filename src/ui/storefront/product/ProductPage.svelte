<script lang="ts">
  import { InvalidValue } from '../../../domain/shared/errors.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import Loaded from '../../components/Loaded.svelte';
  import Missing from '../frame/Missing.svelte';
  import ProductDetails from './ProductDetails.svelte';
  import RelatedProducts from './RelatedProducts.svelte';
  import { pageKeyOf } from './variants.ts';

  const { sku }: { sku: string } = $props();
  const page = live(async (shop) => {
    const found = await shop.browsing.productPage(sku).catch((error: unknown) => {
      // What cannot be a SKU names no product.
      if (!(error instanceof InvalidValue && error.field === 'sku')) throw error;
    });
    return found?.item.product.status === 'active' ? found : undefined;
  });
</script>

<Loaded query={page}>
  {#snippet children({ item, variants })}
    {#key pageKeyOf(item.product)}<ProductDetails {item} {variants} />{/key}
    <RelatedProducts to={item.product} />
  {/snippet}
  {#snippet missing()}
    <Missing title="This product is not on sale" text="It may have been withdrawn, or the link may be mistyped." />
  {/snippet}
</Loaded>
