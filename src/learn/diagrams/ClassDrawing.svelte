<!-- @component A class diagram, with its key and the same in words. -->
<script lang="ts">
  import Icon from '../../ui/components/Icon.svelte';
  import type { ClassOutline } from '../source/class-outline.ts';
  import { memberInWords } from './class-box.ts';
  import { layOutClasses } from './class-layout.ts';
  import type { ClassModel } from './class-model.ts';
  import ClassShape from './ClassShape.svelte';
  import DiagramKey from './DiagramKey.svelte';
  import { exportSvg } from './export-svg.ts';
  import { remScale } from './lettering.ts';
  import RelationLine from './RelationLine.svelte';
  import { relationInWords } from './relations.ts';

  interface Props {
    model: ClassModel;
    /** What it is a diagram of. */
    subject: string;
    hasMembers: boolean;
    /** Fills its parent's width and height, with no controls, as on a slide. */
    fit?: boolean;
    onopen: (outline: ClassOutline) => void;
  }

  /** Smaller than this, the type cannot be read, so the drawing scrolls instead. */
  const SMALLEST_SCALE = 0.75;

  const { model, subject, hasMembers, fit = false, onopen }: Props = $props();

  let room = $state({ width: 0, height: 0 });
  let wantsMembers = $derived(hasMembers);
  let fitsWhole = $state(false);
  let highlighted = $state<string>();
  let drawing = $state<SVGSVGElement>();

  const scaleToFill = (size: { width: number; height: number }) =>
    Math.min(room.width / size.width, room.height / size.height);
  const detailed = $derived(layOutClasses(model, wantsMembers));
  /** A slide cannot scroll, so it gives up the members before it gives up being legible. */
  const showsMembers = $derived(wantsMembers && (!fit || scaleToFill(detailed) >= SMALLEST_SCALE));
  const layout = $derived(showsMembers === wantsMembers ? detailed : layOutClasses(model, false));
  const { width, height, boxes, relations } = $derived(layout);
  const title = $derived(`Class diagram: ${subject}`);
  const fittingScale = $derived(Math.min(remScale(), room.width / width));
  const scale = $derived.by(() => {
    if (fit) return Math.min(1.5 * remScale(), scaleToFill(layout));
    return fitsWhole ? fittingScale : Math.max(SMALLEST_SCALE, fittingScale);
  });

  function sentenceOn({ name, kind }: ClassOutline): string {
    const related = model.relations.filter(({ from }) => from === name).map(relationInWords);
    const does = related.length > 0 ? ` It ${new Intl.ListFormat('en-GB').format(related)}.` : '';
    return `${name} is ${kind === 'class' ? 'a' : 'an'} ${kind}.${does}`;
  }

  function centre(element: HTMLElement) {
    element.scrollLeft = (width * scale - room.width) / 2;
  }

  function save() {
    const description = model.classes.map(({ outline }) => sentenceOn(outline)).join('\n');
    if (drawing) exportSvg([drawing], `Class diagram of ${subject}`, description);
  }
</script>

<figure class={['stack tight', { fit }]} aria-label={title}>
  {#if !fit}
    <div class="row tight">
      <button type="button" class="chip" aria-pressed={showsMembers} onclick={() => (wantsMembers = !wantsMembers)}>
        Members
      </button>
      {#if fittingScale < SMALLEST_SCALE}
        <button type="button" class="chip" aria-pressed={fitsWhole} onclick={() => (fitsWhole = !fitsWhole)}>
          Fit
        </button>
      {/if}
      <button type="button" class="button small quiet" onclick={save}><Icon name="download" /> Save as SVG</button>
    </div>
  {/if}
  <div class="room" bind:clientWidth={room.width} bind:clientHeight={room.height} {@attach centre}>
    <svg
      bind:this={drawing}
      viewBox="0 0 {width} {height}"
      width={Math.floor(width * scale)}
      height={Math.floor(height * scale)}
      role="group"
      aria-label={title}
    >
      <g aria-hidden="true">
        {#each relations as { kind, from, to, points, isMany } (`${from} ${to}`)}
          <RelationLine {kind} {points} {isMany} isLit={highlighted === from || highlighted === to} />
        {/each}
      </g>
      {#each boxes as box (box.outline.name)}
        <ClassShape
          {box}
          onopen={() => onopen(box.outline)}
          onattention={(hasIt) => (highlighted = hasIt ? box.outline.name : undefined)}
        />
      {/each}
    </svg>
  </div>
  <DiagramKey {relations} />
  <details hidden={fit}>
    <summary>This diagram in words</summary>
    <ul class="list">
      {#each model.classes as { outline, isGuest } (outline.name)}
        {const members = $derived(outline.members.filter(({ access, kind }) => access !== 'private' && kind !== 'set'))}
        <li>
          <p>{sentenceOn(outline)} <span class="muted">{outline.summary}</span></p>
          {#if showsMembers && !isGuest}
            <p class="muted small"><code>{members.map(memberInWords).join('; ')}</code></p>
          {/if}
        </li>
      {/each}
    </ul>
  </details>
</figure>

<style>
  .room {
    overflow-x: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius-lg);
    background: var(--paper);
  }

  svg {
    display: block;
    margin-inline: auto;
  }

  .fit {
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    height: 100%;
  }

  .fit .room {
    display: grid;
    place-content: center;
    overflow: hidden;
    border: 0;
  }
</style>
