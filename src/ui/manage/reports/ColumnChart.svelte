<!-- @component Net takings over time. Pointing at a column, or the arrow keys, reads out its figures. -->
<script lang="ts">
  import type { SalesReport } from '../../../domain/reports/sales-report.ts';
  import { counted } from '../shared/counted.ts';
  import { axisMarks, lengthOf, periodName } from './chart-scale.ts';

  const [LEFT, TOP, BOTTOM] = [46, 8, 22];
  const LABEL_WIDTH = 72;
  const KEY_STEPS: Record<string, number> = {
    ArrowLeft: -1,
    ArrowRight: 1,
    ArrowDown: -1,
    ArrowUp: 1,
    Home: -Infinity,
    End: Infinity,
  };

  const { report, height = 220 }: { report: SalesReport; height?: number } = $props();
  let width = $state(320);
  let pointedAt = $state<string>();

  const { period } = $derived(report.range);
  const columns = $derived(report.overTime);
  const values = $derived(columns.map(({ net }) => lengthOf(net)));
  const marks = $derived(axisMarks(values));
  const slot = $derived(Math.max(width - LEFT, 1) / columns.length);
  const barWidth = $derived(Math.min(slot * 0.72, 48));
  const labelEvery = $derived(Math.ceil(LABEL_WIDTH / slot));
  const compact = $derived(
    new Intl.NumberFormat(undefined, {
      style: 'currency',
      currency: report.currency,
      notation: 'compact',
      minimumFractionDigits: 0,
      maximumFractionDigits: 2,
    }),
  );

  const pointedIndex = $derived(columns.findIndex(({ key }) => key === pointedAt));
  const index = $derived(pointedIndex >= 0 ? pointedIndex : values.indexOf(Math.max(...values)));
  const reading = $derived.by(() => {
    const { key = '', net, soldCount = 0 } = columns[index] ?? {};
    const name = `${pointedIndex < 0 ? 'Best: ' : ''}${periodName(key, period, 'long')}`;
    return `${name} · ${net} from ${counted(soldCount, 'sale')}`;
  });

  const middleOf = (column: number) => LEFT + (column + 0.5) * slot;

  function levelOf(value: number): number {
    const [low = 0, high = 1] = [marks[0], marks.at(-1)];
    return TOP + ((high - value) / (high - low)) * (height - TOP - BOTTOM);
  }

  function moveTo(column: number) {
    pointedAt = columns[Math.max(0, Math.min(columns.length - 1, column))]?.key;
  }

  function point({ clientX, currentTarget }: PointerEvent & { currentTarget: HTMLElement }) {
    moveTo(Math.floor((clientX - currentTarget.getBoundingClientRect().left - LEFT) / slot));
  }

  function step(event: KeyboardEvent) {
    const by = KEY_STEPS[event.key];
    if (by === undefined) return;
    event.preventDefault();
    moveTo(index + by);
  }
</script>

<p class="muted small" aria-hidden="true">{reading}</p>
<div
  bind:clientWidth={width}
  role="slider"
  tabindex="0"
  aria-label="Net takings for each {period}"
  aria-valuemin={1}
  aria-valuemax={columns.length}
  aria-valuenow={index + 1}
  aria-valuetext={reading}
  onpointermove={point}
  onpointerdown={point}
  onkeydown={step}
>
  <svg {height} aria-hidden="true">
    {#each marks as mark (mark)}
      <line class={{ zero: mark === 0 }} x1={LEFT} x2={width} y1={levelOf(mark)} y2={levelOf(mark)} />
      <text x={LEFT - 6} y={levelOf(mark)} dy="0.35em" text-anchor="end">{compact.format(mark)}</text>
    {/each}
    {#each columns as { key }, column (key)}
      {const value = $derived(values[column] ?? 0)}
      <rect
        class={{ loss: value < 0, chosen: column === index }}
        x={middleOf(column) - barWidth / 2}
        y={levelOf(Math.max(value, 0))}
        width={barWidth}
        height={Math.abs(levelOf(value) - levelOf(0))}
        rx={Math.min(3, barWidth / 4)}
      />
      {#if column % labelEvery === 0 && middleOf(column) + LABEL_WIDTH / 3 < width}
        <text x={middleOf(column)} y={height - 4} text-anchor="middle">{periodName(key, period, 'short')}</text>
      {/if}
    {/each}
  </svg>
</div>

<style>
  div {
    border-radius: var(--radius-sm);
    touch-action: pan-y pinch-zoom;
  }

  svg {
    display: block;
    width: 100%;
    overflow: visible;
  }

  line {
    stroke: var(--line);
  }

  .zero {
    stroke: var(--line-strong);
  }

  text {
    fill: var(--ink-soft);
    font-size: 11px;
  }

  rect {
    fill: var(--chart-1);
  }

  .loss {
    fill: var(--chart-2);
  }

  .chosen {
    fill: var(--chart-3);
  }
</style>
