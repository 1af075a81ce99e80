<!-- @component The way from the demo to a shop of one's own: a short form the first time, and a switch after that. -->
<script lang="ts">
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Loaded from '../../components/Loaded.svelte';
  import PageHeader from '../../components/PageHeader.svelte';
  import InstallFirst from './InstallFirst.svelte';
  import SetupForm from './SetupForm.svelte';
  import ShopSwitch from './ShopSwitch.svelte';

  const shop = useShop();
  const query = live(async () => shop.kind === 'own' || (await shop.context.deviceShops()).hasOwnShop());
  /** Only Safari has this property, and it is false in a tab. */
  let shouldInstallFirst = $state('standalone' in navigator && !navigator.standalone && isSecureContext);
</script>

<div class="stack">
  <PageHeader title="My own shop" />
  <Loaded {query}>
    {#snippet children(hasOwnShop)}
      {#if hasOwnShop}
        <ShopSwitch />
      {:else if shouldInstallFirst}
        <InstallFirst onskip={() => (shouldInstallFirst = false)} />
      {:else}
        <p class="muted">
          It starts empty, lives on this device and works offline. You can change all this in Settings.
        </p>
        <SetupForm />
        <p class="muted small">
          Is the shop on another device already? <a href="#/manage/backup">Restore a backup</a>, or
          <a href="#/manage/devices/join">join it with an invitation</a>.
        </p>
      {/if}
    {/snippet}
  </Loaded>
</div>

<style>
  div {
    max-width: 38rem;
    margin-inline: auto;
  }
</style>
