<!-- @component Says whether the shop works offline here and how to install it, or why it cannot be. -->
<script lang="ts">
  import { useShop } from '../bridge/shop-context.ts';
  import { type OfflineCopy, useInstallation } from './installation.svelte.ts';

  const STATES: Record<OfflineCopy, string> = {
    insecure:
      'This page came over plain http, where browsers allow no installing and no offline copy. The shop still sells while the page is open. To install it, open it over https.',
    unsupported: 'This browser, or its private mode, keeps no offline copy. The shop sells while the page is open.',
    storing: 'Storing the shop on this device, so that it opens without a network.',
    stored: 'The shop is stored on this device and opens without a network.',
    failed: 'The offline copy could not be stored. It is tried again the next time the shop opens with a network.',
  };

  const installation = useInstallation();
  const isOwnShop = useShop().kind === 'own';
  /** Only Safari on an iPhone or iPad has this property, and it offers no install prompt. */
  const isApplePhone = 'standalone' in navigator && navigator.maxTouchPoints > 0;
</script>

<div class="stack tight">
  <p class="small">{STATES[installation.offlineCopy]}</p>
  {#if installation.canInstall}
    <div>
      <button type="button" class="button small" onclick={() => installation.install()}> Install the app </button>
    </div>
  {:else if isApplePhone && !installation.isInstalled && isSecureContext}
    <p class="small">
      To install it, tap Share, then Add to Home Screen. The installed app does not see this tab’s data, so
      {isOwnShop
        ? 'save a backup here first, and restore it there.'
        : 'install it before you set up a shop of your own.'}
    </p>
  {/if}
</div>
