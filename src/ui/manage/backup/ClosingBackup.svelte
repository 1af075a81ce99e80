<!-- @component Ends a day that has just been closed with a backup: by itself into a chosen folder, or in one tap. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { useShop } from '../../bridge/shop-context.ts';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { BackupSaver } from './backup-saver.svelte.ts';
  import BackupReminder from './BackupReminder.svelte';

  const saver = new BackupSaver(useShop(), useNotices());
  onMount(() => void saver.backUpToFolder());
</script>

<BackupReminder {saver} />
