import { Money } from '../../domain/money/money.ts';
import { stockValue } from '../../domain/reports/stock-value.ts';
import type { Day } from '../../domain/shared/calendar.ts';
import type { Store } from '../ports/store.ts';
import { table, type ReportTable } from './report-tables.ts';

export interface StockReport {
  readonly day: Day;
  readonly atCost: Money;
  /** How many products are in stock and have no cost. */
  readonly withoutCost: number;
  readonly table: ReportTable;
}

/** Today's stock. It reads every product, so it is kept apart from the reports on a range of days. */
export function stockReport(store: Store): Promise<StockReport> {
  return store.read(async ({ products, stock, settings: { currency }, now }) => {
    const values = stockValue(await products.allData(), await stock.balances(), currency);
    return {
      day: now.day,
      atCost: Money.sum(
        values.map(({ atCost }) => atCost),
        currency,
      ),
      withoutCost: values.reduce((sum, { withoutCost }) => sum + withoutCost, 0),
      table: table('Stock value', ['Category', 'Products', 'With no cost', 'At cost'], values, (one) => ({
        label: one.category,
        value: one.atCost,
        cells: [one.category, one.products, one.withoutCost, one.atCost],
      })),
    };
  });
}
