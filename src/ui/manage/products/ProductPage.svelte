<!-- @component One product's page in the back office. Without a SKU, it makes a new product. -->
<script lang="ts">
  import { BulkEdits } from '../../../app/office/products/bulk-edits.ts';
  import { ProductDesk } from '../../../app/office/products/product-desk.ts';
  import { draftOf } from '../../../app/office/products/product-draft.ts';
  import type { ProductData } from '../../../domain/catalog/product-data.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import EmptyState from '../../components/EmptyState.svelte';
  import Icon from '../../components/Icon.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import PageHeader from '../../components/PageHeader.svelte';
  import Price from '../../components/Price.svelte';
  import { useRouter } from '../../routing/router.svelte.ts';
  import ViewInShop from '../online/ViewInShop.svelte';
  import { offerUndo, removalQuestion } from './edit-notices.ts';
  import ProductForm from './form/ProductForm.svelte';
  import { PRODUCT_LIST } from './links.ts';
  import { liveProduct } from './live-product.svelte.ts';

  const { sku }: { sku?: string } = $props();
  const shop = useShop();
  const router = useRouter();
  const notices = useNotices();
  // svelte-ignore state_referenced_locally
  const product = liveProduct(sku);
  const query = live(async (shop) => {
    const desk = new ProductDesk(shop.context);
    const stored = sku === undefined ? undefined : await desk.data(sku);
    return { stored, draft: stored ? draftOf(stored) : await desk.blankDraft() };
  });

  async function remove({ sku, name }: ProductData) {
    if (!(await notices.confirm(removalQuestion(name)))) return;
    if (!(await notices.attempt(() => new BulkEdits(shop.context).remove([sku])))) return;
    router.go(PRODUCT_LIST.href, { replace: true });
    await offerUndo(shop, notices, `Removed ${name}.`);
  }
</script>

<Loaded {query}>
  {#snippet children({ stored, draft })}
    <div class="stack">
      <PageHeader title={product.value?.name ?? stored?.name ?? 'New product'} back={PRODUCT_LIST}>
        {#if product.value}<strong><Price product={product.value} /></strong>{/if}
        {#if stored}
          {#if product.value?.isForSale}
            <ViewInShop sku={stored.sku} group={stored.group} />
          {/if}
          <button type="button" class="button small danger" onclick={() => remove(stored)}>
            <Icon name="trash" size={16} /> Remove
          </button>
        {/if}
      </PageHeader>
      <ProductForm {stored} {draft} />
    </div>
  {/snippet}
  {#snippet missing()}
    <EmptyState level={1} icon="tag" title="There is no such product" text="It may have been removed.">
      <a class="button" href={PRODUCT_LIST.href}>All products</a>
    </EmptyState>
  {/snippet}
</Loaded>
