<script lang="ts">
  import { SubscriptionDesk } from '../../../app/office/subscription-desk.ts';
  import type { Customer } from '../../../domain/customers/customer.ts';
  import type { Subscription } from '../../../domain/subscriptions/subscription.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import { formatDay } from '../../components/dates.ts';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { href } from '../../routing/route.ts';
  import { counted } from '../shared/counted.ts';
  import { STATUSES } from './statuses.ts';

  const { subscription, customer }: { subscription: Subscription; customer?: Customer } = $props();
  const desk = new SubscriptionDesk(useShop().context.store);
  const notices = useNotices();
  const { id, plan, billing, dueOn } = $derived(subscription);
  const status = $derived(STATUSES.find(({ value }) => value === subscription.status));
  /** To the renewal that waits for its money, or else to whatever this page does not show. */
  const link = $derived(
    customer && !billing.openOrderId
      ? href(['manage', 'customers', customer.id])
      : href(['manage', 'orders', billing.openOrderId ?? plan.orderId]),
  );

  async function cancel() {
    const isSure = await notices.confirm({
      title: `Cancel ${plan.name}?`,
      message: 'It is not billed again, and cannot be restarted. The customer keeps it until the paid period ends.',
      confirmLabel: 'Cancel subscription',
      cancelLabel: 'Keep it',
      danger: true,
    });
    if (isSure) await notices.attempt(() => desk.cancel(id), 'The subscription is cancelled.');
  }
</script>

<li>
  <a class="entry" href={link}>
    <span class="grow">
      <span><strong>{plan.name}</strong> <span class={['badge', status?.tone]}>{status?.label}</span></span>
      {#if customer}<span class="small">{customer.displayName}</span>{/if}
      <span class="muted small">
        {plan.price} every {plan.months === 1 ? 'month' : `${plan.months} months`} · {counted(
          billing.periodsPaid,
          'period',
        )} paid
        {#if billing.openOrderId}
          · Renewal awaits payment
        {:else if status?.next}
          · {status.next} {formatDay(billing.retryOn ?? dueOn)}
        {/if}
      </span>
    </span>
  </a>
  {#if subscription.isRunning}
    <button type="button" class="button quiet small" aria-label="Cancel {plan.name}" onclick={cancel}>Cancel</button>
  {/if}
</li>

<style>
  li {
    display: flex;
    align-items: center;
  }

  button {
    flex: none;
    margin-inline: var(--space-2);
  }

  strong {
    font-weight: var(--weight-medium);
  }
</style>
