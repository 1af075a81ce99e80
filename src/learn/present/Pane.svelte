<!-- @component Part of a slide. Its type shrinks until all of it is in view, and only then does it scroll. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { label, children }: { label: string; children: Snippet } = $props();
  const SCALES = [1.15, 1.08, 1, 0.94, 0.88, 0.82, 0.76, 0.7, 0.65];

  function keepInView(pane: HTMLElement) {
    let frame = 0;
    function fit() {
      for (const scale of SCALES) {
        pane.style.setProperty('--scale', String(scale));
        if (pane.scrollHeight <= pane.clientHeight) return;
      }
    }
    // Resizing what is being observed has to wait for the next frame.
    const observer = new ResizeObserver(() => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(fit);
    });
    for (const element of [pane, ...pane.children]) observer.observe(element);
    fit();
    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
    };
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="pane" role="group" aria-label={label} tabindex="0" {@attach keepInView}>
  <div class="stack">{@render children()}</div>
</div>

<style>
  .pane {
    display: grid;
    min-height: 0;
    padding: 0.25rem;
    overflow-y: auto;
    outline-offset: -2px;
  }

  .pane :global(dialog) {
    --scale: 1;
  }

  .pane,
  .pane :global(dialog) {
    --unit: calc(1rem * var(--scale, 1));
    --text-code: calc(0.8125 * var(--unit));
    --text-md: calc(0.9375 * var(--unit));
    --text-lg: calc(1.1875 * var(--unit));
    --space-2: calc(0.5 * var(--unit));
    --space-3: calc(0.75 * var(--unit));
    --space-4: var(--unit);
    font-size: var(--unit);
  }

  .pane > div {
    --target: calc(2 * var(--unit));
    gap: var(--space-3);
    margin-block: auto;
  }

  .pane > div :global(.prose),
  .pane > div :global(.code) {
    line-height: 1.38;
  }

  .pane :global(:is(td, th)) {
    padding-block: var(--space-2);
  }

  .pane :global(.listing .button) {
    min-height: var(--target);
    font-size: var(--text-code);
  }
</style>
