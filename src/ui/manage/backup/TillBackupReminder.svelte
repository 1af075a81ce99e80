<!-- @component One quiet line for the till, while the seller's own shop has work that no backup holds. -->
<script lang="ts">
  import { describeUnsaved } from './backup-words.ts';
  import { workToBackUp } from './work-to-back-up.ts';

  const unsaved = workToBackUp();
</script>

{#if unsaved.value}
  <p class="muted small no-print">{describeUnsaved(unsaved.value)} <a href="#/manage/backup">Back up</a></p>
{/if}

<style>
  a {
    white-space: nowrap;
  }
</style>
