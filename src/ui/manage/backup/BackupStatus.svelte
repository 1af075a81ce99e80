<!-- @component When the last backup was saved, and what is in none. -->
<script lang="ts">
  import type { UnsavedWork } from '../../../app/office/unsaved-work.ts';
  import When from '../../components/When.svelte';
  import { describeUnsaved } from './backup-words.ts';

  const { status }: { status: UnsavedWork } = $props();
</script>

<p>
  {#if status.lastBackupAt}Last backup: <When at={status.lastBackupAt} />.{:else}No backup has been saved yet.{/if}
  {#if !status.isBackedUp}<strong>{describeUnsaved(status)}</strong>{/if}
</p>
