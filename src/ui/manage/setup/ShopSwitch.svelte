<!-- @component Moves between the demo and the seller's own shop, and starts the demo afresh. -->
<script lang="ts">
  import type { DeviceShops } from '../../../app/ports/device.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import { useNotices } from '../../components/notices.svelte.ts';
  import Card from '../shared/Card.svelte';

  const shop = useShop();
  const notices = useNotices();
  const isOwn = shop.kind === 'own';
  const hasOwn = live(async () => isOwn || (await shop.context.deviceShops()).hasOwnShop());
  const ask = (action: (deviceShops: DeviceShops) => unknown) =>
    notices.attempt(async () => action(await shop.context.deviceShops()));

  async function reset() {
    const isSure = await notices.confirm({
      title: 'Reset the demo?',
      message: 'Everything that you did in the demo goes. Your own shop is not touched.',
      confirmLabel: 'Reset the demo',
      danger: true,
    });
    if (isSure) await ask((deviceShops) => deviceShops.resetDemo('#/'));
  }
</script>

<Card
  title={isOwn ? 'You are in your own shop' : 'You are in the demo'}
  text="The demo and your own shop are kept apart. Nothing done in one touches the other."
>
  <div class="row tight">
    {#if isOwn}
      <button type="button" class="button" onclick={() => ask((deviceShops) => deviceShops.open('demo', '#/manage'))}>
        Open the demo
      </button>
    {:else}
      {#if hasOwn.value}
        <button
          type="button"
          class="button primary"
          onclick={() => ask((deviceShops) => deviceShops.open('own', '#/manage'))}
        >
          Open my own shop
        </button>
      {:else}
        <a class="button primary" href="#/manage/setup">Start my own shop</a>
      {/if}
      <button type="button" class="button danger" onclick={reset}>Reset the demo</button>
    {/if}
  </div>
</Card>
