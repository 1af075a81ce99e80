<!-- @component The shop's devices. The main one can open each, to invite it again, hand it the role or remove it. -->
<script lang="ts">
  import type { ListedDevice, Standing } from '../../../../app/sharing/standing.ts';
  import { invoiceReference } from '../../../../domain/orders/invoice.ts';
  import { useShop } from '../../../bridge/shop-context.ts';
  import Icon from '../../../components/Icon.svelte';
  import { useNotices } from '../../../components/notices.svelte.ts';
  import Card from '../../shared/Card.svelte';
  import DeviceDialog from './DeviceDialog.svelte';
  import { liveSharing } from './live-sharing.svelte.ts';

  const { standing, onadd }: { standing: Standing; onadd: () => void } = $props();
  const [shop, notices] = [useShop(), useNotices()];
  const devices = liveSharing((sharing) => sharing.listDevices());
  const listed = $derived((devices.value ?? []).toSorted((a, b) => Number(a.isRemoved) - Number(b.isRemoved)));
  let openId = $state<string>();
  const open = $derived(listed.find(({ id }) => id === openId));

  async function takeMain() {
    const isSure = await notices.confirm({
      title: 'Make this the main device?',
      message:
        'Do this when the main device is lost or broken. From then on this one invites, removes and renews subscriptions.',
      confirmLabel: 'Take the main role',
    });
    if (!isSure) return;
    await notices.attempt(async () => (await shop.context.sharing()).devices.takeMain(), 'This is the main device.');
  }
</script>

{#snippet summary({ name, letter, isThis, isMain, isRemoved, hasJoined }: ListedDevice)}
  <span class="disc"><Icon name="phone" size={18} /></span>
  <span class="grow">
    <strong>{name}</strong>
    <span class="muted small">{isThis ? 'This device · ' : ''}From {invoiceReference({ letter, number: 1 })}</span>
  </span>
  {#if isRemoved}
    <span class="badge">Removed</span>
  {:else if isMain}
    <span class="badge accent">Main</span>
  {:else if !hasJoined}
    <span class="badge">Invited</span>
  {/if}
{/snippet}

<Card title="In this shop">
  <ul class="entries">
    {#each listed as device (device.id)}
      <li>
        {#if standing.isMain && !device.isThis}
          <button type="button" class="entry" aria-haspopup="dialog" onclick={() => (openId = device.id)}>
            {@render summary(device)}
            <Icon name="chevron-right" size={16} />
          </button>
        {:else}
          <div class="entry">{@render summary(device)}</div>
        {/if}
      </li>
    {/each}
  </ul>
  {#if standing.isMain}
    <div class="row">
      <button type="button" class="button" onclick={onadd}><Icon name="plus" /> Add a device</button>
    </div>
  {:else if !standing.isRemoved}
    <div class="row tight between">
      <p class="muted small">Devices are added and removed on the main one.</p>
      <button type="button" class="button small" onclick={takeMain}>The main device is lost</button>
    </div>
  {/if}
</Card>

{#if open}<DeviceDialog device={open} {standing} onclose={() => (openId = undefined)} />{/if}
