<!-- @component The ticket in one line, under a phone user's thumb. -->
<script lang="ts">
  import type { PricedTicket } from '../../../app/till/priced-ticket.ts';
  import { splitOf } from '../../../app/till/till-payments.ts';
  import type { Ticket } from '../../../domain/till/ticket.ts';
  import Icon from '../../components/Icon.svelte';
  import { counted } from '../shared/counted.ts';
  import ChargeButton from './ChargeButton.svelte';

  interface Props {
    ticket: Ticket;
    sale: PricedTicket;
    onreview: () => void;
    oncharge: () => void;
  }

  const { ticket, sale, onreview, oncharge }: Props = $props();
  const split = $derived(splitOf(sale));
</script>

<div>
  {#if ticket.state.name}<p class="small one-line">Tab: <strong>{ticket.state.name}</strong></p>{/if}
  {#if ticket.state.exempt}<p class="small one-line">No tax: <strong>{ticket.state.exempt.reason}</strong></p>{/if}
  {#if ticket.state.exchange}<p class="small">Exchange: {sale.bill.credit.format()} is coming back</p>{/if}
  {#if split.parts.length > 0}
    <p class="small">Paid so far: {split.parts.map((part) => `${split.amountOf(part)} by ${part.label}`).join(', ')}</p>
  {/if}
  <button type="button" class="button large" aria-haspopup="dialog" onclick={onreview}>
    <span class="visually-hidden">Review sale:</span>
    {#if sale.warnings.length > 0}
      <Icon name="alert" size={18} />
    {:else if sale.customer}
      <Icon name="user" size={18} />
    {/if}
    {counted(ticket.unitCount, 'item')}
    <Icon name="chevron-up" size={18} />
  </button>
  <ChargeButton {sale} onclick={oncharge} />
</div>

<style>
  div {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: var(--space-2);
  }

  p {
    grid-column: 1 / -1;
  }

  div > :global(.button.large) {
    padding-inline: var(--space-4);
  }
</style>
