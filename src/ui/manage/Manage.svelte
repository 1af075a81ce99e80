<!-- @component The back office: its lock, its navigation, and whichever page the route names. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import { StaffDesk } from '../../app/people/staff-desk.ts';
  import { live } from '../bridge/live.svelte.ts';
  import { useSettings } from '../bridge/settings-context.ts';
  import { useShop } from '../bridge/shop-context.ts';
  import Lazy from '../components/Lazy.svelte';
  import PageHeader from '../components/PageHeader.svelte';
  import PinGate from '../lock/PinGate.svelte';
  import { lockOf } from '../lock/shop-lock.ts';
  import { keepFeatureOffline } from '../offline/stored-features.ts';
  import { useRouter } from '../routing/router.svelte.ts';
  import { liveIsShared } from './devices/is-shared.ts';
  import { sharingScreen } from './devices/load-sharing.ts';
  import './shared/manage.css';
  import DateQuestion from './shell/DateQuestion.svelte';
  import LockScreen from './shell/LockScreen.svelte';
  import Navigation from './shell/Navigation.svelte';
  import { PAGES } from './shell/pages.ts';
  import SampleHistory from './shell/SampleHistory.svelte';

  const shop = useShop();
  const router = useRouter();
  const pages = PAGES.filter(({ isDemoOnly }) => !isDemoOnly || shop.kind === 'demo');
  const page = $derived(pages.find(({ path }) => path === (router.route.segments[1] ?? '')));
  const staffing = live(({ context }) => new StaffDesk(context.store).current());
  const isShared = liveIsShared();
  const loadAttention = sharingScreen(({ AttentionNotice }) => AttentionNotice);
  const loadHelpersTill = () => import('./shell/HelpersTill.svelte');

  // The web shop may have been turned on here, on another device or in a backup.
  const settings = useSettings();
  const hasWebShop = $derived(settings().features.includes('online'));
  $effect(() => {
    if (hasWebShop) void keepFeatureOffline('publishing');
  });

  // Whoever holds the device outside the back office may not be the seller.
  onDestroy(() => lockOf(shop).lockThisTab());
</script>

<PinGate>
  <div class="manage">
    <Navigation {pages} current={page} />
    <main class="page">
      {#if shop.kind === 'demo' && page?.showsSales}<SampleHistory />{/if}
      {#if shop.kind === 'own'}<DateQuestion />{/if}
      {#if isShared.value && page?.path === ''}
        {#await loadAttention() then { default: AttentionNotice }}<AttentionNotice />{/await}
      {/if}
      {#if page}
        <Lazy load={page.load} />
      {:else}
        <PageHeader title="There is no such page" back={{ href: '#/manage', label: 'Home' }} />
      {/if}
    </main>
  </div>
  {#snippet locked(form)}
    {#if staffing.value?.isWithHelper}
      <Lazy load={loadHelpersTill} props={{ form, isShared: Boolean(isShared.value) }} />
    {:else if !staffing.loading}
      <LockScreen {form} />
    {/if}
  {/snippet}
</PinGate>

<style>
  .manage {
    display: flex;
    align-items: start;
  }

  main {
    flex: 1;
    min-width: 0;
    padding-bottom: calc(var(--bottom-bar, 0rem) + var(--space-6));
  }
</style>
