<!-- @component Highlighted code. Long lines wrap, since half a laptop's screen is narrower than the source. -->
<script lang="ts">
  import { hangingIndent } from '../source/hanging-indent.ts';
  import Html from './Html.svelte';

  const { html, numbers }: { html: string; numbers?: (number | undefined)[] } = $props();
</script>

<div class={['code syntax', { numbered: numbers }]}>
  {#each html.split('\n') as line, index (index)}
    <code data-line={numbers?.[index]} style:--hang={hangingIndent(line.replace(/<.*?>/g, ''))}>
      <Html html={line || '<br>'} />
    </code>
  {/each}
</div>

<style>
  code {
    position: relative;
    display: block;
    padding-left: var(--hang);
    text-indent: calc(-1 * var(--hang));
  }

  .numbered code {
    margin-left: 3.5ch;
  }

  [data-line]::before {
    position: absolute;
    right: calc(100% + 1.5ch);
    color: var(--ink-soft);
    content: attr(data-line) / '';
    text-indent: 0;
    white-space: nowrap;
  }
</style>
