<!-- @component The largest rows of a report, as bars. Each has its figure in words, so the bar is only a help. -->
<script lang="ts">
  import type { ReportTable } from '../../../app/reports/report-tables.ts';
  import { lengthOf } from './chart-scale.ts';

  const MOST = 7;

  const { table }: { table: ReportTable } = $props();
  const rows = $derived(table.slice(0, MOST));
  const longest = $derived(Math.max(...rows.map(({ value }) => Math.abs(lengthOf(value)))) || 1);
</script>

<ol class="plain stack small">
  {#each rows as { label, value }, index (index)}
    {const length = $derived(lengthOf(value))}
    <li>
      <span class="grow">{label}</span>
      <strong class="num">{value.format()}</strong>
      <svg aria-hidden="true" height="6">
        <rect class="track" width="100%" height="6" rx="3" />
        <rect class={{ loss: length < 0 }} width="{(Math.abs(length) / longest) * 100}%" height="6" rx="3" />
      </svg>
    </li>
  {/each}
</ol>
{#if table.size > MOST}<p class="muted small">And {(table.size - MOST).toLocaleString()} more, in the table.</p>{/if}

<style>
  ol {
    gap: var(--space-3);
  }

  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: var(--space-1) var(--space-3);
  }

  svg {
    grid-column: 1 / -1;
    width: 100%;
    fill: var(--chart-1);
  }

  .track {
    fill: var(--sunken);
  }

  .loss {
    fill: var(--chart-2);
  }
</style>
