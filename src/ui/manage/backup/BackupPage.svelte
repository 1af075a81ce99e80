<script lang="ts">
  import { BackupDesk } from '../../../app/office/backup-desk.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Loaded from '../../components/Loaded.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import PageHeader from '../../components/PageHeader.svelte';
  import { liveIsShared } from '../devices/is-shared.ts';
  import { BackupFolder } from './backup-folder.ts';
  import { BackupSaver } from './backup-saver.svelte.ts';
  import BackupButton from './BackupButton.svelte';
  import BackupStatus from './BackupStatus.svelte';
  import FolderChoice from './FolderChoice.svelte';
  import KeptShops from './KeptShops.svelte';
  import { askToPersist } from './persistence.ts';
  import Restore from './Restore.svelte';

  const shop = useShop();
  const saver = new BackupSaver(shop, useNotices());
  const status = live((shop) => new BackupDesk(shop.context).status());
  const isShared = liveIsShared();
</script>

<div class="stack backup">
  <PageHeader
    title="Backup"
    text={isShared.value
      ? 'A backup holds the whole shop as this device has it, and no key or password. It restores as a shop that is not shared.'
      : 'This shop lives in this browser and nowhere else. A backup is its only other copy.'}
  />

  <section class="card stack" aria-labelledby="back-up">
    <h2 id="back-up">Back up</h2>
    <p class="muted">
      One file holds everything: products, pictures, downloads, stock, orders, customers and settings. It is not
      encrypted, so keep it where only you can read it.
    </p>
    <Loaded query={status}>
      {#snippet children(value)}<BackupStatus status={value} />{/snippet}
    </Loaded>
    <BackupButton {saver} />
    {#if shop.kind === 'own' && BackupFolder.isPossible}<FolderChoice onchosen={() => saver.backUp()} />{/if}
    <details>
      <summary>Too large to save?</summary>
      <div class="stack tight">
        <p class="muted small">
          Files above 1 MB can be left out. Everything else is backed up, but keep their originals.
        </p>
        <div class="row">
          <button class="button" onclick={() => saver.backUp({ largeFiles: false })}>
            Back up without large files
          </button>
        </div>
      </div>
    </details>
    {#await askToPersist() then isPersistent}
      {#if isPersistent}
        <p class="notice ok">This browser has agreed to keep the shop's data until you clear it yourself.</p>
      {:else}
        <p class="notice warn">
          This browser has not promised to keep the shop's data. It may clear it when short of room, and Safari does
          after seven days away. Install the app, and back up often.
        </p>
      {/if}
    {/await}
  </section>

  {#if isShared.value}
    <section class="card stack" aria-labelledby="restore">
      <h2 id="restore">Restore</h2>
      <p class="muted">
        A restore would undo what the other devices have agreed on. <a href="#/manage/devices">Leave the shared shop</a> first.
      </p>
    </section>
  {:else}
    <Restore />
  {/if}
  <KeptShops />
</div>

<style>
  .backup {
    max-width: 46rem;
  }
</style>
