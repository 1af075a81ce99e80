<!-- @component What can be done with an order next. The order says which moves it allows. -->
<script lang="ts">
  import { OrderDesk } from '../../../app/office/order-desk.ts';
  import type { Order } from '../../../domain/orders/order.ts';
  import { isPayableInPerson } from '../../../domain/orders/promised-payments.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useSettings } from '../../bridge/settings-context.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Icon from '../../components/Icon.svelte';
  import { useNotices, type Question } from '../../components/notices.svelte.ts';
  import { ignoreStrayTaps } from '../../components/stray-taps.ts';
  import { href } from '../../routing/route.ts';
  import OrderPaymentDialog from '../till/OrderPaymentDialog.svelte';
  import RefundDialog from './RefundDialog.svelte';
  import ShipDialog from './ShipDialog.svelte';

  const { order }: { order: Order } = $props();
  const shop = useShop();
  const settings = useSettings();
  const notices = useNotices();
  let open = $state<'ship' | 'refund' | 'payment'>();
  const canMarkReceived = live(async (shop) => {
    const seen = order;
    return new OrderDesk(await shop.salesContext()).canMarkReceived(seen);
  });
  const close = () => (open = undefined);

  async function ifSure(question: Question, work: (desk: OrderDesk) => Promise<unknown>, done: string) {
    if (await notices.confirm(question))
      await notices.attempt(async () => work(new OrderDesk(await shop.salesContext())), done);
  }

  function markReceived() {
    const message = 'This issues the invoice, and counts the sale in today’s takings.';
    const question = { title: 'Has the money arrived?', message, confirmLabel: 'It has arrived' };
    return ifSure(question, (desk) => desk.markPaymentReceived(order.id), 'Payment recorded.');
  }

  function markCollected() {
    const question = { title: 'Has it been collected?', confirmLabel: 'It has been collected' };
    return ifSure(question, (desk) => desk.ship(order.id), 'Marked as collected.');
  }

  function cancel() {
    const inHand = order.payments.filter(({ inPerson }) => inPerson);
    const handBack = inHand.map(({ amount, label }) => `Hand back the ${amount} paid by ${label.toLowerCase()}. `);
    const { total } = order.quote;
    const message = order.invoice
      ? `${total.minus(order.refunded.atMost(total))} is refunded, and the items go back into stock.`
      : `${handBack.join('')}The stock, code and points that it holds are released.`;
    const labels = { title: 'Cancel this order?', confirmLabel: 'Cancel the order', cancelLabel: 'Keep it' };
    return ifSure({ ...labels, message, danger: true }, (desk) => desk.cancel(order.id), 'Order cancelled.');
  }
</script>

<svelte:body {@attach ignoreStrayTaps} />

<div class="row tight">
  {#if order.isAwaitingPayment}
    {#if canMarkReceived.value}
      <button type="button" class="button primary" onclick={markReceived}>Mark payment received</button>
    {/if}
    {#if isPayableInPerson(order)}
      <button
        type="button"
        class={['button', { primary: canMarkReceived.value === false }]}
        onclick={() => (open = 'payment')}
      >
        <Icon name="cash" size={18} /> Take payment
      </button>
    {/if}
  {:else if order.canShip && order.terms.handover === 'ship'}
    <button type="button" class="button primary" onclick={() => (open = 'ship')}>
      <Icon name="truck" size={18} /> Ship
    </button>
  {:else if order.canShip}
    <button type="button" class="button primary" onclick={markCollected}>Mark collected</button>
  {/if}
  {#if order.canRefund}
    <button type="button" class="button" onclick={() => (open = 'refund')}>
      <Icon name="undo" size={18} /> Refund
    </button>
    {#if settings().features.includes('exchanges') && order.linesLeft.length > 0}
      <a class="button" href={href(['manage', 'till'], { exchange: order.id })}>Exchange</a>
    {/if}
  {/if}
  {#if order.invoice}
    <a class="button" href={href(['manage', 'orders', order.id, 'invoice'])}><Icon name="print" size={18} /> Receipt</a>
  {:else if order.isAwaitingPayment}
    <a class="button" href={href(['manage', 'orders', order.id, 'invoice'])}>
      <Icon name="print" size={18} /> Request for payment
    </a>
  {/if}
  {#if order.canCancel}<button type="button" class="button danger" onclick={cancel}>Cancel order</button>{/if}
</div>

{#if open === 'ship'}
  <ShipDialog {order} onclose={close} />
{:else if open === 'refund'}
  <RefundDialog {order} onclose={close} />
{:else if open === 'payment'}
  <OrderPaymentDialog {order} onclose={close} />
{/if}
