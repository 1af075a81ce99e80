<script lang="ts">
  import { BackupDesk } from '../../../app/office/backup-desk.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import Loaded from '../../components/Loaded.svelte';
  import PageHeader from '../../components/PageHeader.svelte';
  import BackupButton from './BackupButton.svelte';
  import BackupStatus from './BackupStatus.svelte';
  import { askToPersist } from './persistence.ts';
  import Restore from './Restore.svelte';

  const status = live((shop) => new BackupDesk(shop.context).status());
</script>

<div class="stack backup">
  <PageHeader
    title="Backup"
    text="This shop lives in this browser and nowhere else. A backup is its only other copy."
  />

  <section class="card stack" aria-labelledby="back-up">
    <h2 id="back-up">Back up</h2>
    <p class="muted">
      One file holds everything: products, pictures, downloads, stock, orders, customers and settings. It is not
      encrypted, so keep it where only you can read it.
    </p>
    <Loaded query={status}>
      {#snippet children(value)}<BackupStatus {...value} />{/snippet}
    </Loaded>
    <div class="row"><BackupButton /></div>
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

  <Restore />
</div>

<style>
  .backup {
    max-width: 46rem;
  }
</style>
