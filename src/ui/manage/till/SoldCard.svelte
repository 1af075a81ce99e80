<!-- @component The sale just made, with its change. It needs no dismissing: the next product starts the next sale. -->
<script lang="ts">
  import { changeFor } from '../../../app/till/till-payments.ts';
  import type { Money } from '../../../domain/money/money.ts';
  import { amountsOf } from '../../../domain/orders/collected.ts';
  import type { Order } from '../../../domain/orders/order.ts';
  import { isPayableInPerson } from '../../../domain/orders/promised-payments.ts';
  import Icon from '../../components/Icon.svelte';
  import { useOwnerApproval } from '../../lock/owner-approval.ts';
  import { href } from '../../routing/route.ts';
  import { moneyBack } from './hand-back.ts';

  interface Props {
    order: Order;
    change?: Money;
    doneLabel?: string;
    /** For an order that still waits for its money. */
    ontakepayment?: () => void;
    ondone: () => void;
  }

  const { order, change = changeFor(order), doneLabel = 'New sale', ontakepayment, ondone }: Props = $props();
  const owner = useOwnerApproval();
  const { tip, collected } = $derived(amountsOf(order));
  const handedBack = $derived(moneyBack(order.terms.exchange?.refund));
  const methods = $derived(order.payments.map(({ label, simulated }) => label + (simulated ? ' (simulated)' : '')));

  const headline = $derived.by(() => {
    if (!order.invoice) return order.status === 'cancelled' ? 'Cancelled' : 'Awaiting payment';
    if (collected.isNegative) return `${collected.size} back`;
    return change.isZero ? 'Paid' : `${change} change`;
  });

  /** Focus is how a screen reader hears the change. It waits for the dialog, which hands focus back as it closes. */
  function takeFocus(heading: HTMLElement) {
    queueMicrotask(() => document.activeElement?.matches('input') || heading.focus({ preventScroll: true }));
  }
</script>

<div class="sold">
  <div class="outcome">
    <span class={['mark', order.invoice ? 'ok' : 'warn']}>
      <Icon name={order.invoice ? 'check' : 'clock'} size={26} />
    </span>
    <div>
      <h2 tabindex="-1" {@attach takeFocus}>{headline}</h2>
      <p class="muted small">
        {[
          order.quote.total.format(),
          !tip.isZero && `${tip} tip`,
          new Intl.ListFormat('en-GB').format(new Set(methods)),
        ]
          .filter(Boolean)
          .join(' · ')}
      </p>
      {#each handedBack as { key, amount, label } (key)}
        <p class="small"><strong>Give back {amount.format()} by {label.toLowerCase()}.</strong></p>
      {/each}
      {#if order.isAwaitingPayment}
        <p class="small">
          {order.amountDue.format()} is still to come.
          {#if !change.isZero}<strong>Give {change.format()} change.</strong>{/if}
        </p>
      {/if}
    </div>
  </div>
  <div class="actions">
    {#if order.invoice}
      <a class="button" href={href(['manage', 'till', 'receipt', order.id])}>
        <Icon name="receipt" size={18} /> Receipt
      </a>
    {:else if ontakepayment && isPayableInPerson(order)}
      <button type="button" class="button" onclick={ontakepayment}>Take payment</button>
    {:else if !owner.isNeeded}
      <a class="button" href={href(['manage', 'orders', order.id])}>See the order</a>
    {/if}
    <button type="button" class="button primary" onclick={ondone}>{doneLabel}</button>
  </div>
</div>

<style>
  .sold {
    display: grid;
    gap: var(--space-3);
    margin-block: auto;
  }

  .outcome {
    display: flex;
    gap: var(--space-3);
    align-items: center;
  }

  :global(.card) > .sold {
    gap: var(--space-5);

    .outcome {
      flex-direction: column;
      text-align: center;
    }
  }

  .mark {
    display: grid;
    flex: none;
    place-items: center;
    width: 3.25rem;
    height: 3.25rem;
    border-radius: 50%;
    background: var(--tone-soft);
    color: var(--tone);
  }

  .sold h2 {
    font-size: 2rem;
  }

  .actions {
    display: grid;
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    gap: var(--space-2);
  }
</style>
