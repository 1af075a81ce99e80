<script lang="ts">
  import { live } from '../../bridge/live.svelte.ts';
  import Icon from '../../components/Icon.svelte';

  const hasOwn = live(async (shop) => (await shop.context.deviceShops()).hasOwnShop());
</script>

<section class="row between" aria-label="Your own shop">
  <div>
    <h2>This is the demo. Try anything.</h2>
    <p class="small">Your own shop is kept apart from it, on this device, with no account and no fee.</p>
  </div>
  <a class="button" href="#/manage/setup">
    {hasOwn.value ? 'Go to my own shop' : 'Start my own shop'}
    <Icon name="arrow-right" size={18} />
  </a>
</section>

<style>
  section {
    --ink: var(--on-deep);
    --line-strong: var(--on-deep-soft);
    --focus: var(--on-deep);
    --sunken: color-mix(in srgb, var(--on-deep) 12%, transparent);
    padding: clamp(1rem, 2vw, 1.25rem);
    border-radius: var(--radius-lg);
    background: var(--deep);
    color: var(--on-deep);
  }

  div {
    flex: 1 1 16rem;
  }

  p {
    margin-top: var(--space-1);
    color: var(--on-deep-soft);
  }
</style>
