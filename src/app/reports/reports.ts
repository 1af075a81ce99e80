import { DateRange } from '../../domain/reports/date-range.ts';
import { SalesReport } from '../../domain/reports/sales-report.ts';
import type { Day } from '../../domain/shared/calendar.ts';
import type { Books, Store } from '../ports/store.ts';
import type { SalesContext } from '../shop-context.ts';
import type { CsvCell } from '../transfer/catalog-files.ts';
import { counterTables, marginTable } from './counter-tables.ts';
import * as tables from './report-tables.ts';
import type { Cell, ReportTable } from './report-tables.ts';

export interface ReportSet {
  readonly report: SalesReport;
  readonly tables: Readonly<
    Record<'days' | 'products' | 'categories' | 'methods' | 'tax' | 'totals' | 'recurring' | 'margin', ReportTable>
  >;
  /** Tips, measures, people and devices: only those that these days have any of. */
  readonly extras: readonly ReportTable[];
  readonly hasSubscriptions: boolean;
}

/** Reports read one summary for each day and never an order, so their cost does not grow with the number of orders. */
export class Reports {
  readonly #context: SalesContext;

  constructor(context: SalesContext) {
    this.#context = context;
  }

  async between(from: Day, to: Day): Promise<ReportSet> {
    const { store, paymentMethods } = this.#context;
    const range = new DateRange(from, to);
    const [report, subscriptions] = await store.read((books) =>
      Promise.all([reportOn(books, range), books.subscriptions.all()]),
    );
    return {
      report,
      tables: {
        days: tables.dayTable(report),
        products: tables.productTable(report),
        categories: tables.categoryTable(report),
        methods: tables.methodTable(report, paymentMethods),
        tax: tables.taxTable(report),
        totals: tables.totalsTable(report),
        recurring: tables.recurringTable(report, subscriptions),
        margin: marginTable(report),
      },
      extras: counterTables(report),
      hasSubscriptions: subscriptions.length > 0,
    };
  }
}

/** The last so many days, today included. */
export function recentSales(store: Store, days: number): Promise<SalesReport> {
  return store.read((books) => reportOn(books, DateRange.daysUpTo(books.now.day, days)));
}

async function reportOn({ summaries, settings }: Books, range: DateRange): Promise<SalesReport> {
  return new SalesReport(range, await summaries.between(range.from, range.to), settings.currency);
}

export const csvRowsOf = (table: ReportTable): CsvCell[][] => table.slice().map(({ cells }) => cells.map(csvCell));

function csvCell(cell: Cell): CsvCell {
  if (typeof cell !== 'object' || 'code' in cell) return cell;
  return 'day' in cell ? cell.day : cell.toJSON();
}
