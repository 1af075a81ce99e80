<!-- @component The selling screen: products beside the ticket, or on a phone above a bar that opens it. -->
<script lang="ts">
  import { flushSync } from 'svelte';
  import type { TillItem } from '../../../app/till/till-items.ts';
  import { TillPayments } from '../../../app/till/till-payments.ts';
  import type { Order } from '../../../domain/orders/order.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Dialog from '../../components/Dialog.svelte';
  import { explain } from '../../components/explain.ts';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { ignoreStrayTaps } from '../../components/stray-taps.ts';
  import { useOwnerApproval } from '../../lock/owner-approval.ts';
  import { useRouter } from '../../routing/router.svelte.ts';
  import TillBackupReminder from '../backup/TillBackupReminder.svelte';
  import TillStatus from '../devices/TillStatus.svelte';
  import ChargeBar from './ChargeBar.svelte';
  import { askToClear } from './hand-back.ts';
  import CustomAmountDialog from './CustomAmountDialog.svelte';
  import ItemAdder from './ItemAdder.svelte';
  import { liveSale, provideTill } from './live-sale.ts';
  import OrderPaymentDialog from './OrderPaymentDialog.svelte';
  import PaymentDialog from './PaymentDialog.svelte';
  import ProductSearch from './ProductSearch.svelte';
  import ScanningDialog from './ScanningDialog.svelte';
  import ScanToPay from './ScanToPay.svelte';
  import SoldCard from './SoldCard.svelte';
  import TicketPanel from './TicketPanel.svelte';
  import Tiles from './Tiles.svelte';
  import TillHeader from './TillHeader.svelte';
  import { isLooseCharacter } from './scans.ts';

  const SIDE_BY_SIDE_PX = 720;

  const shop = useShop();
  const [notices, owner, router] = [useNotices(), useOwnerApproval(), useRouter()];
  const payments = new TillPayments(shop.context);
  const { till, ticket, priced } = liveSale();
  provideTill(till);
  const sale = $derived(priced.value);

  let text = $state('');
  let width = $state(0);
  let open = $state<'ticket' | 'custom' | 'camera'>();
  let isArranging = $state(false);
  let orderBeingPaid = $state.raw<Order>();
  let orderBeingScanned = $state.raw<Order>();
  let keyBeingCharged = $state<string>();
  let search = $state<ProductSearch>();
  let tiles = $state<Tiles>();
  let adder = $state<ItemAdder>();
  const isWide = $derived(width >= SIDE_BY_SIDE_PX);
  const close = () => (open = undefined);

  // A seller with no products comes from Home to type an amount.
  $effect(() => {
    if (!sale || router.route.query.get('open') !== 'custom') return;
    router.setQuery({ open: undefined });
    open = 'custom';
  });

  // The next customer starts with every tile.
  const soldId = $derived(sale?.sold?.id);
  $effect(() => {
    if (soldId) text = '';
  });

  // A split payment that was under way before a reload carries on.
  const keyPartlyPaid = $derived(sale?.ticket.parts.length ? sale.ticket.state.key : undefined);
  $effect(() => {
    if (keyPartlyPaid) keyBeingCharged = keyPartlyPaid;
  });

  async function add(items: readonly TillItem[], code?: string) {
    isArranging = false;
    await adder?.add(items, code);
  }

  async function charge() {
    await search?.settled();
    await notices.attempt(async () => {
      const { ticket } = await till.sale();
      if (!ticket.isEmpty || ticket.takenParts.length > 0) [keyBeingCharged, open] = [ticket.state.key, undefined];
    });
  }

  function scanned(code: string) {
    search?.enter(code);
  }

  /** On a phone the ticket is out of sight, so one that has changed while it was parked is opened. */
  async function showResumed() {
    const { ticket, warnings } = await till.sale();
    notices.announce(['Sale resumed.', ...warnings].join(' '));
    if (warnings.length > 0 && !isWide && ticket.parts.length === 0) open = 'ticket';
  }

  function onkeydown(event: KeyboardEvent) {
    const openDialogs = document.querySelectorAll('dialog:modal').length;
    if (openDialogs > (open === 'ticket' ? 1 : 0)) return;
    if (event.key === 'F2' || (event.key === 'Enter' && (event.ctrlKey || event.metaKey))) {
      event.preventDefault();
      void charge();
    } else if (isLooseCharacter(event) && !(event.target instanceof Element && event.target.closest('aside'))) {
      flushSync(close);
      search?.startTyping();
    }
  }
</script>

<svelte:window {onkeydown} />
<svelte:body {@attach ignoreStrayTaps} />

<div class={['register', { wide: isWide }]} bind:clientWidth={width}>
  <div class="products stack">
    <TillHeader
      {isWide}
      onresumed={showResumed}
      ontakepayment={(order) => (orderBeingPaid = order)}
      onarrange={() => (isArranging = true)}
    />
    <TillStatus />
    {#if !owner.isNeeded}<TillBackupReminder />{/if}
    {#if priced.error}
      <div class="notice bad row between" role="alert">
        <p>The sale could not be priced. {explain(priced.error)}</p>
        <button type="button" class="button small" onclick={() => askToClear(shop, notices)}>Clear it</button>
      </div>
    {/if}
    <ProductSearch
      bind:this={search}
      bind:text
      onfound={add}
      onseveral={() => tiles?.focusFirst()}
      oncamera={() => (open = 'camera')}
    />
    <Tiles
      bind:this={tiles}
      bind:isArranging
      {text}
      ticket={sale && ticket}
      onpick={(items) => notices.attempt(() => add(items))}
      oncustom={() => (open = 'custom')}
    />
  </div>

  {#if sale && (isWide || !isArranging)}
    <section class={['side', { card: isWide }]} aria-label="Sale">
      {#if sale.sold}
        <SoldCard
          order={sale.sold}
          ontakepayment={() => (orderBeingPaid = sale.sold)}
          ondone={() => notices.attempt(() => till.clear())}
        />
      {:else if isWide}
        <h2 class="one-line">{ticket.state.name ?? 'Current sale'}</h2>
        <TicketPanel {ticket} {sale} oncharge={charge} onscan={scanned} />
      {:else}
        <ChargeBar {ticket} {sale} onreview={() => (open = 'ticket')} oncharge={charge} />
      {/if}
    </section>
  {/if}
</div>

{#if sale && sale.ticket.state.key === keyBeingCharged}
  <PaymentDialog
    {sale}
    {payments}
    onsold={(order) => (orderBeingScanned = order.isAwaitingPayment ? order : undefined)}
    onclose={() => (keyBeingCharged = undefined)}
  />
{:else if sale && open === 'ticket'}
  <Dialog title={ticket.state.name ?? 'Current sale'} onclose={close}>
    <TicketPanel {ticket} {sale} oncharge={charge} onscan={scanned} onleave={close} />
  </Dialog>
{:else if open === 'custom'}
  <CustomAmountDialog saleKey={ticket.isEmpty ? `after ${soldId}` : ticket.state.key} onclose={close} />
{:else if sale && open === 'camera'}
  <ScanningDialog {sale} onscan={async (code) => search?.ringUpCode(code)} oncharge={charge} onclose={close} />
{:else if orderBeingScanned}
  <ScanToPay
    order={orderBeingScanned}
    onotherway={() => ([orderBeingPaid, orderBeingScanned] = [orderBeingScanned, undefined])}
    onclose={() => (orderBeingScanned = undefined)}
  />
{:else if orderBeingPaid}
  <OrderPaymentDialog order={orderBeingPaid} onclose={() => (orderBeingPaid = undefined)} />
{/if}
<ItemAdder bind:this={adder} />

<style>
  .register {
    display: flex;
    flex-direction: column;
    gap: var(--space-4);
    min-height: calc(100dvh - var(--header-height) - var(--bottom-bar, 0rem) - var(--space-5));
    margin-bottom: calc(-1 * var(--space-6));
  }

  .products {
    flex: 1;
    gap: var(--space-2);
    min-width: 0;
  }

  /* The status lines stay on one line each, so that a sale does not move the tiles. */
  .products > :global(p.small) {
    font-size: var(--text-xs);
  }

  .side {
    position: sticky;
    z-index: 10;
    bottom: var(--bottom-bar, 0);
    margin-inline: calc(-1 * var(--gutter));
    padding: var(--space-3) var(--gutter);
    border-top: 1px solid var(--line);
    background: var(--surface);
  }

  /* Focusing the ticket's buttons, which stay put at the edge of the window, must not scroll the products. */
  :global(:root):has(.register) {
    scroll-padding-block: 0;
  }

  .products :global(button) {
    scroll-margin-block: var(--space-2) 10rem;
  }

  /* A toast must cover no tile, nor the Charge button, nor the menu. So it lies at the top of the screen. */
  :global(:root):has(.register:not(.wide)) :global(.toast) {
    inset-block: calc(var(--space-1) + env(safe-area-inset-top)) auto;
  }

  :global(:root):has(.register.wide) :global(.toast) {
    inset: var(--space-2) calc(var(--side-panel, 0px) + var(--gutter)) auto auto;
    max-width: 22rem;
  }

  .wide {
    flex-direction: row;
    gap: var(--space-5);
    align-items: start;
    min-height: 0;
    margin-bottom: 0;
  }

  .wide .products {
    gap: var(--space-3);
  }

  h2 {
    flex: none;
  }

  .wide .side {
    top: var(--space-4);
    bottom: auto;
    display: flex;
    flex: 0 0 22rem;
    flex-direction: column;
    gap: var(--space-3);
    min-width: 0;
    height: calc(100dvh - var(--header-height) - var(--bottom-bar, 0rem) - var(--space-7));
    min-height: 26rem;
    margin: 0;
    padding: var(--space-4);
    overflow-y: auto;
  }

  /* A phone's browser takes part of the screen for its own bars. Tighter spacing wins back a row of tiles. */
  @media (max-height: 44rem) {
    :global(main.page):has(.register:not(.wide)) {
      padding-top: var(--space-2);
    }

    .register:not(.wide) {
      min-height: calc(100dvh - var(--header-height) - var(--bottom-bar, 0rem) - var(--space-2));
    }

    .side {
      padding-block: var(--space-1);
    }
  }

  /* Zoomed in, or on a phone held sideways, a bar that stayed put would leave no room for the products. */
  @media (max-height: 30rem) {
    .side {
      position: static;
    }
  }
</style>
