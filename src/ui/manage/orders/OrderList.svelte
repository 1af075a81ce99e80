<!-- @component Orders, a page at a time. The filters and the page live in the address, so Back returns to them. -->
<script lang="ts">
  import { OrderDesk } from '../../../app/office/order-desk.ts';
  import type { OrderQuery } from '../../../app/ports/repositories.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useSettings } from '../../bridge/settings-context.ts';
  import EmptyState from '../../components/EmptyState.svelte';
  import Field from '../../components/Field.svelte';
  import Icon from '../../components/Icon.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import PageHeader from '../../components/PageHeader.svelte';
  import { useRouter } from '../../routing/router.svelte.ts';
  import NextPages, { openEndedPage } from '../shared/NextPages.svelte';
  import SearchBox from '../shared/SearchBox.svelte';
  import OlderOrders from './OlderOrders.svelte';
  import OrderRow from './OrderRow.svelte';

  const PAGE_SIZE = 25;
  const STATES: { status: OrderQuery['status']; label: string }[] = [
    { status: undefined, label: 'All' },
    { status: 'paid', label: 'To ship' },
    { status: 'pending', label: 'Awaiting payment' },
    { status: 'fulfilled', label: 'Fulfilled' },
    { status: 'refunded', label: 'Refunded' },
    { status: 'cancelled', label: 'Cancelled' },
  ];
  const SORTS = [
    { value: '', label: 'Newest first' },
    { value: 'oldest', label: 'Oldest first' },
  ];

  const settings = useSettings();
  const router = useRouter();
  const asked = (key: string) => router.route.query.get(key) ?? '';
  const page = $derived(router.route.page);
  const status = $derived(STATES.find((state) => state.status === asked('status'))?.status);
  const [text, from, to] = $derived(['q', 'from', 'to'].map((key) => asked(key) || undefined));
  const isBackwards = $derived(Boolean(from && to && to < from));
  let showsDates = $state(['from', 'to', 'sort'].some(asked));

  const found = live((shop) => {
    const filter = { text, status, from, to, oldestFirst: asked('sort') === 'oldest' };
    if (isBackwards) return { rows: [], hasMore: false };
    return openEndedPage(page, PAGE_SIZE, async (paging) =>
      new OrderDesk(await shop.salesContext()).search({ ...filter, ...paging }),
    );
  });
</script>

<div class="stack">
  <PageHeader title="Orders">
    {#if settings().features.includes('online')}<a class="button" href="#/manage/online/receive">
        Receive an order
      </a>{/if}
  </PageHeader>
  <div class="row tight">
    <SearchBox label="Search orders" />
    <button type="button" class="button" aria-expanded={showsDates} onclick={() => (showsDates = !showsDates)}>
      <Icon name="calendar" size={18} /> Dates
    </button>
  </div>
  {#if showsDates}
    <div class="columns short">
      <Field
        label="From"
        name="from"
        type="date"
        bind:value={() => asked('from'), (from) => router.setQuery({ from })}
      />
      <Field
        label="To"
        name="to"
        type="date"
        error={isBackwards ? 'The last day cannot come before the first.' : undefined}
        bind:value={() => asked('to'), (to) => router.setQuery({ to })}
      />
      <Field
        label="Order"
        name="sort"
        options={SORTS}
        bind:value={() => asked('sort'), (sort) => router.setQuery({ sort })}
      />
    </div>
  {/if}
  <div class="chips" role="group" aria-label="State">
    {#each STATES as state (state.label)}
      <button
        type="button"
        class="chip"
        aria-pressed={state.status === status}
        onclick={() => router.setQuery({ status: state.status })}
      >
        {state.label}
      </button>
    {/each}
  </div>

  {#if text}<OlderOrders />{/if}
  <Loaded query={found}>
    {#snippet children({ rows: orders, hasMore })}
      {#if orders.length > 0}
        <ul class="entries" aria-label="Orders">
          {#each orders as order (order.id)}<li><OrderRow {order} /></li>{/each}
        </ul>
      {:else if text || status || from || to || page > 1}
        <EmptyState
          icon="search"
          title="No orders match"
          text="Search finds a buyer, a product, an order id, or the number of an invoice or a credit note."
        >
          <a class="button" href="#/manage/orders">Show all orders</a>
        </EmptyState>
      {:else}
        <EmptyState icon="receipt" title="No orders yet" text="Every sale appears here, from the till or the shop.">
          <a class="button primary" href="#/manage/till">Go to the till</a>
        </EmptyState>
      {/if}
      <NextPages {hasMore} />
    {/snippet}
  </Loaded>
</div>
