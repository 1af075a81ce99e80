<!-- @component One call in a sequence diagram: what was asked above the arrow, and the answer below it. -->
<script lang="ts">
  import { ROW_HEIGHT, type Arrow } from './sequence-layout.ts';

  const { arrow }: { arrow: Arrow } = $props();
  const { from, to, labelX, label, step } = $derived(arrow);

  const y = ROW_HEIGHT / 2;
  const isLoop = $derived(from === to);
  const way = $derived(to.x > from.x ? 1 : -1);
  const tip = $derived({ x: to.x - 4 * way, y: isLoop ? y + 3 : y });
</script>

<g class={[step.call.kind, { threw: step.call.outcome?.threw }]} transform="translate(0 {arrow.top})">
  <text x={labelX} y={y - 7}>
    <tspan class="soft">{label[0]}</tspan><tspan class="method">{label[1]}</tspan>{label[2]}
  </text>
  <text class="soft outcome" x={arrow.outcomeX} y={y + 16}>{arrow.outcome}</text>
  <path class="shaft" d={isLoop ? `M${from.x} ${y - 3}h26a3 3 0 0 1 0 6H${tip.x}` : `M${from.x} ${y}H${tip.x}`} />
  <path
    class={['head', { open: step.call.isAsync }]}
    d="M{tip.x - 7 * way} {tip.y - 3.5}l{7 * way} 3.5 {-7 * way} 3.5"
  />
</g>

<style>
  g {
    --pen: var(--ink);
  }

  .event {
    --pen: var(--accent);
  }

  .threw {
    --pen: var(--bad);
  }

  path {
    fill: none;
    stroke: var(--pen);
    stroke-linejoin: round;
    stroke-width: 1.25;
  }

  .head:not(.open) {
    fill: var(--pen);
  }

  .event .shaft {
    stroke-dasharray: 3 2;
  }

  text {
    fill: var(--ink);
    /* A rim in the colour of the paper keeps the words clear of the lifelines behind them. */
    stroke: var(--paper);
    stroke-linejoin: round;
    stroke-width: 5;
    paint-order: stroke;
    font: 12px var(--font-mono);
    font-variant-ligatures: none;
  }

  .method {
    fill: var(--pen);
    font-weight: 700;
  }

  .soft {
    fill: var(--ink-soft);
  }

  .outcome {
    font-size: 11px;
  }

  :is(.event, .threw) .outcome {
    fill: var(--pen);
  }
</style>
