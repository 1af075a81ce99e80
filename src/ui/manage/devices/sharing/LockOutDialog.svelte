<!-- @component Shuts a lost device out for good, with a new key and a new server password. -->
<script lang="ts">
  import type { ListedDevice } from '../../../../app/sharing/standing.ts';
  import { useShop } from '../../../bridge/shop-context.ts';
  import Dialog from '../../../components/Dialog.svelte';
  import Form from '../../../components/Form.svelte';
  import ServerField from './ServerField.svelte';

  const { device, serverUrl, onclose }: { device: ListedDevice; serverUrl?: string; onclose: () => void } = $props();
  const shop = useShop();
  let line = $state('');
  let isDone = $state(false);

  async function lockOut() {
    await (await shop.context.sharing()).lockOut(device.id, line);
    isDone = true;
  }
</script>

<Dialog title={isDone ? `${device.name} is locked out` : `Lock out ${device.name}?`} {onclose}>
  {#if isDone}
    <p>
      Now let each of your other devices scan its invitation again: choose it in the list, then “Show its invitation”.
      Until then they go on selling, and keep their sales.
    </p>
    <button type="button" class="button primary" onclick={onclose}>Done</button>
  {:else}
    <p>
      The shop gets a new key, so that this device can read and send nothing more. It keeps what it has already, and the
      sales that it sent stay in your books.
    </p>
    <Form action={lockOut} draft={false} autocomplete="off">
      {#if serverUrl}
        <ServerField address={serverUrl} option="--new-password" bind:value={line}>
          It knows the server’s password too, so make a new one.
        </ServerField>
      {:else}
        <p class="notice warn">If you have a file from it that you have not opened, open that first.</p>
      {/if}
      {#snippet footer(busy)}
        <button class="button primary danger" aria-disabled={busy}>{busy ? 'Locking out…' : 'Lock it out'}</button>
      {/snippet}
    </Form>
  {/if}
</Dialog>
