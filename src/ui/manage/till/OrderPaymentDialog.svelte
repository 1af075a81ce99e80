<!-- @component Takes cash or a reader's payment for an order that waits for its money. -->
<script lang="ts">
  import type { PaymentChoice } from '../../../app/checkout/payment-choice.ts';
  import { AwaitedOrders, splitOfOrder } from '../../../app/till/awaited-orders.ts';
  import { roundingIn } from '../../../app/till/priced-ticket.ts';
  import { changeFor, TillPayments } from '../../../app/till/till-payments.ts';
  import type { Order } from '../../../domain/orders/order.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useSettings } from '../../bridge/settings-context.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Dialog from '../../components/Dialog.svelte';
  import { FormState } from '../../components/form-state.svelte.ts';
  import Loaded from '../../components/Loaded.svelte';
  import { buyerOf, contentsOf } from '../orders/order-words.ts';
  import PaymentChooser from './PaymentChooser.svelte';
  import ScanToPay from './ScanToPay.svelte';
  import SoldCard from './SoldCard.svelte';

  const { order: opened, onclose }: { order: Order; onclose: () => void } = $props();
  const { context } = useShop();
  const settings = useSettings();
  const form = new FormState();
  const methods = live(async ({ context }) =>
    (await new TillPayments(context).methods()).filter(({ inPerson }) => inPerson),
  );
  // svelte-ignore state_referenced_locally
  const { id, payments: earlier } = opened;
  const found = live(({ context }) => context.store.read((books) => books.orders.get(id)));
  const order = $derived(found.value ?? opened);
  const codes = live((shop) => shop.paymentCodes(id));
  let isShowingCode = $state(false);
  const hideCode = () => (isShowingCode = false);
  const paid = $derived(order.payments.filter(({ result }) => result?.isSuccess));
  // The change for a part that was paid on an earlier visit was given then.
  const change = $derived(
    changeFor({ quote: order.quote, payments: paid.filter(({ key }) => !earlier.some((one) => one.key === key)) }),
  );

  async function pay(choice: PaymentChoice, typedShare?: string) {
    await new AwaitedOrders(context).take(order, choice, typedShare);
  }
</script>

<Dialog title="Payment" {onclose}>
  {#if order.isAwaitingPayment}
    <Loaded query={methods}>
      {#snippet children(offered)}
        {const split = $derived(splitOfOrder(order, roundingIn({ settings: settings() })))}
        <PaymentChooser {form} {split} {offered} isPartlyPaid={paid.length > 0} onpay={pay}>
          <p class="small"><strong>{buyerOf(order)}</strong> · {contentsOf(order)}</p>
          {#each paid as { key, label, amount } (key)}
            <p class="row between small"><span>{label}, paid</span> <strong class="num">{amount.format()}</strong></p>
          {/each}
          {#if !change.isZero}<p class="notice ok" role="status">
              <strong>{change.format()} change</strong> so far
            </p>{/if}
          {#if codes.value?.length}
            <button type="button" class="button" onclick={() => (isShowingCode = true)}>Show QR code</button>
          {/if}
        </PaymentChooser>
      {/snippet}
    </Loaded>
  {:else}
    <SoldCard {order} {change} doneLabel="Done" ondone={onclose} />
  {/if}
</Dialog>

{#if isShowingCode}<ScanToPay {order} onotherway={hideCode} onclose={hideCode} />{/if}
