<script lang="ts">
  const { warnings }: { warnings: readonly string[] } = $props();
</script>

{#if warnings.length > 0}
  <ul class="notice warn stack tight" aria-label="Warnings">
    {#each warnings as warning, at (at)}<li>{warning}</li>{/each}
  </ul>
{/if}

<style>
  ul {
    margin: 0;
    list-style: none;
  }
</style>
