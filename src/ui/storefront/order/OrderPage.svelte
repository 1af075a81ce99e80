<script lang="ts">
  import { SellerNeeded } from '../../../app/storefront/account.ts';
  import { liveOrder } from '../../bridge/live-order.svelte.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Loaded from '../../components/Loaded.svelte';
  import PageHeader from '../../components/PageHeader.svelte';
  import PinDialog from '../../lock/PinDialog.svelte';
  import { lockOf } from '../../lock/shop-lock.ts';
  import Missing from '../frame/Missing.svelte';
  import OrderDetails from './OrderDetails.svelte';

  const { id }: { id: string } = $props();
  /** The seller's PIN opens one order, and not the next. */
  let unlockedId = $state<string>();
  const unlocked = $derived(unlockedId === id);
  let isAsking = $state(false);
  const lock = lockOf(useShop());
  const lockState = live(() => lock.state());

  const order = liveOrder(async (shop) => {
    const [wanted, seller] = [id, { unlocked }];
    return (await shop.account()).order(wanted, seller);
  });

  function unlock() {
    [unlockedId, isAsking] = [id, false];
  }
</script>

{#if order.error instanceof SellerNeeded}
  <PageHeader title="This order is private" text={order.error.message} />
  {#if lockState.value && lockState.value !== 'no-pin'}<div>
      <button class="button" onclick={() => (isAsking = true)}>Enter the seller’s PIN</button>
    </div>{/if}
  {#if isAsking}<PinDialog onapproved={unlock} onclose={() => (isAsking = false)} />{/if}
{:else}
  <Loaded query={order}>
    {#snippet children(order)}
      {#key order.id}<OrderDetails {order} seller={{ unlocked }} />{/key}
    {/snippet}
    {#snippet missing()}
      <Missing icon="receipt" title="There is no such order" text="Orders stay on the device where they were placed." />
    {/snippet}
  </Loaded>
{/if}
