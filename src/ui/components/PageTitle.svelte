<!-- @component Names the page in the browser's tab and history. -->
<script lang="ts">
  import { useSettings } from '../bridge/settings-context.ts';

  /** Without a title, the page is the shop's front. */
  const { title }: { title?: string } = $props();
  const settings = useSettings();
</script>

<svelte:head><title>{title ? `${title} · ` : ''}{settings().name}</title></svelte:head>
