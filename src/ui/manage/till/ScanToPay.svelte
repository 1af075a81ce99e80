<!-- @component An order's payment code, full screen. It closes by itself when the order has no code, or is paid. -->
<script lang="ts">
  import { OrderDesk } from '../../../app/office/order-desk.ts';
  import type { Order } from '../../../domain/orders/order.ts';
  import { transferDue } from '../../../domain/payment-codes/transfer-due.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Form from '../../components/Form.svelte';
  import PaymentCodeScreen from '../../payment-codes/PaymentCodeScreen.svelte';

  interface Props {
    order: Order;
    /** The customer will pay in cash or on the reader after all. */
    onotherway: () => void;
    onclose: () => void;
  }

  const { order, onotherway, onclose }: Props = $props();
  const shop = useShop();
  // svelte-ignore state_referenced_locally
  const { id } = order;
  const request = live(async (shop) => {
    const [codes, stored] = await Promise.all([
      shop.paymentCodes(id),
      shop.context.store.read((books) => books.orders.get(id)),
    ]);
    return { codes, ...transferDue(stored) };
  });

  $effect(() => {
    if (!request.loading && !request.value?.codes.length) onclose();
  });

  const markReceived = async () => new OrderDesk(await shop.salesContext()).markPaymentReceived(id);
</script>

{#if request.value?.codes.length}
  <PaymentCodeScreen {...request.value} {onclose}>
    <Form action={markReceived} draft={false} class="stack tight">
      <!-- This has the focus, so that a stray Enter does not say that the money has come. -->
      <!-- svelte-ignore a11y_autofocus -->
      <p class="muted small" tabindex="-1" autofocus>The till cannot see the money arrive. Check your bank’s app.</p>
      {#snippet footer()}
        <button class="button primary large">It has arrived</button>
        <div class="others">
          <button type="button" class="button quiet" onclick={onotherway}>Pay another way</button>
          <button type="button" class="button quiet" onclick={onclose}>Check later</button>
        </div>
      {/snippet}
    </Form>
  </PaymentCodeScreen>
{/if}

<style>
  p {
    outline: none;
  }

  .others {
    display: grid;
    grid-template-columns: 1fr 1fr;
  }
</style>
