<!-- @component What finishing the stocktake would change. What was not scanned stays, unless the seller writes it off. -->
<script lang="ts">
  import { StocktakeDesk } from '../../../../app/office/products/stocktake-desk.ts';
  import type { Product } from '../../../../domain/catalog/product.ts';
  import { live } from '../../../bridge/live.svelte.ts';
  import { useShop } from '../../../bridge/shop-context.ts';
  import EmptyState from '../../../components/EmptyState.svelte';
  import Loaded from '../../../components/Loaded.svelte';
  import { useNotices } from '../../../components/notices.svelte.ts';
  import { useRouter } from '../../../routing/router.svelte.ts';
  import Card from '../../shared/Card.svelte';
  import { counted } from '../../shared/counted.ts';
  import { PRODUCT_LIST } from '../links.ts';
  import CountDialog from './CountDialog.svelte';
  import NotScanned from './NotScanned.svelte';
  import Tallies from './Tallies.svelte';

  const desk = new StocktakeDesk(useShop().context);
  const notices = useNotices();
  const router = useRouter();
  const query = live((shop) => new StocktakeDesk(shop.context).review());
  let lost = $state.raw<readonly string[]>([]);
  let correcting = $state.raw<Product>();

  async function finish() {
    const question = {
      title: `Write off ${counted(lost.length, 'product')}?`,
      message: 'The stock of what was not scanned becomes 0.',
      confirmLabel: 'Write off and finish',
      danger: true,
    };
    if (lost.length > 0 && !(await notices.confirm(question))) return;
    await notices.attempt(async () => {
      const changed = await desk.finish(lost);
      router.go(PRODUCT_LIST.href, { replace: true });
      notices.toast(changed > 0 ? `Corrected the stock of ${counted(changed, 'product')}.` : 'Everything agreed.');
    });
  }

  async function discard() {
    const question = {
      title: 'Discard this count?',
      message: 'Stock stays as it is.',
      confirmLabel: 'Discard',
      danger: true,
    };
    if (!(await notices.confirm(question))) return;
    if (await notices.attempt(() => desk.discard())) router.go(PRODUCT_LIST.href, { replace: true });
  }
</script>

<Loaded {query}>
  {#snippet children({ agreeing, differing, missing })}
    <Card
      title={differing.length > 0 ? `${counted(differing.length, 'product')} to correct` : 'No differences'}
      text="{counted(agreeing, 'product')} agreed. Whatever was sold or received after it was counted is allowed for."
    >
      {#if differing.length > 0}<Tallies tallies={differing} onopen={(product) => (correcting = product)} />{/if}
    </Card>
    {#if missing.length > 0}<NotScanned items={missing} bind:lost />{/if}
    <div class="row">
      <button type="button" class="button primary" onclick={finish}>Finish the stocktake</button>
      <button type="button" class="button quiet" onclick={discard}>Discard the count</button>
    </div>
    {#if correcting}
      <CountDialog
        product={correcting}
        tally={differing.find(({ sku }) => sku === correcting?.sku)}
        onclose={() => (correcting = undefined)}
      />
    {/if}
  {/snippet}
  {#snippet missing()}<EmptyState icon="barcode" title="No stocktake is under way" />{/snippet}
</Loaded>
