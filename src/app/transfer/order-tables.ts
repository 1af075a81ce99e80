import { Difference } from '../../domain/money/difference.ts';
import type { Money } from '../../domain/money/money.ts';
import type { Order } from '../../domain/orders/order.ts';
import { Moment } from '../../domain/shared/moment.ts';
import type { Books } from '../ports/store.ts';
import { creditNoteOf, entriesOf, figuresOf, linesOf, partsOf, servedByOf } from '../reports/order-entries.ts';
import { signed, sumOf, yesOrNo, type Entry, type LineEntry } from '../reports/order-entries.ts';
import { tableOf, type Columns, type RecordTable } from './record-tables.ts';

const ENTRY_COLUMNS: Columns<Entry> = {
  Order: ({ order }) => order.id,
  Date: ({ day }) => day,
  Type: ({ order, refund }) => (refund ? 'Credit note' : order.invoice ? 'Invoice' : 'Not invoiced'),
  Status: ({ order }) => order.status,
  Invoice: ({ order }) => order.invoice?.reference,
  'Credit note': creditNoteOf,
  Currency: ({ order }) => order.quote.total.currency,
};

export async function orderTable(books: Books): Promise<RecordTable> {
  type Row = Entry & { readonly figures: ReturnType<typeof figuresOf> };
  const sold = (figure: (row: Row) => Money) => (row: Row) =>
    row.order.invoice && !row.refund ? figure(row) : undefined;
  const soldOrRefunded = (figure: (row: Row) => Money | Difference) => (row: Row) =>
    row.order.invoice && signed(row, figure(row));
  const rows = (await entriesOf(books)).map((entry) => ({ ...entry, figures: figuresOf(entry) }));
  return tableOf<Row>(rows, {
    ...ENTRY_COLUMNS,
    Placed: ({ order, refund }) => (refund ? undefined : placedAt(order, books.settings.timeZone)),
    Channel: ({ order }) => order.terms.channel,
    Name: ({ order }) => order.progress.buyer.name,
    Email: ({ order }) => order.progress.buyer.email,
    Subtotal: sold(({ order }) => order.quote.subtotal),
    Discount: sold(({ order }) => order.quote.discount),
    Tax: soldOrRefunded(({ figures }) => figures.tax),
    Shipping: soldOrRefunded(({ order: { quote }, refund = quote }) => refund.shipping.atMost(quote.shipping)),
    Total: soldOrRefunded(({ figures }) => figures.total),
    Fees: sold((row) =>
      sumOf(
        row,
        row.order.payments.map(({ fee }) => fee),
      ),
    ),
    'Prices include tax': ({ order }) => yesOrNo(order.quote.pricesIncludeTax),
    'Discount code': ({ order }) => ({ code: order.quote.offer?.code ?? '' }),
    'Paid by': (row) =>
      partsOf(row)
        .map(({ label }) => label)
        .join(' + '),
    Simulated: (row) => yesOrNo(partsOf(row).some((part) => row.order.isSimulated(part))),
    'Ship to': ({ order }) => order.progress.address?.toString(),
    'Tracking number': ({ order }) => ({ code: order.progress.shipment?.trackingNumber ?? '' }),
    Tip: sold(({ figures }) => figures.tip),
    Rounding: soldOrRefunded(({ figures }) => figures.rounding),
    Exemption: ({ order }) => order.quote.exemption,
    'Exchanged with': ({ order, refund }) => (refund ? refund.exchangedFor : order.terms.exchange?.orderId),
    Person: (row) => servedByOf(row).person,
    Device: (row) => servedByOf(row).device,
  });
}

export const orderLineTable = async (books: Books): Promise<RecordTable> =>
  lineTable((await entriesOf(books)).filter(({ order }) => order.invoice));

export function lineTable(entries: readonly Entry[]): RecordTable {
  const asSold = (field: 'unitPrice' | 'amount' | 'discount' | 'ownPrice') => (entry: LineEntry) =>
    entry.quantity && !entry.refund ? entry.line?.[field] : undefined;
  return tableOf<LineEntry>(entries.flatMap(linesOf), {
    ...ENTRY_COLUMNS,
    SKU: ({ line }) => ({ code: line?.sku ?? '' }),
    Name: ({ line }) => line?.name ?? 'Shipping',
    Category: ({ line }) => line?.category,
    Quantity: ({ quantity, refund }) => quantity && (refund ? -quantity : quantity),
    'Unit price': asSold('unitPrice'),
    Amount: asSold('amount'),
    Discount: asSold('discount'),
    'Tax rate (%)': ({ rate }) => ({ amount: rate ?? '' }),
    'Before tax': (entry) => signed(entry, new Difference(entry.gross, entry.tax)),
    Tax: (entry) => signed(entry, entry.tax),
    Total: (entry) => signed(entry, entry.gross),
    Measure: ({ line, refund }) => line?.measure && { amount: (refund ? '-' : '') + line.measure.amount },
    Unit: ({ line }) => line?.measure?.unit,
    Modifiers: ({ line }) => line?.modifiers?.map(({ set, name }) => `${set}: ${name}`).join('; '),
    Note: ({ line }) => line?.note,
    'Own price': asSold('ownPrice'),
    Cost: (entry) =>
      entry.line?.cost && entry.quantity ? signed(entry, entry.line.cost.times(entry.quantity)) : undefined,
    Exemption: ({ order }) => order.quote.exemption,
  });
}

export const orderPaymentTable = async (books: Books): Promise<RecordTable> => paymentTable(await entriesOf(books));

export function paymentTable(entries: readonly Entry[]): RecordTable {
  const parts = entries.flatMap((entry) => partsOf(entry).map((part) => ({ ...entry, part })));
  return tableOf(parts, {
    ...ENTRY_COLUMNS,
    Method: ({ part }) => part.method,
    'Paid by': ({ part }) => part.label,
    Amount: (entry) => signed(entry, entry.part.amount),
    Fee: ({ part }) => ('fee' in part ? part.fee : undefined),
    Simulated: ({ order, part }) => yesOrNo(order.isSimulated(part)),
    Transaction: ({ part }) => part.result?.transactionId,
    Rounding: (entry) =>
      signed(entry, new Difference(entry.part.amount, entry.part.beforeRounding ?? entry.part.amount)),
  });
}

/** If the shop's time zone has changed since, the time could fall on another day than the one on record. */
function placedAt({ terms }: Order, timeZone: string): string {
  const { day, wallClock } = new Moment(new Date(terms.placedAt), timeZone, String);
  return day === terms.day ? wallClock.replace('T', ' ') : terms.day;
}
