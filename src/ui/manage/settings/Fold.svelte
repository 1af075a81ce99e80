<!-- @component A row of the settings page that opens with a tap. A link can open it too, with `?open=<name>`. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from '../../components/Icon.svelte';
  import { useRouter } from '../../routing/router.svelte.ts';

  interface Props {
    name: string;
    title: string;
    /** What is inside, in a few words. */
    about: string;
    children: Snippet;
  }

  const { name, title, about, children }: Props = $props();
  const router = useRouter();

  function openWhenLinked(details: HTMLDetailsElement) {
    if (router.route.query.get('open') !== name) return;
    details.open = true;
    requestAnimationFrame(() => details.scrollIntoView());
  }
</script>

<li>
  <details {@attach openWhenLinked}>
    <summary class="entry">
      <span class="grow"><strong>{title}</strong> <span class="muted small">{about}</span></span>
      <Icon name="chevron-down" size={18} />
    </summary>
    <div class="inside stack">{@render children()}</div>
  </details>
</li>

<style>
  summary {
    font-weight: 400;
  }

  summary::-webkit-details-marker {
    display: none;
  }

  [open] > summary > :global(svg) {
    rotate: 180deg;
  }

  .inside {
    padding: var(--space-2) var(--space-4) var(--space-5);
  }
</style>
