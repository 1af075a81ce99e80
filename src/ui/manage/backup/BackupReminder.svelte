<!-- @component Appears in a seller's own shop while it has work that no backup holds. -->
<script lang="ts">
  import { useShop } from '../../bridge/shop-context.ts';
  import type { BackupSaver } from './backup-saver.svelte.ts';
  import BackupButton from './BackupButton.svelte';
  import BackupStatus from './BackupStatus.svelte';
  import { askToPersist } from './persistence.ts';
  import { workToBackUp } from './work-to-back-up.ts';

  const { saver }: { saver?: BackupSaver } = $props();
  const unsaved = workToBackUp();
  if (useShop().kind === 'own') void askToPersist();
</script>

{#if unsaved.value}
  <section class="notice warn reminder" aria-label="Backup reminder">
    <BackupStatus status={unsaved.value} />
    <BackupButton {saver} />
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
