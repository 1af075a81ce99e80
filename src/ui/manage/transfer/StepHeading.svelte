<!-- @component The heading of a step. It takes the focus, since the button that led here has gone. -->
<script lang="ts">
  const { text }: { text: string } = $props();
</script>

<h2 tabindex="-1" {@attach (heading) => heading.focus()}>{text}</h2>

<style>
  h2 {
    outline: none;
  }
</style>
