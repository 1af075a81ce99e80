<!-- @component Moves the demo's time forward, and lets whatever falls due happen. -->
<script lang="ts">
  import { SettingsDesk } from '../../../app/office/settings-desk.ts';
  import { SubscriptionDesk } from '../../../app/office/subscription-desk.ts';
  import { formatDay } from '../../../domain/shared/calendar.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import { useNotices } from '../../components/notices.svelte.ts';
  import Card from '../shared/Card.svelte';
  import { counted } from '../shared/counted.ts';

  const shop = useShop();
  const notices = useNotices();
  const now = live((shop) => shop.now());
  const next = live((shop) => new SubscriptionDesk(shop.context.store).daysToNextEvent());
  const steps = $derived([
    { label: '+1 day', days: 1 },
    { label: '+7 days', days: 7 },
    { label: '+30 days', days: 30 },
    ...(next.value ? [{ label: 'To the next event', days: next.value }] : []),
  ]);

  async function move(days: number) {
    await new SettingsDesk(shop.context).moveClock(days);
    await shop.catchUp();
  }
</script>

<Card
  title="The demo’s clock"
  text="Move it forward to watch trials end, and plans renew or be retried. Only resetting the demo puts it back."
>
  <div class="row between">
    <p class="figure">{now.value && formatDay(now.value.day)}</p>
    <div class="row tight">
      {#each steps as { label, days } (label)}
        <button
          type="button"
          class="button small"
          onclick={() => notices.attempt(() => move(days), `${counted(days, 'day')} later.`)}
        >
          {label}
        </button>
      {/each}
    </div>
  </div>
</Card>
