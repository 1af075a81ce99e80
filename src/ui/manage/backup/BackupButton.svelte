<!-- @component Makes a backup, shows how far it is, and asks whether a download arrived. -->
<script lang="ts">
  import { BackupDesk } from '../../../app/office/backup-desk.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Icon from '../../components/Icon.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { ignoreStrayTaps } from '../../components/stray-taps.ts';
  import { BackupSaver } from './backup-saver.svelte.ts';
  import JobProgress from './JobProgress.svelte';

  const { saver = new BackupSaver(useShop(), useNotices()) }: { saver?: BackupSaver } = $props();
  const earlier = live(({ context }) => new BackupDesk(context).awaitedDownload());
</script>

<!-- The second half of a double tap on the button must not answer the question that takes its place. -->
<div
  class={['stack tight', { wide: saver.job.isBusy || saver.unconfirmed || saver.problem || earlier.value }]}
  {@attach ignoreStrayTaps}
>
  {#if saver.problem}<p class="notice bad" role="alert">{saver.problem}</p>{/if}
  {#if saver.job.isBusy}
    <JobProgress job={saver.job} />
  {:else if saver.unconfirmed}
    {const { backup } = $derived(saver.unconfirmed)}
    <p tabindex="-1" {@attach (question) => question.focus()}>
      Did the backup arrive? Look in your downloads for <strong>{saver.unconfirmed.fileName}</strong>
    </p>
    <div class="row tight">
      <button class="button primary" onclick={() => saver.confirm(backup)}> Yes, it is saved </button>
      <button class="button" onclick={() => saver.downloadAgain()}>Download again</button>
    </div>
  {:else}
    {#if earlier.value}
      {const download = $derived(earlier.value)}
      <div class="row tight">
        <p>Did <strong>{download.name}</strong> arrive in your downloads?</p>
        <button class="button" onclick={() => saver.confirm(download)}>Yes, it is saved</button>
      </div>
    {/if}
    <div class="row tight">
      <button class="button primary" onclick={() => saver.backUp()}><Icon name="download" />Back up now</button>
      {#if saver.hasFailed}
        <button class="button" onclick={() => saver.backUp({ largeFiles: false })}>Leave out large files</button>
      {/if}
    </div>
  {/if}
</div>

<style>
  .wide {
    width: 100%;
    overflow-wrap: anywhere;
  }

  p:focus {
    outline: none;
  }
</style>
