<!-- @component One class's box in a class diagram. It is a button that opens the class's source. -->
<script lang="ts">
  import { LINE_HEIGHT, PADDING } from './class-box.ts';
  import type { PlacedBox } from './class-layout.ts';

  interface Props {
    box: PlacedBox;
    onopen: () => void;
    /** Told when the pointer or the focus arrives, and when it leaves. */
    onattention: (hasIt: boolean) => void;
  }

  const { box, onopen, onattention }: Props = $props();
  const { outline, width, height, headHeight, note } = $derived(box);

  function openByKey(event: KeyboardEvent) {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    onopen();
  }
</script>

<g class={box.isGuest ? 'guest' : outline.kind} transform="translate({box.x} {box.y})">
  <g aria-hidden="true">
    <rect class="head" {width} {height} rx="8" />
    {#if box.sections.length > 0}
      <path class="body" d="M0 {headHeight}H{width}V{height - 8}q0 8 -8 8H8q-8 0 -8 -8z" />
    {/if}
    {#if note}<text class="note" x={width / 2} y="19">{note}</text>{/if}
    <text class="name" x={width / 2} y={note ? 38 : 27}>{outline.name}</text>
    {#each box.sections as { top, lines } (top)}
      <path class="rule" d="M0 {top}H{width}" />
      {#each lines as { text, isAbstract, isAside }, index (index)}
        <text class={{ promised: isAbstract, aside: isAside }} x={PADDING} y={top + 1 + (index + 1) * LINE_HEIGHT}>
          {text}
        </text>
      {/each}
    {/each}
  </g>
  <rect
    class="edge"
    {width}
    {height}
    rx="8"
    role="button"
    tabindex="0"
    aria-label="{outline.name}, {outline.kind}: open its source"
    onclick={onopen}
    onkeydown={openByKey}
    onpointerenter={() => onattention(true)}
    onpointerleave={() => onattention(false)}
    onfocus={() => onattention(true)}
    onblur={() => onattention(false)}
  >
    <title>{outline.summary || outline.name}</title>
  </rect>
</g>

<style>
  .head {
    fill: var(--brand-soft);
  }

  .abstract .head {
    fill: var(--warn-soft);
  }

  .interface .head {
    fill: var(--info-soft);
  }

  .guest .head {
    fill: var(--sunken);
  }

  .body {
    fill: var(--surface);
  }

  .rule {
    stroke: var(--line);
  }

  .edge {
    outline: none;
    fill: none;
    stroke: var(--line-strong);
    cursor: pointer;
    pointer-events: all;
  }

  .edge:is(:hover, :focus-visible) {
    stroke: var(--focus);
    stroke-width: 2.5;
  }

  text {
    fill: var(--ink);
    font: 12px var(--font-mono);
    font-variant-ligatures: none;
  }

  .name {
    font-size: 14px;
    font-weight: 700;
  }

  .name,
  .note {
    text-anchor: middle;
  }

  .note,
  .aside {
    fill: var(--ink-soft);
  }

  .promised {
    font-style: italic;
  }
</style>
