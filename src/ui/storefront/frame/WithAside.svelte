<!-- @component A page's main matter with a narrower column beside it, or under it where there is no room. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  /** `asideFirst` puts the narrow column on top when the two are stacked. */
  const { children, aside, asideFirst }: { children: Snippet; aside: Snippet; asideFirst?: boolean } = $props();
</script>

{#snippet narrow()}<div class="aside stack">{@render aside()}</div>{/snippet}

<div class="both">
  {#if asideFirst}{@render narrow()}{/if}
  <div class="stack loose">{@render children()}</div>
  {#if !asideFirst}{@render narrow()}{/if}
</div>

<style>
  .both {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-6) clamp(2rem, 5cqw, 5rem);
    align-items: start;
  }

  @container storefront (min-width: 46rem) {
    .both {
      grid-template-columns: minmax(0, 1fr) clamp(19rem, 33cqw, 26rem);
    }

    .aside {
      position: sticky;
      top: var(--sticky-top);
      grid-area: 1 / 2;
    }
  }
</style>
