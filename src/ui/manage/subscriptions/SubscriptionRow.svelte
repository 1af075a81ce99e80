<script lang="ts">
  import { methodsOffered } from '../../../app/checkout/payment-choice.ts';
  import { renewalPrice } from '../../../app/checkout/renewal-price.ts';
  import { SubscriptionDesk } from '../../../app/office/subscription-desk.ts';
  import type { Customer } from '../../../domain/customers/customer.ts';
  import { formatDay } from '../../../domain/shared/calendar.ts';
  import type { Subscription } from '../../../domain/subscriptions/subscription.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { href } from '../../routing/route.ts';
  import PlanPaymentDialog from '../../storefront/account/PlanPaymentDialog.svelte';
  import { counted } from '../shared/counted.ts';
  import { STATUSES } from './statuses.ts';

  const { subscription, customer }: { subscription: Subscription; customer?: Customer } = $props();
  const shop = useShop();
  const desk = new SubscriptionDesk(shop.context.store);
  const notices = useNotices();
  const { id, plan, billing, dueOn } = $derived(subscription);
  const status = $derived(STATUSES.find(({ value }) => value === subscription.status));
  /** To the renewal that waits for its money, or else to whatever this page does not show. */
  const link = $derived(
    customer && !billing.openOrderId
      ? href(['manage', 'customers', customer.id])
      : href(['manage', 'orders', billing.openOrderId ?? plan.orderId]),
  );

  const priced = live((shop) => {
    const shown = subscription; // Read here, so that a change to it asks again.
    return shop.context.store.read((books) => renewalPrice(books, shown));
  });
  const price = $derived(priced.value);
  let isChanging = $state(false);

  /** A renewal paid by hand waits as an order, so the till's methods, which ask what was handed over, are left out. */
  async function methods() {
    const { paymentMethods } = await shop.context.salesServices();
    return methodsOffered(paymentMethods, await shop.settings()).filter(({ inPerson }) => !inPerson);
  }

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
        {price} every {plan.months === 1 ? 'month' : `${plan.months} months`} · {counted(billing.periodsPaid, 'period')} paid
        {#if billing.openOrderId}
          · Renewal awaits payment
        {:else if status?.next}
          · {status.next} {formatDay(billing.retryOn ?? dueOn)}
        {/if}
      </span>
    </span>
  </a>
  {#if subscription.status === 'past-due'}
    <button
      type="button"
      class="button small"
      aria-label="Change payment for {plan.name}"
      onclick={() => (isChanging = true)}
    >
      Change payment
    </button>
  {/if}
  {#if subscription.isRunning}
    <button type="button" class="button quiet small" aria-label="Cancel {plan.name}" onclick={cancel}>Cancel</button>
  {/if}
  {#if isChanging && price}<PlanPaymentDialog
      {subscription}
      {price}
      {methods}
      onclose={() => (isChanging = false)}
    />{/if}
</li>

<style>
  li {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: end;
  }

  .entry {
    flex: 1 1 14rem;
  }

  button {
    flex: none;
    margin: var(--space-2);
  }

  strong {
    font-weight: var(--weight-medium);
  }
</style>
