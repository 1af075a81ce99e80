<!-- @component Lets the seller choose a folder that backups go to by themselves. -->
<script lang="ts">
  import { useNotices } from '../../components/notices.svelte.ts';
  import { BackupFolder } from './backup-folder.ts';

  const { onchosen }: { onchosen: () => unknown } = $props();
  const notices = useNotices();
  let folder = $state.raw<BackupFolder>();
  void notices.attempt(async () => (folder = await BackupFolder.chosen()));

  async function choose() {
    folder = await BackupFolder.choose();
    if (folder) await onchosen();
  }

  async function forget() {
    await BackupFolder.forget();
    folder = undefined;
  }
</script>

<div class="row between">
  {#if folder}
    <p class="small">Closing the day saves a backup in <strong>{folder.name}</strong>.</p>
    <button class="button" onclick={() => notices.attempt(forget)}>Stop using this folder</button>
  {:else}
    <p class="small">
      With a folder, closing the day saves a backup by itself. Best is one that your cloud drive copies.
    </p>
    <button class="button" onclick={() => notices.attempt(choose)}>Choose a folder</button>
  {/if}
</div>

<style>
  p {
    flex: 1 1 16rem;
  }
</style>
