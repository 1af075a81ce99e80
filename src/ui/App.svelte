<script lang="ts">
  import { onMount } from 'svelte';
  import type { Shop } from '../app/shop.ts';
  import { provideShop } from './bridge/shop-context.ts';
  import Lazy from './components/Lazy.svelte';
  import NoticeBoard from './components/NoticeBoard.svelte';
  import { Notices, provideNotices } from './components/notices.svelte.ts';
  import { type Installation, provideInstallation } from './offline/installation.svelte.ts';
  import UpdatePrompt from './offline/UpdatePrompt.svelte';
  import { provideRouter, Router } from './routing/router.svelte.ts';
  import { BrowserTrail } from './routing/trail.ts';
  import AppBar from './shell/AppBar.svelte';
  import type { Sections } from './shell/sections.ts';
  import Storefront from './storefront/Storefront.svelte';

  const { shop, sections, installation }: { shop: Shop; sections: Sections; installation: Installation } = $props();

  // svelte-ignore state_referenced_locally
  provideShop(shop);
  // svelte-ignore state_referenced_locally
  provideInstallation(installation);
  provideNotices(new Notices());
  const router = provideRouter(new Router(new BrowserTrail()));
  onMount(() => router.start());

  const section = $derived.by(() => {
    const [first] = router.route.segments;
    return first === 'manage' || first === 'learn' ? first : 'shop';
  });
  let isXrayOn = $state(false);

  // A lesson links to `?xray=on`. On the way back to it, the editor needs the width again.
  let isXrayForLesson = false;
  $effect(() => {
    if (router.route.query.get('xray') === 'on') isXrayOn = isXrayForLesson = true;
    else if (section === 'learn' && isXrayForLesson) isXrayOn = isXrayForLesson = false;
  });

  function closeXray() {
    isXrayOn = false;
    document.querySelector<HTMLElement>('nav [role="switch"]')?.focus({ preventScroll: true });
  }
</script>

<div class="window">
  <div class="site">
    <AppBar {section} bind:isXrayOn />
    <UpdatePrompt />
    {#if section === 'shop'}
      <Storefront />
    {:else}
      <Lazy load={sections[section]} />
    {/if}
  </div>
  {#if isXrayOn}
    <Lazy load={() => import('./shell/XrayFrame.svelte')} props={{ load: sections.xray, onclose: closeXray }} />
  {/if}
</div>
<NoticeBoard />

<style>
  .window {
    display: flex;
  }

  .site {
    flex: 1;
    min-width: 0;
  }
</style>
