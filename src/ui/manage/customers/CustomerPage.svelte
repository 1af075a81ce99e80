<script lang="ts">
  import { CustomerDesk } from '../../../app/office/customer-desk.ts';
  import { liveObject } from '../../bridge/live-object.svelte.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import EmptyState from '../../components/EmptyState.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import PageHeader from '../../components/PageHeader.svelte';
  import Balances from '../../storefront/account/Balances.svelte';
  import Card from '../shared/Card.svelte';
  import { counted } from '../shared/counted.ts';
  import HandOver from '../shared/HandOver.svelte';
  import SubscriptionRow from '../subscriptions/SubscriptionRow.svelte';
  import Adjustments from './Adjustments.svelte';
  import ContactCards from './ContactCards.svelte';
  import EraseCard from './EraseCard.svelte';
  import Purchases from './Purchases.svelte';

  const LIST = { href: '#/manage/customers', label: 'Customers' };
  const { id }: { id: string } = $props();
  const desk = new CustomerDesk(useShop().context.store);
  const query = live(({ context }) => new CustomerDesk(context.store).file(id));
  const open = liveObject(
    ({ context }) => context.store.read((books) => books.customers.find(id)),
    (customer, stored) => {
      if (customer.id !== stored.id) return stored;
      customer.catchUp(stored);
      return customer;
    },
  );
</script>

<Loaded {query}>
  {#snippet children(file)}
    {const { orders, subscriptions, spent } = $derived(file)}
    {const customer = $derived(open.value ?? file.customer)}
    <div class="stack">
      <PageHeader
        title={customer.displayName}
        text="{counted(orders.length, 'order')}, {spent} spent after refunds"
        back={LIST}
      >
        {#if !customer.isErased}<HandOver customerId={customer.id} />{/if}
      </PageHeader>
      <div class="with-aside">
        <div class="stack">
          <div class="columns"><Balances {customer} /></div>
          {#if !customer.isErased}<Adjustments {customer} {desk} />{/if}
          <Purchases {orders} />
          {#if subscriptions.length > 0}
            <Card title="Subscriptions">
              <ul class="entries">
                {#each subscriptions as subscription (subscription.id)}<SubscriptionRow {subscription} />{/each}
              </ul>
            </Card>
          {/if}
        </div>
        <div class="stack">
          {#if customer.isErased}
            <p class="notice">This customer’s personal details were erased. The figures stay, for your accounts.</p>
          {:else}
            <ContactCards {customer} {desk} />
            <EraseCard {customer} {orders} {subscriptions} />
          {/if}
        </div>
      </div>
    </div>
  {/snippet}
  {#snippet missing()}
    <EmptyState level={1} icon="user" title="There is no such customer">
      <a class="button" href={LIST.href}>All customers</a>
    </EmptyState>
  {/snippet}
</Loaded>

<style>
  .columns {
    align-items: stretch;
  }

  .columns :global(.eyebrow) {
    font-size: var(--text-xs);
  }
</style>
