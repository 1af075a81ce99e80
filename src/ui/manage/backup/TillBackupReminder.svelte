<!-- @component One quiet line for the till, while the seller's own shop has work that no backup holds. -->
<script lang="ts">
  import { liveIsShared } from '../devices/is-shared.ts';
  import { describeUnsaved } from './backup-words.ts';
  import { workToBackUp } from './work-to-back-up.ts';

  const unsaved = workToBackUp();
  const isShared = liveIsShared();
</script>

{#if unsaved.value}
  <!-- Naming what else has changed would take a second line, and move the tiles. -->
  {const sentence = $derived(describeUnsaved({ ...unsaved.value, changes: [] }, { isShared: isShared.value }))}
  <p class="muted small no-print">{sentence} <a href="#/manage/backup">Back up</a></p>
{/if}

<style>
  a {
    white-space: nowrap;
  }
</style>
