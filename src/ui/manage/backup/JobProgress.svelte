<script lang="ts">
  import type { LongJob } from './long-job.svelte.ts';

  const { job }: { job: LongJob } = $props();

  const STAGES = {
    books: 'Backing up…',
    files: 'Adding pictures and downloads…',
    checking: 'Checking the backup…',
    comparing: 'Comparing it with the shop…',
    restoring: 'Restoring…',
  };
</script>

{#if job.progress}
  {const text = $derived(STAGES[job.progress.stage])}
  <div class="row job">
    <div class="stack tight">
      <p role="status">{text}</p>
      <progress aria-label={text} value={job.progress.share}></progress>
    </div>
    <button type="button" class="button" onclick={() => job.cancel()}>Cancel</button>
  </div>
{/if}

<style>
  .job {
    width: 100%;
  }

  .stack {
    flex: 1;
  }
</style>
