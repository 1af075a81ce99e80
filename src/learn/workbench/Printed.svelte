<!-- @component A strip of what running code has printed, which stays scrolled to its newest line. -->
<script lang="ts">
  const { lines }: { lines: readonly string[] } = $props();
</script>

<div role="log" aria-label="Printed by your code">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  {#if lines.length > 0}<div class="printed" tabindex="0"><pre>{lines.join('\n')}</pre></div>{/if}
</div>

<style>
  .printed {
    display: flex;
    flex-direction: column-reverse;
    max-height: min(5.5rem, 12dvh, 15vw);
    padding: var(--space-2) var(--space-4);
    overflow-y: auto;
    outline-offset: -2px;
    background: var(--deep);
    color: var(--on-deep);
  }

  pre {
    margin: 0;
    overflow-wrap: anywhere;
    font-size: var(--text-code);
    font-variant-ligatures: none;
    white-space: pre-wrap;
  }
</style>
