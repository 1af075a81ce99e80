<!-- @component When the last backup was made, and how many sales are in none. -->
<script lang="ts">
  import type { Instant } from '../../../domain/shared/calendar.ts';
  import When from '../../components/When.svelte';

  const { lastBackupAt, salesSince }: { lastBackupAt?: Instant; salesSince: number } = $props();
</script>

<p>
  {#if lastBackupAt}Last backup: <When at={lastBackupAt} />.{:else}No backup has been made yet.{/if}
  {#if salesSince > 0}
    <strong>{salesSince === 1 ? '1 sale is' : `${salesSince.toLocaleString()} sales are`} only on this device.</strong>
  {/if}
</p>
