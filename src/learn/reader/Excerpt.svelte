<!-- @component Lines of the shop's real source, which the build cut from the file. -->
<script lang="ts">
  import Lazy from '../../ui/components/Lazy.svelte';
  import type { ExcerptLine } from '../course/lesson.ts';
  import { SHOWN_LAYERS } from '../source/layers.ts';
  import Code from './Code.svelte';

  const { path, lines }: { path: string; lines: ExcerptLine[] } = $props();
  const canBeOpened = $derived(SHOWN_LAYERS.some((layer) => path.startsWith(`src/${layer}/`)));
  const loadDialog = () => import('../source/SourceDialog.svelte');
  let isOpen = $state(false);
</script>

<figure class="listing">
  <figcaption>
    <code class="muted">{path}</code>
    {#if canBeOpened}<button class="button quiet small" onclick={() => (isOpen = true)}>Whole file</button>{/if}
  </figcaption>
  <Code html={lines.map(({ html }) => html).join('\n')} numbers={lines.map(({ number }) => number)} />
</figure>

{#if isOpen}
  <Lazy load={loadDialog} props={{ path, line: lines[0]?.number, onclose: () => (isOpen = false) }} />
{/if}

<style>
  figcaption {
    display: flex;
    align-items: center;
    justify-content: space-between;
    min-height: var(--target);
    padding-inline: var(--space-4) var(--space-1);
    border-bottom: 1px solid var(--line);
  }

  code {
    overflow-wrap: anywhere;
    font-size: var(--text-xs);
  }

  button {
    flex: none;
  }
</style>
