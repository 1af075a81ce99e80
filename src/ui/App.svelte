<script lang="ts">
  import type { Shop } from '../app/shop.ts';
  import { type Installation, provideInstallation } from './offline/installation.svelte.ts';
  import { BrowserHistory } from './routing/page-history.ts';
  import type { Sections } from './shell/sections.ts';
  import Shell from './shell/Shell.svelte';
  import ShopRoot from './shell/ShopRoot.svelte';

  const { shop, sections, installation }: { shop: Shop; sections: Sections; installation: Installation } = $props();

  // svelte-ignore state_referenced_locally
  provideInstallation(installation);
</script>

<ShopRoot {shop} pageHistory={new BrowserHistory()}><Shell {sections} /></ShopRoot>
