import { Difference } from '../../domain/money/difference.ts';
import type { DateRange } from '../../domain/reports/date-range.ts';
import type { Books } from '../ports/store.ts';
import type { CsvCell } from '../transfer/catalog-files.ts';
import { lineTable, paymentTable } from '../transfer/order-tables.ts';
import { tableOf, type Columns, type RecordTable } from '../transfer/record-tables.ts';
import { amountCell, creditNoteOf, entriesOf, figuresOf, linesOf, partsOf } from './order-entries.ts';
import { signed, unitsOf, yesOrNo, type Entry, type LineEntry } from './order-entries.ts';

/** An invoice or a credit note. */
type Document = Entry & { readonly figures: ReturnType<typeof figuresOf> };
type FigureName = keyof Document['figures'];

const FIGURES: [header: string, FigureName][] = [
  ['Before tax', 'beforeTax'],
  ['Tax', 'tax'],
  ['Total', 'total'],
  ['Tip', 'tip'],
  ['Rounding', 'rounding'],
  ['Payments', 'received'],
];

const sum = <Item>(items: readonly Item[], units: (item: Item) => bigint): bigint =>
  items.reduce((total, item) => total + units(item), 0n);

/** The books of some days, by file name. All are made from one list of documents, so they agree to the cent. */
export async function accountantFiles(books: Books, { from, to }: DateRange): Promise<Record<string, RecordTable>> {
  const documents = (await entriesOf(books))
    .filter(({ order, day }) => order.invoice && from <= day && day <= to)
    .map((entry) => ({ ...entry, figures: figuresOf(entry) }));
  const { currency } = books.settings;
  return {
    'summary.csv': summaryTable(documents, currency),
    'sales.csv': documentTable(
      documents.filter(({ refund }) => !refund),
      { Invoice: ({ order }) => order.invoice?.reference },
    ),
    'refunds.csv': documentTable(
      documents.filter(({ refund }) => refund),
      {
        'Credit note': creditNoteOf,
        'For invoice': ({ order }) => order.invoice?.reference,
      },
    ),
    'tax-by-rate.csv': rateTable(documents.flatMap(linesOf), currency),
    'payments.csv': paymentTable(documents),
    'lines.csv': lineTable(documents),
  };
}

function documentTable(documents: readonly Document[], numbers: Columns<Document>): RecordTable {
  return tableOf<Document>(documents, {
    Date: ({ day }) => day,
    ...numbers,
    Customer: ({ order }) => order.invoice?.buyer[0],
    Currency: ({ order }) => order.quote.total.currency,
    ...Object.fromEntries(FIGURES.map(([header, name]) => [header, (one: Document) => signed(one, one.figures[name])])),
    Exemption: ({ order }) => order.quote.exemption,
    Simulated: (one) => yesOrNo(partsOf(one).some((part) => one.order.isSimulated(part))),
  });
}

/** The three cells of a row that says what was sold, what was refunded, and what is left. */
function soldRefundedNet<Item extends Entry>(
  items: readonly Item[],
  units: (item: Item) => bigint,
  currency: string,
): CsvCell[] {
  const [net, refunded] = [
    sum(items, units),
    sum(
      items.filter(({ refund }) => refund),
      units,
    ),
  ];
  return [net - refunded, refunded, net].map((amount) => amountCell(amount, currency));
}

function summaryTable(documents: readonly Document[], currency: string): RecordTable {
  const parts = documents.flatMap((one) => partsOf(one).map((part) => ({ ...one, part })));
  const byMethod = groups(
    parts,
    ({ order, part }) => `By ${part.method}${order.isSimulated(part) ? ' (simulated)' : ''}`,
  );
  return {
    headers: ['Figure', 'Currency', 'Sales', 'Refunds', 'Net'],
    rows: [
      ...FIGURES.map(([header, name]) => [
        header,
        currency,
        ...soldRefundedNet(documents, (one) => unitsOf(one, one.figures[name]), currency),
      ]),
      ...byMethod.map(([label, paid]) => [
        label,
        currency,
        ...soldRefundedNet(paid, (one) => unitsOf(one, one.part.amount), currency),
      ]),
    ],
  };
}

function rateTable(lines: readonly LineEntry[], currency: string): RecordTable {
  // A tax return keeps exempt sales apart from goods that are taxed at 0%.
  const rateOf = ({ order, rate }: LineEntry): string =>
    rate === undefined ? 'Not taxed' : order.quote.exemption ? 'Exempt' : `${rate}%`;
  const amounts = {
    'before tax': (line: LineEntry) => unitsOf(line, new Difference(line.gross, line.tax)),
    tax: (line: LineEntry) => unitsOf(line, line.tax),
    total: (line: LineEntry) => unitsOf(line, line.gross),
  };
  return {
    headers: [
      'Rate',
      'Currency',
      ...Object.keys(amounts).flatMap((name) => [`Sales ${name}`, `Refunds ${name}`, `Net ${name}`]),
    ],
    rows: groups(lines, rateOf).map(([rate, atRate]) => [
      rate,
      currency,
      ...Object.values(amounts).flatMap((units) => soldRefundedNet(atRate, units, currency)),
    ]),
  };
}

/** In the order of their names. */
function groups<Item>(items: readonly Item[], nameOf: (item: Item) => string): [string, Item[]][] {
  const byName = new Map<string, Item[]>();
  for (const item of items) {
    const name = nameOf(item);
    (byName.get(name) ?? byName.set(name, []).get(name)!).push(item);
  }
  return [...byName].sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }));
}
