<script lang="ts">
  import { isolated } from '../../../domain/text/text-direction.ts';
  import { observe } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import { useNotices } from '../../components/notices.svelte.ts';
  import PageHeader from '../../components/PageHeader.svelte';
  import { focusHeading } from '../../routing/arrival.ts';
  import WithAside from '../frame/WithAside.svelte';
  import Addresses from './Addresses.svelte';
  import Balances from './Balances.svelte';
  import ChooseCustomer from './ChooseCustomer.svelte';
  import PersonalDetails from './PersonalDetails.svelte';
  import Purchases from './Purchases.svelte';
  import Subscriptions from './Subscriptions.svelte';

  const shop = useShop();
  const notices = useNotices();
  const shopping = observe(shop.shopping);
  const customer = $derived(shopping().customer);

  async function leave() {
    await (await shop.account()).leave();
    focusHeading();
  }
</script>

<PageHeader title={customer?.name ? `Hello, ${isolated(customer.name)}` : 'Your account'} text={customer?.email} />

<WithAside asideFirst>
  {#snippet aside()}
    {#if customer}
      <Balances {customer} />
      <button class="button" onclick={() => notices.attempt(leave)}>Leave this account</button>
    {:else}
      <ChooseCustomer />
    {/if}
  {/snippet}
  <Purchases />
  <Subscriptions />
  {#if customer}
    <Addresses {customer} />
    {#key customer.id}<PersonalDetails {customer} />{/key}
  {/if}
</WithAside>
