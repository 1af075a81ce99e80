import { Difference } from '../../domain/money/difference.ts';
import type { Money } from '../../domain/money/money.ts';
import { EXCHANGE } from '../../domain/payments/method-names.ts';
import type { PaymentMethods } from '../../domain/payments/payment-methods.ts';
import {
  monthlyValue,
  type Figure,
  type Rows,
  type SalesReport,
  type Takings,
} from '../../domain/reports/sales-report.ts';
import type { Day } from '../../domain/shared/calendar.ts';
import type { Subscription, SubscriptionStatus } from '../../domain/subscriptions/subscription.ts';

export type Cell = string | number | Money | Difference | { readonly code: string } | { readonly day: Day };

export interface ReportRow {
  readonly label: string;
  /** The figure that a chart draws for this row. */
  readonly value: Difference | Money;
  readonly cells: readonly Cell[];
  /** It adds up the rows above it. */
  readonly isSum?: boolean;
}

/** One report. The page and the CSV file are both made from it, so they cannot disagree. */
export interface ReportTable extends Rows<ReportRow> {
  readonly title: string;
  readonly headers: readonly string[];
}

export const AMOUNTS = ['Sold', 'Refunded', 'Net'];
export const amountsOf = ({ sold, refunded, net }: Takings): Cell[] => [sold, refunded, net];

export function table<Source>(
  title: string,
  headers: readonly string[],
  source: Rows<Source> | Source[],
  rowOf: (source: Source) => ReportRow,
): ReportTable {
  const size = Array.isArray(source) ? source.length : source.size;
  return { title, headers, size, slice: (start, end) => source.slice(start, end).map(rowOf) };
}

export const row = (label: string, { net }: Takings, cells: Cell[]): ReportRow => ({ label, value: net, cells });

export const dayTable = (report: SalesReport): ReportTable =>
  table('Takings by day', ['Day', 'Sales', ...AMOUNTS], report.byDay, (one) =>
    row(one.key, one, [{ day: one.key }, one.soldCount, ...amountsOf(one)]),
  );

export const productTable = (report: SalesReport): ReportTable =>
  table('Products', ['Product', 'SKU', 'Units', 'Returned', ...AMOUNTS], report.by('product'), (one) =>
    row(one.label, one, [one.label, { code: one.key }, one.soldCount, one.refundedCount, ...amountsOf(one)]),
  );

export const categoryTable = (report: SalesReport): ReportTable =>
  table('Categories', ['Category', 'Units', 'Returned', ...AMOUNTS], report.by('category'), (one) =>
    row(one.label, one, [one.label, one.soldCount, one.refundedCount, ...amountsOf(one)]),
  );

export const methodTable = (report: SalesReport, methods: PaymentMethods): ReportTable =>
  table('Payment methods', ['Method', 'Payments', ...AMOUNTS], report.by('method'), (one) => {
    const option = [...methods.names, EXCHANGE].includes(one.key) ? methods.get(one.key) : undefined;
    const label = `${option?.label ?? one.key}${option?.simulated ? ' (simulated)' : ''}`;
    return row(label, one, [label, one.soldCount, ...amountsOf(one)]);
  });

export const taxTable = (report: SalesReport): ReportTable =>
  table('Tax by rate', ['Rate', 'Net taxable', 'Charged', 'Refunded', 'Net tax'], report.by('tax'), (one) =>
    row(`${one.key}%`, one, [`${one.key}%`, report.of('taxable', one.key).net, ...amountsOf(one)]),
  );

type TotalLine = [label: string, Money | Difference, isSum?: boolean];

export function totalsTable(report: SalesReport): ReportTable {
  const sold = (figure: Figure): Money => report.figure(figure).sold;
  const { refunded, net } = report.figure('total');
  // Tax that was inside the prices is in the subtotal already. Only the rest was added to it.
  const taxAdded = sold('total').plus(sold('discount')).minus(sold('subtotal')).minus(sold('shipping'));
  const lines: TotalLine[] = [
    ['Goods, before discounts', sold('subtotal')],
    ['Less discounts and points', sold('discount')],
    ['Plus tax added', taxAdded],
    ['Plus shipping', sold('shipping')],
    ['Invoiced', sold('total'), true],
    ['Less refunds', refunded],
    ['Net takings', net, true],
    ...beyondTakings(report),
    ['Payment fees', sold('fees')],
    ['Simulated payments, net', report.figure('simulated').net],
  ];
  return table('Discounts, refunds and fees', ['Figure', 'Amount'], lines, ([label, value, isSum]) => {
    return { label, value, isSum, cells: [label, value] };
  });
}

/** The lines, such as tips and rounding, that explain why the payments add up to more or less than the takings. */
function beyondTakings(report: SalesReport): TotalLine[] {
  const [total, tips, rounding] = [report.figure('total'), report.sumOf('tip'), report.figure('rounding')];
  const steps: TotalLine[] = [];
  if (tips.soldCount > 0) steps.push(['Plus tips', tips.net]);
  if (rounding.soldCount + rounding.refundedCount > 0) steps.push(['Plus cash rounding', rounding.net]);
  const received = new Difference(
    total.sold.plus(tips.sold).plus(rounding.sold),
    total.refunded.plus(rounding.refunded),
  );
  return steps.length > 0 ? [...steps, ['Received, net', received, true]] : [];
}

export function recurringTable(report: SalesReport, subscriptions: readonly Subscription[]): ReportTable {
  const { soldCount, net } = report.figure('recurring');
  const standing = (label: string, status: SubscriptionStatus): [string, number, Money] => {
    const { count, perMonth } = monthlyValue(subscriptions, status, report.currency);
    return [label, count, perMonth];
  };
  const lines: [string, number, Money | Difference][] = [
    ['Renewals in these days, net', soldCount, net],
    standing('Active now, a month', 'active'),
    standing('Past due now, a month', 'past-due'),
    standing('In trial now, a month', 'trial'),
  ];
  return table('Recurring revenue', ['Figure', 'Number', 'Amount'], lines, (cells) => {
    return { label: cells[0], value: cells[2], cells };
  });
}
