import type { SalesReport } from '../../domain/reports/sales-report.ts';
import { AMOUNTS, amountsOf, row, table, type ReportTable } from './report-tables.ts';

// The reports that only some shops need.

export const marginTable = (report: SalesReport): ReportTable =>
  table('Margin', ['Product', 'SKU', 'Sales without tax', 'Cost', 'Margin'], report.margins, (one) => ({
    label: one.label,
    value: one.margin,
    cells: [one.label, { code: one.key }, one.sales, one.cost, one.margin],
  }));

export function counterTables(report: SalesReport): ReportTable[] {
  const all = [tipTable(report), measureTable(report), servedTable(report, 'person'), servedTable(report, 'device')];
  return all.filter(({ size }) => size > 0);
}

const tipTable = (report: SalesReport): ReportTable =>
  table('Tips', ['Person', 'Tips', 'Amount'], report.by('tip'), (one) => {
    const label = one.key || (report.by('person').size > 0 ? 'Not recorded' : 'Everyone');
    return row(label, one, [label, one.soldCount, one.net]);
  });

const measureTable = (report: SalesReport): ReportTable =>
  table('Sold by measure', ['Product', 'Unit', 'Sold', 'Returned', 'Net'], report.by('measure'), (one) => {
    const [unit = ''] = one.key.split(' ');
    return row(one.label, one, [one.label, unit, one.soldCount / 1000, one.refundedCount / 1000, one.net]);
  });

/** Empty when no sale names a person, or a device. Otherwise its rows add up to the takings. */
function servedTable(report: SalesReport, by: 'person' | 'device'): ReportTable {
  const [named, rest] = [report.by(by).slice(), report.notRecordedBy(by)];
  const rows = named.length > 0 && rest.soldCount + rest.refundedCount > 0 ? [...named, rest] : named;
  return table(`Takings by ${by}`, [by === 'person' ? 'Person' : 'Device', 'Sales', ...AMOUNTS], rows, (one) =>
    row(one.label, one, [one.label, one.soldCount, ...amountsOf(one)]),
  );
}
