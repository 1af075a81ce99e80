<!-- @component Code that a learner wrote, highlighted and numbered. It is only ever text, unlike what `Code` takes. -->
<script lang="ts">
  import { highlight } from '../source/highlight.ts';

  const { code }: { code: string } = $props();
  const MOST_CHARACTERS = 50_000;
</script>

<div class="listing code syntax">
  {#each highlight(code.slice(0, MOST_CHARACTERS).trimEnd()) as tokens, index (index)}
    <code data-line={index + 1}>
      {#each tokens as { text, style }, place (place)}<span class={style}>{text}</span>{/each}
    </code>
  {/each}
</div>
{#if code.length > MOST_CHARACTERS}<p class="muted small">Only the first 50,000 characters are shown.</p>{/if}

<style>
  code {
    display: block;
    padding-left: 5ch;
  }

  code::before {
    display: inline-block;
    width: 3.5ch;
    margin-inline: -5ch 1.5ch;
    color: var(--ink-soft);
    content: attr(data-line) / '';
    text-align: right;
  }
</style>
