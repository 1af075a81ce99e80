<!-- @component Gives everything inside it the shop, its settings, a router and a way to show notices. -->
<script lang="ts">
  import { onMount, type Snippet } from 'svelte';
  import { DatabaseTooNew } from '../../app/ports/store.ts';
  import type { Shop } from '../../app/shop.ts';
  import { DEFAULT_SETTINGS } from '../../domain/settings/shop-settings.ts';
  import { live, observe } from '../bridge/live.svelte.ts';
  import { provideSettings } from '../bridge/settings-context.ts';
  import { provideShop } from '../bridge/shop-context.ts';
  import { draftsOf } from '../components/drafts/drafts.ts';
  import Lazy from '../components/Lazy.svelte';
  import NoticeBoard from '../components/NoticeBoard.svelte';
  import { Notices, provideNotices } from '../components/notices.svelte.ts';
  import { provideRouter, Router } from '../routing/router.svelte.ts';
  import type { PageHistory } from '../routing/page-history.ts';
  import CannotOpen from './CannotOpen.svelte';

  const { shop, pageHistory, children }: { shop: Shop; pageHistory: PageHistory; children: Snippet } = $props();

  // svelte-ignore state_referenced_locally
  provideShop(shop);
  // svelte-ignore state_referenced_locally
  const router = provideRouter(new Router(pageHistory));
  const notices = provideNotices(new Notices());
  onMount(() => router.start());

  // When the device changes hands, in any tab, the last person's drafts, searches and notices go.
  // The drafts see to that by themselves, once they have been opened.
  // svelte-ignore state_referenced_locally
  draftsOf(shop);
  // svelte-ignore state_referenced_locally
  const shopping = observe(shop.shopping);
  const visit = $derived(shopping().visit);
  $effect.pre(() => {
    router.belongTo(visit);
    return () => notices.clear();
  });

  // A passing failure must not take down a page that may hold a half-typed form, so the last good answer stays.
  const latest = live((shop) => shop.context.store.read(({ settings, isLost }) => ({ settings, isLost })));
  let settings = $state.raw(DEFAULT_SETTINGS);
  let isOpen = $state(false);
  let isLost = $state(false);
  $effect.pre(() => {
    if (latest.value) [settings, isLost, isOpen] = [latest.value.settings, latest.value.isLost, true];
  });
  provideSettings(() => settings);

  const isOutdated = $derived(latest.error instanceof DatabaseTooNew);
  const loadLostShop = () => import('../manage/backup/LostShop.svelte');
</script>

{#if isOpen && !isOutdated}
  {#if isLost}<Lazy load={loadLostShop} />{:else}{@render children()}{/if}
  <NoticeBoard />
{:else if latest.error}
  <CannotOpen error={latest.error} />
{/if}
