<!-- @component A shared shop's page: what needs attention, this device's changes, devices, people and the server. -->
<script lang="ts">
  import { useShop } from '../../../bridge/shop-context.ts';
  import { explain } from '../../../components/explain.ts';
  import Loaded from '../../../components/Loaded.svelte';
  import { useNotices } from '../../../components/notices.svelte.ts';
  import Card from '../../shared/Card.svelte';
  import PeopleCard from '../PeopleCard.svelte';
  import AttentionCard from './AttentionCard.svelte';
  import DeviceList from './DeviceList.svelte';
  import Exchange from './Exchange.svelte';
  import { liveSharing } from './live-sharing.svelte.ts';

  const { onadd, onserver }: { onadd: () => void; onserver: () => void } = $props();
  const [shop, notices] = [useShop(), useNotices()];
  const query = liveSharing((sharing) => sharing.standing());
  let refusal = $state<string>();

  async function stopUsingServer() {
    const isSure = await notices.confirm({
      title: 'Stop using the server?',
      message: 'This device then sends and gets changes only in files. The other devices are not affected.',
      confirmLabel: 'Stop using it',
    });
    if (isSure) await notices.attempt(() => shop.share({ server: null }));
  }

  async function leave() {
    refusal = undefined;
    const isSure = await notices.confirm({
      title: 'Leave the shared shop?',
      message:
        'This device keeps the books as they are now, as a shop of its own. It sends and gets nothing more, and needs a new invitation to come back.',
      confirmLabel: 'Leave',
      danger: true,
    });
    if (!isSure) return;
    try {
      await (await shop.context.sharing()).leave();
      notices.toast('This device has left. If the main device still lists it, remove it there.');
    } catch (error) {
      refusal = explain(error);
    }
  }
</script>

<Loaded {query}>
  {#snippet children(standing)}
    <AttentionCard />
    <Card title="This device’s changes"><Exchange {standing} /></Card>
    <DeviceList {standing} {onadd} />
    <PeopleCard />
    <Card title="Server">
      {#if standing.serverUrl}
        <p class="address">{standing.serverUrl}</p>
        <div class="row tight">
          <button type="button" class="button" onclick={onserver}>Change the server or password</button>
          <button type="button" class="button quiet" onclick={stopUsingServer}>Stop using it</button>
        </div>
      {:else}
        <p class="muted small">
          With a CouchDB of your own, a sale shows on the other devices at once, with no file to send.
        </p>
        <div class="row"><button type="button" class="button" onclick={onserver}>Use a server</button></div>
      {/if}
    </Card>
    <Card title="Leave" text="A device leaves before it restores a backup, or joins another shop.">
      {#if refusal}<p class="notice bad" role="alert">{refusal}</p>{/if}
      <div class="row"><button type="button" class="button danger" onclick={leave}>Leave the shared shop</button></div>
    </Card>
  {/snippet}
</Loaded>

<style>
  .address {
    overflow-wrap: anywhere;
  }
</style>
