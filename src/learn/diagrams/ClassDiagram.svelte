<!-- @component The class diagram of one concept, drawn from the source that this build was made from. -->
<script lang="ts">
  import Icon from '../../ui/components/Icon.svelte';
  import type { ClassOutline } from '../source/class-outline.ts';
  import SourceDialog from '../source/SourceDialog.svelte';
  import { memberInWords } from './class-box.ts';
  import { layOutClasses } from './class-layout.ts';
  import { classModel, OVERVIEW } from './class-model.ts';
  import ClassShape from './ClassShape.svelte';
  import DiagramKey from './DiagramKey.svelte';
  import { exportSvg } from './export-svg.ts';
  import RelationLine from './RelationLine.svelte';
  import { relationInWords } from './relations.ts';

  /** Smaller than this, the type cannot be read, so the drawing scrolls instead. */
  const SMALLEST_SCALE = 0.75;

  const { concept }: { concept: string } = $props();

  let roomWidth = $state(0);
  let showsMembers = $derived(concept !== OVERVIEW);
  let fitsWhole = $state(false);
  let opened = $state.raw<ClassOutline>();
  let attended = $state<string>();
  let drawing = $state<SVGSVGElement>();

  const model = $derived(classModel(concept));
  const { width, height, boxes, relations } = $derived(layOutClasses(model, showsMembers));
  const title = $derived(`Class diagram: ${concept}`);
  const fittingScale = $derived(Math.min(1, roomWidth / width));
  const scale = $derived(fitsWhole ? fittingScale : Math.max(SMALLEST_SCALE, fittingScale));

  function sentenceOn({ name, kind }: ClassOutline): string {
    const related = model.relations.filter(({ from }) => from === name).map(relationInWords);
    const does = related.length > 0 ? ` It ${new Intl.ListFormat('en-GB').format(related)}.` : '';
    return `${name} is ${kind === 'class' ? 'a' : 'an'} ${kind}.${does}`;
  }

  function centre(room: HTMLElement) {
    room.scrollLeft = (width * scale - roomWidth) / 2;
  }

  function save() {
    const description = model.classes.map(({ outline }) => sentenceOn(outline)).join('\n');
    if (drawing) exportSvg([drawing], `Class diagram of ${concept}`, description);
  }
</script>

{#if boxes.length === 0}
  <p class="notice warn">There is no diagram called “{concept}”.</p>
{:else}
  <figure class="stack tight" aria-label={title}>
    <div class="row tight">
      <button type="button" class="chip" aria-pressed={showsMembers} onclick={() => (showsMembers = !showsMembers)}>
        Members
      </button>
      {#if fittingScale < SMALLEST_SCALE}
        <button type="button" class="chip" aria-pressed={fitsWhole} onclick={() => (fitsWhole = !fitsWhole)}>
          Fit
        </button>
      {/if}
      <button type="button" class="button small quiet" onclick={save}><Icon name="download" /> Save as SVG</button>
    </div>
    <div class="room" bind:clientWidth={roomWidth} {@attach centre}>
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
            <RelationLine {kind} {points} {isMany} isLit={attended === from || attended === to} />
          {/each}
        </g>
        {#each boxes as box (box.outline.name)}
          <ClassShape
            {box}
            onopen={() => (opened = box.outline)}
            onattention={(hasIt) => (attended = hasIt ? box.outline.name : undefined)}
          />
        {/each}
      </svg>
    </div>
    <DiagramKey {relations} />
    <details>
      <summary>This diagram in words</summary>
      <ul class="list">
        {#each model.classes as { outline, isGuest } (outline.name)}
          {const members = $derived(
            outline.members.filter(({ access, kind }) => access !== 'private' && kind !== 'set'),
          )}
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
{/if}

{#if opened}<SourceDialog path={opened.path} line={opened.line} onclose={() => (opened = undefined)} />{/if}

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
</style>
