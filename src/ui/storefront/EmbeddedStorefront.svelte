<!-- @component The whole storefront for a sandboxed frame, which has no storage, history or service worker. -->
<script lang="ts">
  import type { Shop } from '../../app/shop.ts';
  import { MemoryHistory } from '../routing/page-history.ts';
  import ShopRoot from '../shell/ShopRoot.svelte';
  import '../styles/styles.css';
  import Storefront from './Storefront.svelte';

  const { shop, start }: { shop: Shop; start?: string } = $props();
</script>

<ShopRoot {shop} pageHistory={new MemoryHistory(start)}><Storefront /></ShopRoot>
