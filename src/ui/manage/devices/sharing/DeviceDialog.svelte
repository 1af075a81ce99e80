<!-- @component What the main device can do with another. -->
<script lang="ts">
  import type { Sharing } from '../../../../app/sharing/sharing.ts';
  import type { ListedDevice, Standing } from '../../../../app/sharing/standing.ts';
  import { useShop } from '../../../bridge/shop-context.ts';
  import Dialog from '../../../components/Dialog.svelte';
  import { useNotices, type Question } from '../../../components/notices.svelte.ts';
  import InvitationDialog from './InvitationDialog.svelte';
  import LockOutDialog from './LockOutDialog.svelte';

  const { device, standing, onclose }: { device: ListedDevice; standing: Standing; onclose: () => void } = $props();
  const [shop, notices] = [useShop(), useNotices()];
  let step = $state<'invitation' | 'lock-out'>();

  async function confirmed(question: Question, deed: (sharing: Sharing) => Promise<void>, success: string) {
    if (!(await notices.confirm(question))) return;
    if (await notices.attempt(async () => deed(await shop.context.sharing()), success)) onclose();
  }

  const handOver = ({ id, name }: ListedDevice) =>
    confirmed(
      {
        title: `Make ${name} the main device?`,
        message: 'It takes over inviting, removing and renewing subscriptions, once it has this device’s changes.',
        confirmLabel: 'Hand the role over',
      },
      ({ devices }) => devices.handOverMain(id),
      `${name} is the main device.`,
    );

  const remove = ({ id, name }: ListedDevice) =>
    confirmed(
      {
        title: `Remove ${name}?`,
        message:
          'Its sales stay. It keeps what it has, and the shop’s key. If it is lost or stolen, lock it out instead.',
        confirmLabel: 'Remove',
        danger: true,
      },
      ({ devices }) => devices.remove(id),
      `${name} is removed.`,
    );
</script>

{#if step === 'invitation'}
  <InvitationDialog deviceId={device.id} name={device.name} hasJoined={device.hasJoined} {onclose} />
{:else if step === 'lock-out'}
  <LockOutDialog {device} serverUrl={standing.serverUrl} {onclose} />
{:else}
  <Dialog title={device.name} {onclose}>
    <div class="stack tight">
      {#if device.isRemoved}
        <p class="muted">It has been removed. Unless it was locked out, it still has the shop’s key.</p>
      {:else}
        <button type="button" class="button block" onclick={() => (step = 'invitation')}>Show its invitation</button>
        {#if device.hasJoined}
          <button type="button" class="button block" onclick={() => handOver(device)}>Make it the main device</button>
        {/if}
        <button type="button" class="button block danger" onclick={() => remove(device)}>Remove it</button>
      {/if}
      <button type="button" class="button block danger" onclick={() => (step = 'lock-out')}>Lock it out</button>
    </div>
  </Dialog>
{/if}
