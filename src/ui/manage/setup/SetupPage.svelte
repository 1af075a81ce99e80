<!-- @component The way from the demo to a shop of one's own: a short form the first time, and a door after that. -->
<script lang="ts">
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Loaded from '../../components/Loaded.svelte';
  import PageHeader from '../../components/PageHeader.svelte';
  import InstallOffer from '../../offline/InstallOffer.svelte';
  import Card from '../shared/Card.svelte';
  import SetupForm from './SetupForm.svelte';
  import ShopSwitch from './ShopSwitch.svelte';

  const shop = useShop();
  const query = live(async () => shop.kind === 'own' || (await shop.context.premises()).hasOwnShop());
  /** Only Safari on an iPhone or iPad has this property. There, an installed app does not share the tab's storage. */
  const shouldInstallFirst = 'standalone' in navigator && !navigator.standalone && navigator.maxTouchPoints > 0;
</script>

<div class="stack">
  <PageHeader title="My own shop" />
  <Loaded {query}>
    {#snippet children(hasOwnShop)}
      {#if hasOwnShop}
        <ShopSwitch />
      {:else}
        <p class="muted">
          It starts empty, lives on this device and works offline. You can change all this in Settings.
        </p>
        {#if shouldInstallFirst && isSecureContext}<Card title="Install it first"><InstallOffer /></Card>{/if}
        <SetupForm />
        <p class="muted small">Moving from another device? <a href="#/manage/backup">Restore a backup</a> instead.</p>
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
