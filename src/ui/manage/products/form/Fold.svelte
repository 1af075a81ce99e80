<!-- @component A card that a phone shows as one line until it is tapped. A wide screen has room to show it open. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from '../../../components/Icon.svelte';

  interface Props {
    title: string;
    /** What it holds now, shown while it is closed. */
    summary?: string;
    text?: string;
    children: Snippet;
  }

  const { title, summary, text, children }: Props = $props();
  const id = $props.id();
  let open = $state(matchMedia('(min-width: 48rem)').matches);
</script>

<section class="card" aria-labelledby={id}>
  <details bind:open>
    <summary>
      <h2 {id}>{title}</h2>
      <span class="one-line muted small">{open ? '' : summary}</span>
      <Icon name={open ? 'chevron-up' : 'chevron-down'} size={18} />
    </summary>
    <div class="stack">
      {#if text}<p class="muted small">{text}</p>{/if}
      {@render children()}
    </div>
  </details>
</section>

<style>
  section {
    --inset: clamp(1rem, 2vw, 1.25rem);
    padding: 0;
  }

  summary {
    display: flex;
    gap: var(--space-3);
    align-items: center;
    padding: var(--space-3) var(--inset);
    border-radius: var(--radius-lg);
    font-weight: inherit;
    list-style: none;
  }

  summary::-webkit-details-marker {
    display: none;
  }

  h2 {
    flex: none;
  }

  span {
    flex: 1;
    width: 0;
    text-align: end;
  }

  div {
    padding: 0 var(--inset) var(--inset);
  }

  /* Closed cards stand close together, as one list. */
  :global(section:has(> details:not([open]))) + section:has(> details:not([open])) {
    margin-top: calc(-1 * var(--space-2));
  }
</style>
