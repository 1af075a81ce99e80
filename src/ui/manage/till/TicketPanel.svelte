<!-- @component The sale in progress, and all that can be done to it before it is charged. -->
<script lang="ts">
  import { ParkedSales } from '../../../app/till/parked-sales.ts';
  import type { PricedTicket } from '../../../app/till/priced-ticket.ts';
  import { splitOf } from '../../../app/till/till-payments.ts';
  import type { Ticket } from '../../../domain/till/ticket.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Icon, { type IconName } from '../../components/Icon.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import Totals from '../../components/Totals.svelte';
  import CustomerPicker from '../shared/CustomerPicker.svelte';
  import ChargeButton from './ChargeButton.svelte';
  import { askToClear } from './hand-back.ts';
  import DiscountDialog from './DiscountDialog.svelte';
  import ExemptDialog from './ExemptDialog.svelte';
  import { useFeatures } from './features.ts';
  import { useTill } from './live-sale.ts';
  import TabDialog from './TabDialog.svelte';
  import TicketCustomer from './TicketCustomer.svelte';
  import TicketExchange from './TicketExchange.svelte';
  import TicketLines from './TicketLines.svelte';

  interface Props {
    ticket: Ticket;
    sale: PricedTicket;
    oncharge: () => void;
    /** A scanner typed this code into a quantity box. */
    onscan: (code: string) => void;
    /** The sale has left the till unpaid: it was parked or cleared. */
    onleave?: () => void;
  }

  const { ticket, sale, oncharge, onscan, onleave }: Props = $props();
  const shop = useShop();
  const { store } = shop.context;
  const notices = useNotices();
  const has = useFeatures();
  const till = useTill();
  let open = $state<'customer' | 'discount' | 'exempt' | 'tab'>();
  const close = () => (open = undefined);
  const { isEmpty, isFresh } = $derived(ticket);
  const { name, exempt, exchange } = $derived(ticket.state);
  const split = $derived(splitOf(sale));

  function choose({ id }: { id: string }) {
    close();
    void notices.attempt(() => till.chooseCustomer(id));
  }

  async function park() {
    if (has('tabs') && !name) open = 'tab';
    else if (await notices.attempt(() => new ParkedSales(store).park(), name ? 'Tab saved.' : 'Sale parked.'))
      onleave?.();
  }

  async function clear() {
    if (await askToClear(shop, notices)) onleave?.();
  }
</script>

{#snippet action(icon: IconName, label: string, onclick: () => unknown, disabled = false)}
  <button type="button" class="button" {disabled} {onclick}><Icon name={icon} size={18} /> {label}</button>
{/snippet}

{#if sale.customer}<TicketCustomer customer={sale.customer} points={sale.quote.redeemed.points} />{/if}
<div class="lines">
  {#if isEmpty}
    <p class="muted">Tap a product, type its name, or scan its barcode.</p>
  {:else}
    <TicketLines {ticket} {sale} {onscan} />
  {/if}
</div>
{#each sale.warnings as warning (warning)}<p class="notice warn" role="status">{warning}</p>{/each}
{#if !isEmpty}<div class="small"><Totals quote={sale.quote} /></div>{/if}
{#if !sale.bill.tip.isZero}
  <p class="row between small"><span>Tip</span> <strong class="num">{sale.bill.tip.format()}</strong></p>
{/if}
{#if exchange}<TicketExchange {exchange} credit={sale.bill.credit} />{/if}
{#each split.parts as part (part.id)}
  <p class="row between small">
    <span>{part.label}{part.isTaken ? ', taken' : ''}</span>
    <strong class="num">−{split.amountOf(part).format()}</strong>
  </p>
{/each}
<div class="actions">
  {@render action('user', 'Customer', () => (open = 'customer'))}
  {@render action('percent', 'Discount', () => (open = 'discount'), isEmpty)}
  {#if has('exemptSales') || exempt}{@render action('receipt', 'No tax', () => (open = 'exempt'), isEmpty)}{/if}
  {@render action('pause', name ? 'Save tab' : has('tabs') ? 'Tab' : 'Park', park, isEmpty)}
  {@render action('trash', 'Clear', clear, isFresh && sale.warnings.length === 0)}
</div>
<ChargeButton {sale} onclick={oncharge} />

{#if open === 'customer'}
  <CustomerPicker onpick={choose} onclose={close} />
{:else if open === 'discount'}
  <DiscountDialog {ticket} onclose={close} />
{:else if open === 'exempt'}
  <ExemptDialog {ticket} onclose={close} />
{:else if open === 'tab'}
  <TabDialog suggestedName={sale.customer?.name} onsaved={() => (close(), onleave?.())} onclose={close} />
{/if}

<style>
  .lines {
    flex: 1 1 0;
    min-height: 5rem;
    margin-inline: calc(-1 * var(--space-1));
    padding-inline: var(--space-1);
    overflow-y: auto;
    scrollbar-width: thin;
  }

  :global(dialog) .lines {
    max-height: 36dvh;
  }

  .lines p {
    padding-block: var(--space-5);
  }

  .actions {
    display: grid;
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    gap: var(--space-2);
  }

  .button {
    flex-direction: column;
    gap: var(--space-1);
    padding-inline: 0;
    border-color: var(--line);
    border-radius: var(--radius);
    font-size: var(--text-xs);
  }
</style>
