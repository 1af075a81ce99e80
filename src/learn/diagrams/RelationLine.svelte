<!-- @component One line of a class diagram, with the ends that UML gives its kind. -->
<script lang="ts">
  import type { Point } from '@dagrejs/dagre';
  import type { Relation } from './relations.ts';

  interface Props {
    kind: Relation['kind'];
    points: readonly Point[];
    isMany?: boolean;
    isLit?: boolean;
  }

  const { kind, points, isMany = false, isLit = false }: Props = $props();

  /** Rounds each corner, by curving from the middle of one stretch to the middle of the next. */
  const path = $derived(
    points
      .map(({ x, y }, index) => {
        const next = points[index + 1];
        if (index === 0) return next ? `M${x} ${y}L${(x + next.x) / 2} ${(y + next.y) / 2}` : '';
        return next ? `Q${x} ${y} ${(x + next.x) / 2} ${(y + next.y) / 2}` : `L${x} ${y}`;
      })
      .join(''),
  );

  /** Moves to an end of the line, and turns so that the line runs off to the right. */
  function atEnd([end, next]: readonly Point[]): string {
    if (!end || !next) return '';
    return `translate(${end.x} ${end.y}) rotate(${(Math.atan2(next.y - end.y, next.x - end.x) * 180) / Math.PI})`;
  }

  const target = $derived(atEnd(points.toReversed()));
</script>

<g class={[kind, { lit: isLit }]}>
  <path class="line" d={path} />
  {#if kind === 'extends' || kind === 'implements'}
    <path class="hollow" d="M0 0 13 -7v14z" transform={target} />
  {:else}
    <path d="M9 -5 0 0 9 5" transform={target} />
  {/if}
  {#if kind === 'owns' || kind === 'has'}
    <path class={kind === 'owns' ? 'solid' : 'hollow'} d="M0 0 8 -5 16 0 8 5z" transform={atEnd(points)} />
  {/if}
  {#if isMany}<text x="12" y="-3" transform={target}>*</text>{/if}
</g>

<style>
  g {
    fill: none;
    stroke: var(--line-strong);
    stroke-linejoin: round;
    stroke-width: 1.25;
  }

  .lit {
    stroke: var(--accent);
    stroke-width: 2;
  }

  .implements .line {
    stroke-dasharray: 7 4;
  }

  .uses .line {
    stroke-dasharray: 2 4;
  }

  .hollow {
    fill: var(--paper);
  }

  .solid {
    fill: var(--line-strong);
  }

  text {
    fill: var(--ink);
    stroke: none;
    font: 15px var(--font-mono);
  }
</style>
