<script lang="ts">
  import { SubscriptionDesk } from '../../../app/office/subscription-desk.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import EmptyState from '../../components/EmptyState.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import PageHeader from '../../components/PageHeader.svelte';
  import Pager from '../../components/Pager.svelte';
  import { useRouter } from '../../routing/router.svelte.ts';
  import Views from '../shared/Views.svelte';
  import DemoClock from './DemoClock.svelte';
  import { STATUSES } from './statuses.ts';
  import SubscriptionRow from './SubscriptionRow.svelte';

  const PAGE_SIZE = 40;
  const shop = useShop();
  const router = useRouter();
  const status = $derived(STATUSES.find(({ value }) => value === router.route.query.get('view'))?.value);
  const query = live((shop) =>
    new SubscriptionDesk(shop.context.store).list({
      status,
      offset: (router.route.page - 1) * PAGE_SIZE,
      limit: PAGE_SIZE,
    }),
  );
</script>

<div class="stack">
  <PageHeader title="Subscriptions" text="Each renews the first time that the shop is open on or after its due day." />
  {#if shop.kind === 'demo'}<DemoClock />{/if}
  <Views label="Which subscriptions" views={[{ value: '', label: 'All' }, ...STATUSES]} />
  <Loaded {query}>
    {#snippet children({ total, rows })}
      {#if total > 0}
        <ul class="entries">
          {#each rows as row (row.subscription.id)}<SubscriptionRow {...row} />{/each}
        </ul>
      {:else}
        <EmptyState
          icon="repeat"
          title="No subscriptions here"
          text="One starts when a customer buys a subscription product."
        />
      {/if}
      <Pager {total} size={PAGE_SIZE} />
    {/snippet}
  </Loaded>
</div>
