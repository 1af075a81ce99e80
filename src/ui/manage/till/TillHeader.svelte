<!-- @component The till's heading, with what waits to be dealt with and the jobs that are not part of a sale. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { AwaitedOrders } from '../../../app/till/awaited-orders.ts';
  import { ParkedSales } from '../../../app/till/parked-sales.ts';
  import type { Order } from '../../../domain/orders/order.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import Dialog from '../../components/Dialog.svelte';
  import Icon, { type IconName } from '../../components/Icon.svelte';
  import PageHeader from '../../components/PageHeader.svelte';
  import { useOwnerApproval } from '../../lock/owner-approval.ts';
  import { useRouter } from '../../routing/router.svelte.ts';
  import AwaitedDialog from './AwaitedDialog.svelte';
  import CashMovementDialog from './CashMovementDialog.svelte';
  import DayLink from './DayLink.svelte';
  import ExchangeDialog from './ExchangeDialog.svelte';
  import { useFeatures } from './features.ts';
  import ParkedDialog from './ParkedDialog.svelte';

  interface Props {
    isWide: boolean;
    onresumed: () => Promise<void>;
    ontakepayment: (order: Order) => void;
    onarrange: () => void;
  }

  const { isWide, onresumed, ontakepayment, onarrange }: Props = $props();
  const [has, owner, router] = [useFeatures(), useOwnerApproval(), useRouter()];
  const awaited = live(({ context }) => new AwaitedOrders(context).list());
  const parked = live(({ context }) => new ParkedSales(context.store).list());
  let open = $state<'parked' | 'awaited' | 'more' | 'movement' | 'exchange'>();
  let exchangedId = $state<string>();
  const close = () => (open = undefined);

  const jobs = $derived(
    [
      has('exchanges') && job('repeat', 'Exchange', () => startExchange()),
      has('drawerMovements') && job('till', 'Cash in or out', () => (open = 'movement')),
      !owner.isNeeded && job('star', 'Arrange tiles', onarrange),
    ].filter((one) => one !== false),
  );

  function job(icon: IconName, label: string, start: () => unknown) {
    return { icon, label, onclick: () => (close(), start()) };
  }

  async function startExchange(orderId?: string) {
    if (await owner.approves('An exchange')) [exchangedId, open] = [orderId, 'exchange'];
  }

  // An order's page leads here with its id.
  $effect(() => {
    const orderId = router.route.query.get('exchange');
    if (!orderId) return;
    router.setQuery({ exchange: undefined });
    untrack(() => void startExchange(orderId));
  });
</script>

<PageHeader title="Till">
  {#if parked.value?.length}
    <button type="button" class="chip" onclick={() => (open = 'parked')}>
      {has('tabs') ? 'Tabs' : 'Parked'} ({parked.value.length})
    </button>
  {/if}
  {#if awaited.value?.length}
    <button type="button" class="chip" onclick={() => (open = 'awaited')}>To pay ({awaited.value.length})</button>
  {/if}
  <DayLink isShort={Boolean(parked.value?.length || awaited.value?.length) && !isWide} />
  {#if jobs.length > 0}
    <button type="button" class="chip more" aria-label="More at the till" onclick={() => (open = 'more')}>
      <Icon name="chevron-down" size={18} />
    </button>
  {/if}
</PageHeader>

{#if open === 'parked'}
  <ParkedDialog {onresumed} onclose={close} />
{:else if open === 'awaited'}
  <AwaitedDialog orders={awaited.value ?? []} onpick={(order) => (close(), ontakepayment(order))} onclose={close} />
{:else if open === 'movement'}
  <CashMovementDialog onclose={close} />
{:else if open === 'exchange'}
  <ExchangeDialog orderId={exchangedId} onclose={close} />
{:else if open === 'more'}
  <Dialog title="More at the till" onclose={close}>
    <ul class="entries">
      {#each jobs as { icon, label, onclick } (label)}
        <li><button type="button" class="entry" {onclick}><Icon name={icon} /> {label}</button></li>
      {/each}
    </ul>
  </Dialog>
{/if}

<style>
  .chip {
    padding-inline: var(--space-3);
  }

  .more {
    padding: 0;
  }
</style>
