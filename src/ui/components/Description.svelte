<!-- @component A seller's description: plain text with its line breaks, or HTML cut down to simple formatting. -->
<script lang="ts">
  import { hasMarkup } from '../../domain/catalog/description-tags.ts';

  const { html }: { html: string } = $props();

  const showing = (fragment: DocumentFragment) => (element: HTMLElement) => element.replaceChildren(fragment);
</script>

{#if hasMarkup(html)}
  {#await import('./sanitise.ts') then { sanitise }}
    <div {@attach showing(sanitise(html))}></div>
  {:catch}
    <p class="muted">The description could not be loaded.</p>
  {/await}
{:else}
  <p class="text">{html}</p>
{/if}

<style>
  div,
  p {
    line-height: 1.65;
    overflow-wrap: anywhere;
  }

  .text {
    white-space: pre-line;
  }

  div :global(:is(p, ul, ol, table, blockquote)) {
    margin-block: 0 var(--space-3);
  }

  div :global(:is(ul, ol)) {
    padding-left: 1.25rem;
  }
</style>
