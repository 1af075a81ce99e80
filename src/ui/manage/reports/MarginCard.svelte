<script lang="ts">
  import type { ReportTable } from '../../../app/reports/report-tables.ts';
  import type { SalesReport } from '../../../domain/reports/sales-report.ts';
  import { counted } from '../shared/counted.ts';
  import BarList from './BarList.svelte';
  import ReportCard from './ReportCard.svelte';

  const { report, table }: { report: SalesReport; table: ReportTable } = $props();
  const { sales, cost, margin } = $derived(report.margin);
  const { lines, earlierSales } = $derived(report.withoutCost);
  const leftOut = $derived([
    ...(lines > 0 ? [`${counted(lines, 'line')} with no cost`] : []),
    ...(earlierSales > 0 ? [`${counted(earlierSales, 'sale')} from before costs were recorded`] : []),
  ]);
</script>

<ReportCard
  {table}
  range={report.range}
  empty="Nothing with a cost was sold in these days."
  note={leftOut.length > 0 ? `Left out: ${leftOut.join(', and ')}.` : undefined}
>
  <p><span class="figure">{margin.format()}</span></p>
  <p class="muted small">Sales of {sales.format()} without tax, less {cost.format()} of cost.</p>
  <BarList {table} />
</ReportCard>
