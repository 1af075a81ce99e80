<!-- @component Asks the seller about a date that looks wrong. Nothing is sold, refunded or billed until they answer. -->
<script lang="ts">
  import { doubtAboutDate } from '../../../app/checkout/date-check.ts';
  import { formatDay } from '../../../domain/shared/calendar.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import { useNotices } from '../../components/notices.svelte.ts';

  const LOOK_AGAIN_MS = 5000;

  const shop = useShop();
  const notices = useNotices();
  /** Nothing announces a change of clock, so the day is looked at again and again. */
  let deviceDay = $state(new Date().toDateString());
  $effect(() => {
    const timer = setInterval(() => (deviceDay = new Date().toDateString()), LOOK_AGAIN_MS);
    return () => clearInterval(timer);
  });
  const doubt = live((shop) => {
    void deviceDay;
    return doubtAboutDate(shop.context);
  });
</script>

{#if doubt.value}
  {const { day, reason } = $derived(doubt.value)}
  <section class="notice warn stack" role="alert">
    <h2>Is today {formatDay(day)}?</h2>
    <p>{reason} If the date is wrong, correct it on this device. Until then nothing is sold, refunded or billed.</p>
    <div>
      <button type="button" class="button" onclick={() => notices.attempt(() => shop.confirmDate(day))}>
        Yes, the date is right
      </button>
    </div>
  </section>
{/if}

<style>
  section {
    margin-bottom: var(--space-4);
  }
</style>
