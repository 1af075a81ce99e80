<!-- @component An order's state as a badge, with its refunds beside it. -->
<script lang="ts">
  import type { OrderStatus } from '../../domain/orders/order-state.ts';
  import type { Order } from '../../domain/orders/order.ts';

  const { order }: { order: Pick<Order, 'status' | 'refundStatus'> } = $props();

  const BADGES: Record<OrderStatus, { label: string; tone?: string }> = {
    pending: { label: 'Awaiting payment', tone: 'warn' },
    validated: { label: 'Checked', tone: 'info' },
    paid: { label: 'Paid', tone: 'info' },
    fulfilled: { label: 'Fulfilled', tone: 'ok' },
    cancelled: { label: 'Cancelled' },
  };
</script>

<span class={['badge', BADGES[order.status].tone]}>{BADGES[order.status].label}</span>
{#if order.refundStatus !== 'none'}
  <span class="badge accent">{order.refundStatus === 'full' ? 'Refunded' : 'Partly refunded'}</span>
{/if}
