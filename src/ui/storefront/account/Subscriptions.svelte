<script lang="ts">
  import { withRenewalPrices, type PricedPlan } from '../../../app/checkout/renewal-price.ts';
  import { formatDay } from '../../../domain/shared/calendar.ts';
  import type { Subscription, SubscriptionStatus } from '../../../domain/subscriptions/subscription.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Loaded from '../../components/Loaded.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import PlanPaymentDialog from './PlanPaymentDialog.svelte';

  const STATES: Record<SubscriptionStatus, { label: string; tone?: string; next?: string }> = {
    trial: { label: 'Trial', tone: 'info', next: 'First payment on' },
    active: { label: 'Active', tone: 'ok', next: 'Renews on' },
    'past-due': { label: 'Past due', tone: 'bad', next: 'The payment is tried again on' },
    cancelled: { label: 'Cancelled', tone: 'warn', next: 'Access ends on' },
    ended: { label: 'Ended' },
  };

  const shop = useShop();
  const notices = useNotices();
  const subscriptions = live(async (shop) => {
    const own = await (await shop.account()).subscriptions();
    return shop.context.store.read((books) => withRenewalPrices(books, own));
  });
  const methods = async () => (await shop.cartCheckout()).paymentOptions();
  let changing = $state.raw<PricedPlan>();

  async function cancel({ id, plan }: Subscription) {
    const isSure = await notices.confirm({
      title: `Cancel ${plan.name}?`,
      message: 'It will not renew. You keep it for the time that you have left.',
      confirmLabel: 'Cancel subscription',
      cancelLabel: 'Keep it',
      danger: true,
    });
    if (isSure)
      await notices.attempt(async () => (await shop.account()).cancelSubscription(id), `${plan.name} is cancelled.`);
  }
</script>

{#if subscriptions.value?.length || subscriptions.error}
  <section>
    <h2>Subscriptions</h2>
    <Loaded query={subscriptions}>
      {#snippet children(subscriptions)}
        <ul class="list">
          {#each subscriptions as { subscription, price } (subscription.id)}
            {const { plan, billing, dueOn } = $derived(subscription)}
            {const { label, tone, next } = $derived(STATES[subscription.status])}
            <li class="row between">
              <div>
                <p><strong>{plan.name}</strong> <span class={['badge', tone]}>{label}</span></p>
                <p class="muted small">
                  {price.format()} every {plan.months === 1 ? 'month' : `${plan.months} months`}.
                  {#if next}{next} {formatDay(billing.retryOn ?? dueOn)}.{/if}
                </p>
              </div>
              {#if subscription.isRunning}
                <div class="row tight">
                  <button
                    class={['button small', { primary: subscription.status === 'past-due' }]}
                    aria-label="Change payment for {plan.name}"
                    onclick={() => (changing = { subscription, price })}
                  >
                    Change payment
                  </button>
                  <button class="button small" aria-label="Cancel {plan.name}" onclick={() => cancel(subscription)}>
                    Cancel
                  </button>
                </div>
              {/if}
            </li>
          {/each}
        </ul>
      {/snippet}
    </Loaded>
  </section>
{/if}

{#if changing}<PlanPaymentDialog {...changing} {methods} onclose={() => (changing = undefined)} />{/if}
