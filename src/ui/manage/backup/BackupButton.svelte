<!-- @component Makes a backup, shows how far it is, and asks whether a download arrived. -->
<script lang="ts">
  import { useShop } from '../../bridge/shop-context.ts';
  import Icon from '../../components/Icon.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { BackupSaver } from './backup-saver.svelte.ts';
  import JobProgress from './JobProgress.svelte';

  const { saver = new BackupSaver(useShop(), useNotices()) }: { saver?: BackupSaver } = $props();
</script>

{#if saver.problem}<p class="notice bad wide" role="alert">{saver.problem}</p>{/if}
{#if saver.job.isBusy}
  <JobProgress job={saver.job} />
{:else if saver.unconfirmed}
  <div class="stack tight wide">
    <p role="status">Did the backup arrive? Look in your downloads for <strong>{saver.unconfirmed.fileName}</strong></p>
    <div class="row tight">
      <button class="button primary" onclick={() => saver.confirm()} {@attach (button) => button.focus()}>
        Yes, it is saved
      </button>
      <button class="button" onclick={() => saver.downloadAgain()}>Download again</button>
    </div>
  </div>
{:else}
  <div class="row tight">
    <button class="button primary" onclick={() => saver.backUp()}><Icon name="download" />Back up now</button>
    {#if saver.hasFailed}
      <button class="button" onclick={() => saver.backUp({ largeFiles: false })}>Leave out large files</button>
    {/if}
  </div>
{/if}

<style>
  .wide {
    width: 100%;
    overflow-wrap: anywhere;
  }
</style>
