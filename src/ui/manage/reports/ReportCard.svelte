<!-- @component One report: its chart if it has one, its table, and its CSV file. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { ReportTable } from '../../../app/reports/report-tables.ts';
  import { csvRowsOf } from '../../../app/reports/reports.ts';
  import type { DateRange } from '../../../domain/reports/date-range.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Icon from '../../components/Icon.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { saveFile } from '../../components/save-file.ts';
  import FigureTable from './FigureTable.svelte';

  interface Props {
    table: ReportTable;
    range: DateRange;
    /** What it says when the table has no rows. */
    empty?: string;
    /** Stands at its foot, whether or not it has rows. */
    note?: string;
    children?: Snippet;
  }

  const { table, range, empty = 'Nothing was sold in these days.', note, children }: Props = $props();
  const shop = useShop();
  const notices = useNotices();
  const id = $props.id();
  let showsTable = $state(false);

  function save() {
    const name = `${table.title.toLowerCase().replace(/\W+/g, '-')}-${range.from}-to-${range.to}`;
    return notices.attempt(async () => {
      const transfer = await shop.context.transfer();
      saveFile(transfer.exportTable(table.headers, csvRowsOf(table)), `${name}.csv`);
    });
  }
</script>

<section class="card stack tight" aria-labelledby={id}>
  <header>
    <h2 {id}>{table.title}</h2>
    {#if children && table.size > 0}
      <button
        type="button"
        class="button quiet small"
        aria-expanded={showsTable}
        onclick={() => (showsTable = !showsTable)}
      >
        <Icon name="table" size={16} /> Table<span class="visually-hidden">: {table.title}</span>
      </button>
    {/if}
    <button type="button" class="button quiet small" onclick={save}>
      <Icon name="download" size={16} /> CSV<span class="visually-hidden">: {table.title}</span>
    </button>
  </header>
  {#if table.size === 0}
    <p class="muted">{empty}</p>
  {:else}
    {@render children?.()}
    {#if showsTable || !children}<FigureTable {table} />{/if}
  {/if}
  {#if note}<p class="muted small">{note}</p>{/if}
</section>

<style>
  header {
    display: flex;
    align-items: center;
    margin: calc(-1 * var(--space-2)) calc(-1 * var(--space-2)) 0 0;
  }

  h2 {
    flex: 1;
  }

  .button.small {
    position: relative;
    gap: var(--space-1);
    padding-inline: var(--space-2);
  }

  [aria-expanded='true'] {
    background: var(--sunken);
  }
</style>
