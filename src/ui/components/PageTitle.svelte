<!-- @component Names the page in the browser's tab and history. -->
<script lang="ts">
  const { title }: { title: string } = $props();
</script>

<svelte:head><title>{title}</title></svelte:head>
