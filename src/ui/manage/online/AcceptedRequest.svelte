<!-- @component The order that a request has become, whether just now or long ago. -->
<script lang="ts">
  import type { Order } from '../../../domain/orders/order.ts';
  import { hasLapsed } from '../../../domain/orders/unpaid-order.ts';
  import { href } from '../../routing/route.ts';
  import ReplyCard from './ReplyCard.svelte';

  const { order }: { order: Order } = $props();
  const isOver = $derived(order.status === 'cancelled');
  const standing = $derived(
    isOver
      ? `${hasLapsed(order) ? 'It was not paid in time, and has lapsed' : 'It has been cancelled'}. If they still want it, ask for a new request.`
      : order.invoice
        ? 'It is paid.'
        : `It holds its stock, and waits for ${order.amountDue}.`,
  );
</script>

<div
  class={['notice row between', isOver ? 'warn' : 'ok']}
  role="status"
  tabindex="-1"
  {@attach (element) => element.focus()}
>
  <p><strong>Accepted as {order.id}.</strong> {standing}</p>
  <a class="button small" href={href(['manage', 'orders', order.id])}>Open the order</a>
</div>
<ReplyCard {order} />
