<script lang="ts">
  import type { Subscription, SubscriptionStatus } from '../../../domain/subscriptions/subscription.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import { formatDay } from '../../components/dates.ts';
  import Loaded from '../../components/Loaded.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';

  const STATES: Record<SubscriptionStatus, { label: string; tone?: string; next?: string }> = {
    trial: { label: 'Trial', tone: 'info', next: 'First payment on' },
    active: { label: 'Active', tone: 'ok', next: 'Renews on' },
    'past-due': { label: 'Past due', tone: 'bad', next: 'The payment is tried again on' },
    cancelled: { label: 'Cancelled', tone: 'warn', next: 'Access ends on' },
    ended: { label: 'Ended' },
  };

  const shop = useShop();
  const notices = useNotices();
  const subscriptions = live(async () => (await shop.account()).subscriptions());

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
          {#each subscriptions as subscription (subscription.id)}
            {const { plan, billing, dueOn } = $derived(subscription)}
            {const { label, tone, next } = $derived(STATES[subscription.status])}
            <li class="row between">
              <div>
                <p><strong>{plan.name}</strong> <span class={['badge', tone]}>{label}</span></p>
                <p class="muted small">
                  {plan.price.format()} every {plan.months === 1 ? 'month' : `${plan.months} months`}.
                  {#if next}{next} {formatDay(billing.retryOn ?? dueOn)}.{/if}
                </p>
              </div>
              {#if subscription.isRunning}
                <button class="button small" aria-label="Cancel {plan.name}" onclick={() => cancel(subscription)}>
                  Cancel
                </button>
              {/if}
            </li>
          {/each}
        </ul>
      {/snippet}
    </Loaded>
  </section>
{/if}
