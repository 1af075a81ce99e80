<script lang="ts">
  import Html from './Html.svelte';

  const { html }: { html: string } = $props();
</script>

<!-- A box that scrolls must take focus, or a keyboard could not scroll it. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<pre class="code syntax" tabindex="0"><code><Html {html} /></code></pre>
