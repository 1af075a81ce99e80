<!-- @component Appears in a seller's own shop while there are sales that no backup holds. -->
<script lang="ts">
  import { BackupDesk } from '../../../app/office/backup-desk.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import BackupButton from './BackupButton.svelte';
  import BackupStatus from './BackupStatus.svelte';
  import { askToPersist } from './persistence.ts';

  const isOwn = useShop().kind === 'own';
  const status = live((shop) => new BackupDesk(shop.context).status());
  if (isOwn) void askToPersist();
</script>

{#if isOwn && status.value?.salesSince}
  <section class="notice warn reminder" aria-label="Backup reminder">
    <BackupStatus {...status.value} />
    <BackupButton />
  </section>
{/if}

<style>
  .reminder {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-3);
    align-items: center;
    justify-content: space-between;
  }
</style>
