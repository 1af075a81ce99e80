<!-- @component Boxes and arrows for live objects. What differs from `earlier` is marked. A parent may set `--diagram-max-height`. -->
<script lang="ts">
  import Icon from '../../../ui/components/Icon.svelte';
  import type { ClassOutline } from '../../source/class-outline.ts';
  import { outlineNamed } from '../../xray/recording/known-classes.ts';
  import { canSaveFiles, exportSvg } from '../export-svg.ts';
  import { remScale } from '../lettering.ts';
  import { boxInWords, type ObjectGraph } from './object-graph.ts';
  import { layOutObjects } from './object-layout.ts';
  import ObjectShape from './ObjectShape.svelte';

  interface Props {
    graph: ObjectGraph;
    earlier?: ObjectGraph;
    /** How many objects are drawn until the reader asks for all. */
    atFirst?: number;
    /** A learner's classes, where the X-ray does not know them already. */
    outlines?: readonly ClassOutline[];
  }

  /** Smaller than this, the type cannot be read, so the drawing scrolls instead. */
  const SMALLEST_SCALE = 0.75;

  const { graph, earlier, atFirst = 24, outlines = [] }: Props = $props();
  const findOutline = (name: string) => outlines.find((outline) => outline.name === name) ?? outlineNamed(name);

  let pixels = $state(0);
  let showsAll = $state(false);
  let inWords = $state(false);
  let highlighted = $state<string>();
  let drawing = $state<SVGSVGElement>();

  const roomWidth = $derived(pixels / remScale());
  const most = $derived(showsAll ? Infinity : atFirst);
  const { width, height, boxes, references } = $derived(
    layOutObjects(graph, { most, earlier, findOutline }, roomWidth),
  );
  const scale = $derived(Math.max(SMALLEST_SCALE, Math.min(1, roomWidth / width)) / 16);
  const sentences = $derived([...graph.scopes, ...graph.objects].map(boxInWords));

  /** Pointing at a box, or tapping it, picks out its arrows. */
  function highlight({ target }: PointerEvent) {
    highlighted = (target as Element).closest<SVGElement>('[data-box]')?.dataset.box;
  }

  /** Scrolls this box alone, where `scrollIntoView` would move the page as well. */
  function revealChange(room: HTMLElement) {
    const changed = boxes.find(({ isScope, lines }) => !isScope && lines.some(({ isChanged }) => isChanged));
    if (changed) room.scrollTop = changed.y * scale * 16 * remScale() - room.clientHeight / 4;
  }

  function save() {
    if (drawing) exportSvg([drawing], 'Object diagram', sentences.join('\n'));
  }
</script>

<figure class="stack tight" aria-label="Object diagram">
  <!-- A box that scrolls must take focus, or a keyboard could not scroll it. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="room" role="group" aria-label="Drawing" tabindex="0" bind:clientWidth={pixels} {@attach revealChange}>
    <svg
      bind:this={drawing}
      viewBox="0 0 {width} {height}"
      style:width="{Math.floor(width * scale * 100) / 100}rem"
      aria-hidden="true"
      onpointerover={highlight}
      onmouseleave={() => (highlighted = undefined)}
    >
      {#each boxes as placed (placed.box.id)}<ObjectShape {placed} isLit={placed.box.id === highlighted} />{/each}
      {#each references as { from, to, path, head, isChanged }, index (index)}
        <g class={['reference', { fresh: isChanged, lit: highlighted === from || highlighted === to }]}>
          <path d={path} /><path class="head" d={head} />
        </g>
      {/each}
    </svg>
  </div>

  {#if graph.objects.length > atFirst}
    <div>
      <button type="button" class="chip" aria-pressed={showsAll} onclick={() => (showsAll = !showsAll)}>
        Draw all {graph.objects.length} objects
      </button>
    </div>
  {/if}
  {#if graph.isCutShort}
    <p class="muted small">There are more objects than these {graph.objects.length}, which are the nearest.</p>
  {/if}
  <details bind:open={inWords}>
    <summary>Key, and this diagram in words</summary>
    {#if inWords}
      <div class="stack tight small">
        <p class="muted">
          An arrow is a reference. A <strong>shared</strong> object has more than one, so a change through one is seen
          through all. <strong>◆</strong> marks a part that an object owns: its own collection, or an object of a kind
          that it makes, which nothing else here refers to. A
          <strong>frozen</strong> object’s public fields cannot be changed, though the objects that they refer to may be.
          Colour marks what has just changed.
        </p>
        <ul class="plain" aria-label="Objects">
          {#each sentences as sentence, index (index)}<li>{sentence}</li>{/each}
        </ul>
        {#if canSaveFiles()}
          <div>
            <button type="button" class="button small" onclick={save}><Icon name="download" /> Save as SVG</button>
          </div>
        {/if}
      </div>
    {/if}
  </details>
</figure>

<style>
  figure {
    min-width: 0;
    margin: 0;
  }

  .room {
    max-height: var(--diagram-max-height, none);
    overflow: auto;
    border-radius: var(--radius);
    outline-offset: -2px;
    background: var(--paper);
  }

  svg {
    display: block;
    max-width: none;
  }

  .reference {
    --pen: var(--line-strong);
    fill: none;
    stroke: var(--pen);
    stroke-width: 1.25;
    pointer-events: none;
  }

  .fresh {
    --pen: var(--accent);
    stroke-width: 2;
  }

  .lit {
    --pen: var(--focus);
    stroke-width: 2;
  }

  .head {
    fill: var(--pen);
    stroke: none;
  }

  summary {
    color: var(--ink-soft);
    font-size: var(--text-sm);
  }

  li {
    padding-block: var(--space-1);
    overflow-wrap: anywhere;
    font: var(--text-xs) / 1.5 var(--font-mono);
  }
</style>
