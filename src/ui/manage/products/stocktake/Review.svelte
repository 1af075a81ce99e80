<!-- @component What finishing the stocktake would change. What was not scanned stays, unless the seller writes it off. -->
<script lang="ts">
  import { StocktakeDesk } from '../../../../app/office/products/stocktake-desk.ts';
  import { stockInWords } from '../../../../domain/catalog/measure-words.ts';
  import type { Product } from '../../../../domain/catalog/product.ts';
  import { live } from '../../../bridge/live.svelte.ts';
  import { useShop } from '../../../bridge/shop-context.ts';
  import Checkbox from '../../../components/Checkbox.svelte';
  import EmptyState from '../../../components/EmptyState.svelte';
  import Field from '../../../components/Field.svelte';
  import Loaded from '../../../components/Loaded.svelte';
  import { useNotices } from '../../../components/notices.svelte.ts';
  import { useRouter } from '../../../routing/router.svelte.ts';
  import Card from '../../shared/Card.svelte';
  import { counted } from '../../shared/counted.ts';
  import ShortList from '../../shared/ShortList.svelte';
  import { editLink, PRODUCT_LIST } from '../links.ts';
  import CountDialog from './CountDialog.svelte';
  import Tallies from './Tallies.svelte';

  const desk = new StocktakeDesk(useShop().context);
  const notices = useNotices();
  const router = useRouter();
  const query = live((shop) => new StocktakeDesk(shop.context).review());
  let category = $state('');
  let isWritingOff = $state(false);
  let correcting = $state.raw<Product>();

  const allMissing = $derived(query.value?.missing ?? []);
  const categories = $derived([...new Set(allMissing.map((item) => item.category))].sort());
  const unscanned = $derived(allMissing.filter((item) => !category || item.category === category));

  async function finish() {
    const lost = isWritingOff ? unscanned.map(({ sku }) => sku) : [];
    const question = {
      title: `Write off ${counted(lost.length, 'product')}?`,
      message: 'They were not scanned, so their stock becomes 0.',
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
  {#snippet children({ agreeing, differing })}
    <Card
      title={differing.length > 0 ? `${counted(differing.length, 'product')} to correct` : 'No differences'}
      text="{counted(agreeing, 'product')} agreed. Whatever was sold or received after it was counted is allowed for."
    >
      {#if differing.length > 0}<Tallies tallies={differing} onopen={(product) => (correcting = product)} />{/if}
    </Card>
    {#if allMissing.length > 0}
      <Card
        title="{counted(unscanned.length, 'product')} not scanned"
        text="They keep their stock, unless you write them off."
      >
        {#if categories.length > 1}
          <Field
            label="In"
            name="category"
            options={[{ value: '', label: 'All categories' }, ...categories]}
            bind:value={category}
          />
        {/if}
        <ShortList rows={unscanned}>
          {#snippet row({ sku, name, expected })}
            <a class="entry" href={editLink(sku)}>
              <span class="grow">{name} <span class="muted small">{sku}</span></span>
              <span class="muted small">{stockInWords(expected)} expected</span>
            </a>
          {/snippet}
        </ShortList>
        <Checkbox label="Write these off as missing" bind:checked={isWritingOff} />
      </Card>
    {/if}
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
