<!-- @component TypeScript in colour, with one line picked out. A parent may set `--source-max-height`. -->
<script lang="ts">
  import { highlight } from './highlight.ts';
  import './syntax.css';

  interface Props {
    code: string;
    /** What a screen reader calls it: usually the file's path. */
    label: string;
    /** The line to pick out and scroll to. */
    mark?: number;
    /** The first and last of the lines to shade. */
    range?: readonly [number, number];
  }

  const { code, label, mark, range }: Props = $props();
  const lines = $derived(highlight(code.trimEnd()));

  /** Scrolls this box alone, where `scrollIntoView` would move the page as well. */
  function revealMark(box: HTMLElement) {
    if (mark === undefined || lines.length === 0) return;
    const frame = requestAnimationFrame(() => {
      const line = box.querySelector<HTMLElement>('.marked');
      if (line) box.scrollTop = line.offsetTop - box.clientHeight / 4;
    });
    return () => cancelAnimationFrame(frame);
  }
</script>

<!-- A box that scrolls must take focus, or a keyboard could not scroll it. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="source syntax" role="group" aria-label={label} tabindex="0" {@attach revealMark}>
  <code>
    {#each lines as tokens, index (index)}
      {const number = $derived(index + 1)}
      <div
        class={{ marked: number === mark, shaded: range && number >= range[0] && number <= range[1] }}
        aria-current={number === mark ? 'location' : undefined}
        data-line={number}
      >
        {#each tokens as { text, style }, place (place)}<span class={style}>{text}</span>{:else}<br />{/each}
      </div>
    {/each}
  </code>
</div>

<style>
  .source {
    position: relative;
    max-height: var(--source-max-height, none);
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
  }

  code {
    display: block;
    padding-block: 0.6em;
    font-size: 0.8125em;
    font-variant-ligatures: none;
    line-height: 1.6;
  }

  /* A long line wraps, and carries on well clear of the line numbers. */
  code div {
    padding-inline: calc(1em + 10ch) 1em;
    overflow-wrap: anywhere;
    text-indent: -10ch;
  }

  span {
    white-space: pre-wrap;
  }

  code div::before {
    display: inline-block;
    width: 3ch;
    margin: 0 1.5ch 0 -0.5ch;
    color: var(--ink-soft);
    content: attr(data-line) / '';
    text-align: right;
    text-indent: 0;
  }

  .shaded {
    background: var(--sunken);
  }

  .marked {
    background: var(--warn-soft);
    box-shadow: inset 3px 0 var(--accent);
  }
</style>
