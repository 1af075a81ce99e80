<!-- @component Shows the section that the address asks for, with the X-ray beside it when that is on. -->
<script lang="ts">
  import Branded from '../brand/Branded.svelte';
  import { useSettings } from '../bridge/settings-context.ts';
  import { useShop } from '../bridge/shop-context.ts';
  import Lazy from '../components/Lazy.svelte';
  import InstallOffer from '../offline/InstallOffer.svelte';
  import { useInstallation } from '../offline/installation.svelte.ts';
  import { useRouter } from '../routing/router.svelte.ts';
  import Storefront from '../storefront/Storefront.svelte';
  import AppBar from './AppBar.svelte';
  import DemoMark from './DemoMark.svelte';
  import type { Sections } from './sections.ts';

  const { sections }: { sections: Sections } = $props();
  const isDemo = useShop().kind === 'demo';
  const settings = useSettings();
  const router = useRouter();
  const installation = useInstallation();

  const section = $derived.by(() => {
    const [first] = router.route.segments;
    return first === 'manage' || first === 'learn' ? first : 'shop';
  });
  let isXrayOn = $state(false);

  // A lesson links to `?xray=on`. On the way back to it, the editor needs the width again.
  let isXrayForLesson = $state(false);
  $effect(() => {
    if (router.route.query.get('xray') === 'on') isXrayOn = isXrayForLesson = true;
    else if (section === 'learn' && isXrayForLesson) isXrayOn = isXrayForLesson = false;
  });

  const loadXrayFrame = () => import('./XrayFrame.svelte');

  function closeXray() {
    isXrayOn = false;
    document.querySelector<HTMLElement>('nav [role="switch"]')?.focus({ preventScroll: true });
  }
</script>

<div class="window">
  <div class="site">
    {#if isDemo}<DemoMark />{/if}
    <AppBar {section} bind:isXrayOn />
    {#if installation.update}
      {#await import('../offline/UpdatePrompt.svelte') then { default: UpdatePrompt }}<UpdatePrompt />{/await}
    {/if}
    {#if section === 'shop'}
      <Branded colour={settings().colour}>
        <Storefront>
          {#snippet device()}<InstallOffer />{/snippet}
        </Storefront>
      </Branded>
    {:else}
      <Lazy load={sections[section]} />
    {/if}
  </div>
  {#if isXrayOn}
    <Lazy load={loadXrayFrame} props={{ load: sections.xray, onclose: closeXray, folded: isXrayForLesson }} />
  {/if}
</div>

<style>
  .window {
    display: flex;
  }

  .site {
    flex: 1;
    min-width: 0;
  }
</style>
