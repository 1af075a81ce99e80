<!-- @component Who sells, and on which devices. Until the shop is shared, it only offers the ways to start. -->
<script lang="ts">
  import { useShop } from '../../bridge/shop-context.ts';
  import Icon from '../../components/Icon.svelte';
  import Lazy from '../../components/Lazy.svelte';
  import PageHeader from '../../components/PageHeader.svelte';
  import { useRouter } from '../../routing/router.svelte.ts';
  import Card from '../shared/Card.svelte';
  import { liveIsShared } from './is-shared.ts';
  import { isJoinRoute, sharingScreen } from './load-sharing.ts';
  import PeopleCard from './PeopleCard.svelte';

  const shop = useShop();
  const router = useRouter();
  const isShared = liveIsShared();
  const isJoining = $derived(isJoinRoute(router.route));
  const loadJoin = sharingScreen(({ JoinPage }) => JoinPage);
  const loadShared = sharingScreen(({ SharedShop }) => SharedShop);
  const loadAddDevice = sharingScreen(({ AddDeviceDialog }) => AddDeviceDialog);
  const loadServer = sharingScreen(({ ServerDialog }) => ServerDialog);
  let open = $state<'device' | 'server'>();
  const onclose = () => (open = undefined);
</script>

<div class="stack devices">
  {#if isJoining}
    <Lazy load={loadJoin} />
  {:else}
    <PageHeader title="Devices" />
    {#if isShared.value}
      <Lazy load={loadShared} props={{ onadd: () => (open = 'device'), onserver: () => (open = 'server') }} />
    {:else if !isShared.loading}
      <Card title="One shop, several devices">
        <p class="muted">
          Each phone or laptop holds the whole shop and sells without a network. Their books meet through a file that
          you send at the end of the day, or all day long through a server of your own.
        </p>
        {#if shop.kind === 'own'}
          <div class="row tight">
            <button type="button" class="button primary" onclick={() => (open = 'device')}>
              <Icon name="plus" /> Add a device
            </button>
            <button type="button" class="button" onclick={() => (open = 'server')}>Use a server</button>
          </div>
        {:else}
          <p>The demo stays on this device. <a href="#/manage/setup">Your own shop</a> can be shared.</p>
        {/if}
      </Card>
      <Card title="Were you invited?" text="Scan or paste the invitation, and this device becomes part of that shop.">
        <div class="row"><a class="button" href="#/manage/devices/join">Join a shop</a></div>
      </Card>
      <PeopleCard />
    {/if}
  {/if}
</div>

{#if open === 'device'}
  <Lazy load={loadAddDevice} props={{ onclose }} />
{:else if open === 'server'}
  <Lazy load={loadServer} props={{ onclose }} />
{/if}

<style>
  .devices {
    max-width: 46rem;
  }
</style>
