<!-- @component One box of an object diagram: an object and its fields, or a call and its variables. -->
<script lang="ts">
  import { HEAD_HEIGHT, middleOfLine, PADDING, SLOT_HEIGHT } from './object-box.ts';
  import type { PlacedObject } from './object-layout.ts';

  const { placed, isLit }: { placed: PlacedObject; isLit: boolean } = $props();
  const { box, isScope, isNew, title, tags, lines, x, y, width, height } = $derived(placed);
  const radius = $derived(isScope ? 2 : 8);
</script>

<g class={{ scope: isScope, frozen: box.isFrozen, lit: isLit }} transform="translate({x} {y})" data-box={box.id}>
  <rect class="head" {width} {height} rx={radius} />
  <rect class="body" y={HEAD_HEIGHT} {width} height={height - HEAD_HEIGHT} rx={radius} />
  <rect class="body" y={HEAD_HEIGHT} {width} height={radius} />
  <text class="title" x={PADDING} y="17">{title}<title>{box.title}</title></text>
  <text class="tags" x={width - PADDING} y="17">{tags}</text>
  {#each lines as { slot, name, text, target, isChanged, isOwner }, index (index)}
    <g transform="translate(0 {middleOfLine(index)})">
      <title>{slot.name}: {slot.text}</title>
      {#if isChanged}<rect class="changed" y={-SLOT_HEIGHT / 2} {width} height={SLOT_HEIGHT} />{/if}
      <text class="name" x={PADDING} y="4">{name}</text>
      {#if isOwner}
        <path class="dot" d="M{width - PADDING - 11} 0l6 -5 6 5 -6 5z" />
      {:else if target}
        <circle class="dot" cx={width - PADDING - 4} r="3" />
      {:else}
        <text class="value" x={width - PADDING} y="4">{text}</text>
      {/if}
    </g>
  {/each}
  {#if box.omitted > 0 || lines.length === 0}
    <text class="aside" x={PADDING} y={middleOfLine(lines.length) + 4}>
      {box.omitted > 0 ? `and ${box.omitted} more` : isScope ? 'no variables' : 'empty'}
    </text>
  {/if}
  <rect class={['edge', { new: isNew }]} {width} {height} rx={radius} />
</g>

<style>
  .head {
    fill: var(--brand-soft);
  }

  .scope .head {
    fill: var(--sunken);
  }

  .frozen .head {
    fill: var(--info-soft);
  }

  .body {
    fill: var(--surface);
  }

  .changed {
    fill: var(--warn-soft);
  }

  .edge {
    fill: none;
    stroke: var(--line-strong);
  }

  .edge.new {
    stroke: var(--accent);
    stroke-width: 2;
  }

  .lit .edge {
    stroke: var(--focus);
    stroke-width: 2.5;
  }

  .dot {
    fill: var(--ink-soft);
  }

  text {
    fill: var(--ink);
    font: 12px var(--font-mono);
    font-variant-ligatures: none;
    white-space: pre;
  }

  .title {
    font-weight: 700;
  }

  .name,
  .aside {
    fill: var(--ink-soft);
  }

  .aside {
    font-style: italic;
    white-space: normal;
  }

  .tags {
    fill: var(--info);
    font-size: 11px;
  }

  .tags,
  .value {
    text-anchor: end;
  }
</style>
