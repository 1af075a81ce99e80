<!-- @component The orders that wait for their money, to choose the one that is being paid for. -->
<script lang="ts">
  import type { Order } from '../../../domain/orders/order.ts';
  import Dialog from '../../components/Dialog.svelte';
  import { buyerOf, contentsOf } from '../orders/order-words.ts';

  interface Props {
    orders: readonly Order[];
    onpick: (order: Order) => void;
    onclose: () => void;
  }

  const { orders, onpick, onclose }: Props = $props();
</script>

<Dialog title="Orders to pay" {onclose}>
  <ul class="entries">
    {#each orders as order (order.id)}
      <li>
        <button type="button" class="entry" onclick={() => onpick(order)}>
          <span class="grow">
            <strong class="one-line">{buyerOf(order)}</strong>
            <span class="one-line small">{contentsOf(order)}</span>
            <span class="muted small">{order.awaitedPayments[0]?.label}</span>
            <span class="muted small">{order.id}</span>
          </span>
          <strong class="num">{order.amountDue.format()}</strong>
        </button>
      </li>
    {/each}
  </ul>
</Dialog>
