<!-- @component What fills the practice shop's frame: the real storefront, with the X-ray beside it. -->
<script lang="ts">
  import type { Shop } from '../../app/shop.ts';
  import Icon from '../../ui/components/Icon.svelte';
  import { MemoryHistory } from '../../ui/routing/page-history.ts';
  import ShopRoot from '../../ui/shell/ShopRoot.svelte';
  import XrayFrame from '../../ui/shell/XrayFrame.svelte';
  import Storefront from '../../ui/storefront/Storefront.svelte';
  import '../../ui/styles/styles.css';
  import '../learn.css';

  const { shop }: { shop: Shop } = $props();
  let isXrayOn = $state(true);
</script>

<ShopRoot {shop} pageHistory={new MemoryHistory()}>
  <div class="window">
    <div class="site"><Storefront /></div>
    {#if isXrayOn}
      <XrayFrame load={() => import('../xray/XrayPanel.svelte')} onclose={() => (isXrayOn = false)} folded />
    {:else}
      <button class="button primary" onclick={() => (isXrayOn = true)}><Icon name="xray" /> X-ray</button>
    {/if}
  </div>
</ShopRoot>

<style>
  .window {
    display: flex;
  }

  .site {
    flex: 1;
    min-width: 0;
  }

  button {
    position: fixed;
    z-index: 40;
    right: var(--space-4);
    bottom: calc(var(--space-4) + var(--bottom-bar, 0px));
    box-shadow: var(--shadow);
  }
</style>
