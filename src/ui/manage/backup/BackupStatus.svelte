<!-- @component When the last backup was saved, and what is in none. -->
<script lang="ts">
  import type { UnsavedWork } from '../../../app/office/unsaved-work.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import When from '../../components/When.svelte';
  import { liveIsShared } from '../devices/is-shared.ts';
  import { describeUnsaved } from './backup-words.ts';

  const { status }: { status: UnsavedWork } = $props();
  const isOwn = useShop().kind === 'own';
  const isShared = liveIsShared();
</script>

<p>
  {#if status.lastBackupAt}Last backup: <When at={status.lastBackupAt} />.{:else}No backup has been saved yet.{/if}
  {#if isOwn && !status.isBackedUp}<strong>{describeUnsaved(status, { isShared: isShared.value })}</strong>{/if}
</p>
