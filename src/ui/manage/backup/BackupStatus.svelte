<!-- @component When the last backup was saved, and what is in none. -->
<script lang="ts">
  import type { UnsavedWork } from '../../../app/office/unsaved-work.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import When from '../../components/When.svelte';
  import { describeUnsaved } from './backup-words.ts';

  const { status }: { status: UnsavedWork } = $props();
  const isOwn = useShop().kind === 'own';
</script>

<p>
  {#if status.lastBackupAt}Last backup: <When at={status.lastBackupAt} />.{:else}No backup has been saved yet.{/if}
  {#if isOwn && !status.isBackedUp}<strong>{describeUnsaved(status)}</strong>{/if}
</p>
