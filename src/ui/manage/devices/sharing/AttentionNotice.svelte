<!-- @component Leads from the home page to "Needs attention", when there is something in it. -->
<script lang="ts">
  import { liveSharing } from './live-sharing.svelte.ts';

  const attention = liveSharing((sharing) => sharing.attention(), 1000);
  const count = $derived(attention.value?.length ?? 0);
</script>

{#if count > 0}
  <div class="notice warn row tight between">
    <p>{count === 1 ? '1 thing' : `${count.toLocaleString()} things`} happened on two devices at once.</p>
    <a class="button small" href="#/manage/devices">Needs attention</a>
  </div>
{/if}

<style>
  div {
    margin-bottom: var(--space-4);
  }
</style>
