<!-- @component A report's rows, a page at a time. -->
<script lang="ts">
  import type { Cell, ReportTable } from '../../../app/reports/report-tables.ts';
  import { formatDay } from '../../../domain/shared/calendar.ts';

  const PAGE_SIZE = 31;

  const { table }: { table: ReportTable } = $props();
  let wanted = $state(0);
  const start = $derived(wanted < table.size ? wanted : 0);
  const rows = $derived(table.slice(start, start + PAGE_SIZE));
  const isCode = (cell?: Cell) => typeof cell === 'object' && 'code' in cell;

  function shown(cell: Cell): string {
    if (typeof cell !== 'object') return cell.toLocaleString();
    if ('code' in cell) return cell.code;
    return 'day' in cell ? formatDay(cell.day) : cell.format();
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="table-scroll" tabindex="0" role="region" aria-label="{table.title}, as a table">
  <table>
    <thead>
      <tr>
        {#each table.headers as header, column (header)}
          <th scope="col" class={{ right: column > 0 && !isCode(rows[0]?.cells[column]) }}>{header}</th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as { cells, isSum }, index (index)}
        <tr class={{ sum: isSum }}>
          {#each cells as cell, column (column)}
            {#if column === 0}
              <th scope="row" class={{ roomy: cells.length > 5 }}>{shown(cell)}</th>
            {:else}
              <td class={isCode(cell) ? 'code' : 'num'}>{shown(cell)}</td>
            {/if}
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>
{#if table.size > PAGE_SIZE}
  {const end = $derived(start + rows.length)}
  <div class="row between">
    <button type="button" class="button small" disabled={start === 0} onclick={() => (wanted = start - PAGE_SIZE)}>
      Previous
    </button>
    <p class="muted small" role="status">{start + 1} to {end} of {table.size.toLocaleString()}</p>
    <button type="button" class="button small" disabled={end === table.size} onclick={() => (wanted = end)}>
      Next
    </button>
  </div>
{/if}

<style>
  table {
    font-size: var(--text-sm);
  }

  th,
  td {
    padding: var(--space-2) 0 var(--space-2) var(--space-2);
  }

  th:first-child {
    padding-left: 0;
  }

  tbody th {
    font-weight: inherit;
  }

  tbody tr:last-child > * {
    border-bottom: 0;
  }

  .sum {
    font-weight: 600;
  }

  .roomy {
    min-width: 9rem;
    overflow-wrap: anywhere;
  }

  .right {
    text-align: right;
  }

  .code {
    white-space: nowrap;
  }
</style>
