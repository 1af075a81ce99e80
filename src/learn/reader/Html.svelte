<!-- @component Markup that the build made from a lesson's own files. Nothing that a user typed may come here. -->
<script lang="ts">
  const { html }: { html: string } = $props();
</script>

<!-- eslint-disable-next-line svelte/no-at-html-tags -->
{@html html}
