<!-- @component A drawing with a list of buttons laid over it, one to a row. The list says in words what is drawn. -->
<script lang="ts" generics="Call extends Message">
  import { exportSvg } from '../../diagrams/export-svg.ts';
  import { remScale } from '../../diagrams/lettering.ts';
  import type { Message, Trace } from '../recording/trace.ts';
  import { layOutSequence, LEAN_DEGREES, ROW_HEIGHT } from './sequence-layout.ts';
  import SequenceArrow from './SequenceArrow.svelte';
  import type { Step } from './story.ts';
  import { stepInWords } from './wording.ts';

  interface Props {
    trace: Pick<Trace, 'origin'>;
    steps: readonly Step<Call>[];
    current?: Call;
    opened?: ReadonlySet<Call>;
    /** Shows the list's words instead of the drawing. */
    inWords?: boolean;
    onchoose: (call: Call) => void;
    ontoggle?: (call: Call) => void;
  }

  const { trace, steps, current, opened, inWords = false, onchoose, ontoggle }: Props = $props();

  let room: HTMLElement;
  let pixels = $state(400);
  const scale = $derived(pixels > 0 ? remScale() : 1);
  const { width, headHeight, lifelines, arrows } = $derived(layOutSequence(trace, steps, pixels / scale));
  const height = $derived(arrows.length * ROW_HEIGHT + 8);

  export function save(title: string) {
    const description = steps.map((step) => stepInWords(step, trace)).join('\n');
    exportSvg([...room.querySelectorAll('svg')], `Sequence diagram of ${title}`, description);
  }

  $effect(() => {
    if (current) room.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' });
  });
</script>

<div
  class={['room', { 'in-words': inWords }]}
  style:--head="{headHeight * scale}px"
  bind:this={room}
  bind:clientWidth={pixels}
>
  <svg
    class="heads"
    viewBox="0 0 {width} {headHeight}"
    width={width * scale}
    height={headHeight * scale}
    aria-hidden="true"
  >
    {#each lifelines as { name, layer, x } (name)}
      <g class={layer} transform="translate({x} {headHeight - 7})">
        <circle r="5" />
        <text x="9" y="1" transform="rotate({-LEAN_DEGREES})">{name}</text>
      </g>
    {/each}
  </svg>
  <div class="rows" style:--width="{width * scale}px" style:--row="{ROW_HEIGHT * scale}px">
    <svg viewBox="0 0 {width} {height}" width={width * scale} height={height * scale} aria-hidden="true">
      {#each lifelines as { name, x } (name)}<path class="lifeline" d="M{x} 0V{height}" />{/each}
      {#each arrows as { step, to, top, end } (step.call)}
        {const start = $derived(top + ROW_HEIGHT / 2 - 3)}
        <rect class={to.layer} x={to.x - 2.5} y={start} width="5" height={Math.max(10, end - start - 15)} rx="3" />
      {/each}
      {#each arrows as arrow (arrow.step.call)}<SequenceArrow {arrow} />{/each}
    </svg>
    <ol class="plain" aria-label="Calls, in order">
      {#each steps as step (step.call)}
        {const { call, hidden } = $derived(step)}
        <li aria-current={call === current ? 'step' : undefined}>
          <button type="button" class="step" onclick={() => onchoose(call)}>
            <span class={{ 'visually-hidden': !inWords }}>{stepInWords(step, trace)}</span>
          </button>
          {#if opened && ontoggle && (hidden > 0 || opened.has(call))}
            <button type="button" class="expander" aria-expanded={opened.has(call)} onclick={() => ontoggle(call)}>
              <span class="badge">{opened.has(call) ? '−' : `+${hidden}`}</span>
              <span class="visually-hidden">calls inside {call.className}.{call.name}</span>
            </button>
          {/if}
        </li>
      {/each}
    </ol>
  </div>
  <p class="muted small">
    Time runs down the page. Choose a call to see its code{#if ontoggle}, or its <strong>+</strong> to see the calls inside
      it{/if}.
    {#if !inWords}An open arrowhead is a call that answers later, through <code>await</code>{#if ontoggle}; a dashed
        loop is an event{/if}.{/if}
  </p>
</div>

<style>
  .room {
    position: relative;
    height: 100%;
    overflow: auto;
    overscroll-behavior: contain;
    scrollbar-gutter: stable;
    scrollbar-width: thin;
    background: var(--paper);
  }

  svg {
    display: block;
  }

  .heads {
    z-index: 1;
    top: 0;
    background: var(--paper);
    box-shadow: 0 1px var(--line);
  }

  @container (min-height: 20rem) {
    .room:not(.in-words) {
      scroll-padding-top: var(--head);
    }

    .heads {
      position: sticky;
    }
  }

  g,
  rect {
    fill: var(--line-strong);
  }

  .app {
    fill: var(--chart-4);
  }

  .domain {
    fill: var(--chart-1);
  }

  .adapters {
    fill: var(--chart-3);
  }

  .learner {
    fill: var(--chart-5);
  }

  rect {
    opacity: 0.28;
  }

  text {
    fill: var(--ink);
    font: 600 12px var(--font-mono);
  }

  .lifeline {
    stroke: var(--line);
    stroke-dasharray: 4 3;
  }

  .rows {
    position: relative;
    width: var(--width);
  }

  ol {
    position: absolute;
    inset: 0;
  }

  li {
    position: relative;
    display: flex;
    min-height: var(--row);
    box-shadow: 0 1px color-mix(in srgb, var(--line) 55%, transparent);
  }

  li:hover {
    background: color-mix(in srgb, var(--ink) 5%, transparent);
  }

  li[aria-current] {
    background: color-mix(in srgb, var(--chart-3) 16%, transparent);
    box-shadow: inset 3px 0 var(--accent);
  }

  button {
    padding: 0;
    border: 0;
    outline-offset: -2px;
    background: none;
  }

  .step {
    flex: 1;
    overflow-wrap: anywhere;
    font-size: var(--text-sm);
    text-align: left;
  }

  .expander {
    position: sticky;
    right: 0;
    width: var(--target);
  }

  .badge {
    padding-inline: var(--space-2);
  }

  p {
    position: sticky;
    left: 0;
    padding: var(--space-2) var(--space-4) var(--space-4);
  }

  .in-words svg {
    display: none;
  }

  .in-words :is(.rows, ol) {
    position: static;
    width: auto;
  }

  .in-words .step {
    padding: var(--space-2) var(--space-4);
  }
</style>
