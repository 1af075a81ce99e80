<script lang="ts">
  import { overview } from '../../../app/office/overview.ts';
  import { watchList } from '../../../app/office/products/watch-list.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useSettings } from '../../bridge/settings-context.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Icon from '../../components/Icon.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import PageHeader from '../../components/PageHeader.svelte';
  import BackupReminder from '../backup/BackupReminder.svelte';
  import TodayAtAGlance from '../reports/TodayAtAGlance.svelte';
  import FirstSteps from './FirstSteps.svelte';
  import LowStock from './LowStock.svelte';
  import OwnShopInvitation from './OwnShopInvitation.svelte';
  import ToDo from './ToDo.svelte';
  import UnreadableRecords from './UnreadableRecords.svelte';

  const shop = useShop();
  const settings = useSettings();
  const query = live((shop) => overview(shop.context.store));
  const watched = live((shop) => watchList(shop.context));
  // This page's own queries may be the first to meet an unreadable record.
  const isSuspected = $derived(!query.loading && !watched.loading && shop.context.store.hasMetUnreadable);
</script>

<div class="stack">
  <PageHeader title={settings().name}>
    <a class="button primary" href="#/manage/till"><Icon name="till" size={18} /> New sale</a>
  </PageHeader>
  {#if shop.kind === 'demo'}<OwnShopInvitation />{/if}
  <BackupReminder />
  <UnreadableRecords {isSuspected} />
  <Loaded {query}>
    {#snippet children(state)}
      {#if shop.kind === 'own' && !state.hasSold}<FirstSteps hasProducts={state.products > 0} />{/if}
      <TodayAtAGlance />
      <div class="columns">
        <ToDo overview={state} withoutFile={watched.value?.withoutFile.length ?? 0} />
        {#if watched.value}<LowStock skus={watched.value.lowStock} />{/if}
      </div>
    {/snippet}
  </Loaded>
</div>

<style>
  .columns {
    --column: 20rem;
  }
</style>
