<!-- @component A payment that is still to come. A simulated one has no network behind it, so a button plays that part. -->
<script lang="ts">
  import type { Order } from '../../../domain/orders/order.ts';
  import { paymentCodes } from '../../../domain/payment-codes/payment-codes.ts';
  import { transferDue } from '../../../domain/payment-codes/transfer-due.ts';
  import { useSettings } from '../../bridge/settings-context.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Form from '../../components/Form.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { accountLines } from '../../payment-codes/account-lines.ts';
  import PaymentCodes from '../../payment-codes/PaymentCodes.svelte';

  const { order }: { order: Order } = $props();
  const shop = useShop();
  const settings = useSettings();
  const notices = useNotices();
  const awaited = $derived(order.payments.filter(({ result }) => !result?.isSuccess));
  const isSimulated = $derived(order.isAwaitingPayment && awaited.every(({ simulated }) => simulated));
  const transfer = $derived(transferDue(order));
  const codes = $derived(paymentCodes(settings(), transfer));
  const account = $derived(transfer.amount.isZero ? [] : accountLines(settings()));

  async function orderDesk() {
    const { OrderDesk } = await import('../../../app/office/order-desk.ts');
    return new OrderDesk(await shop.salesContext());
  }

  const confirm = async () => (await orderDesk()).markPaymentReceived(order.id);

  async function cancel() {
    const { id } = order;
    const isSure = await notices.confirm({
      title: 'Cancel this order?',
      message: 'Its items go back on sale. If you have sent the money already, keep the order and tell the seller.',
      confirmLabel: 'Cancel the order',
      cancelLabel: 'Keep it',
      danger: true,
    });
    if (isSure) await notices.attempt(async () => (await orderDesk()).cancelUnpaid(id), 'The order is cancelled.');
  }
</script>

<section class="card stack">
  <h2>Waiting for payment</h2>
  {#each awaited as { key, label, amount, result } (key)}
    <p><strong>{label}, {amount.format()}.</strong> {result?.message ?? 'No answer has come yet.'}</p>
  {/each}
  <p class="muted">Your items are kept for you in the meantime.</p>
  {#if isSimulated}
    <Form action={confirm}><div><button class="button primary">Simulate its arrival</button></div></Form>
  {:else if codes.length > 0 || account.length > 0}
    <PaymentCodes {codes} onOwnDevice />
    <p class="notice">{[...account, `Reference: ${transfer.reference}`].join('\n')}</p>
  {:else if settings().sellerDetails}
    <p class="notice">{settings().name}<br />{settings().sellerDetails}</p>
  {:else if !transfer.amount.isZero}
    <p class="notice">Ask the seller where to pay.</p>
  {/if}
  {#if order.isAwaitingPayment}<div><button class="button small" onclick={cancel}>Cancel this order</button></div>{/if}
</section>

<style>
  .notice {
    white-space: pre-line;
  }
</style>
