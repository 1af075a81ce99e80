<!-- @component A sentence in which code stands between backticks. -->
<script lang="ts">
  const { text }: { text: string } = $props();
</script>

{#each text.split('`') as piece, index (index)}{#if index % 2}<code>{piece}</code>{:else}{piece}{/if}{/each}

<style>
  code {
    font-variant-ligatures: none;
  }
</style>
