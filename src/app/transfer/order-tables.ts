import { Money } from '../../domain/money/money.ts';
import { creditNoteReference } from '../../domain/orders/invoice.ts';
import { lineOf } from '../../domain/orders/order-line.ts';
import type { Order } from '../../domain/orders/order.ts';
import type { Refund } from '../../domain/orders/refund.ts';
import { portionsOf, type QuoteLine, type TaxedPortion } from '../../domain/pricing/quote.ts';
import { refundedPortions, refundedShippingPortions, refundTaxes } from '../../domain/pricing/refund-taxes.ts';
import type { Day } from '../../domain/shared/calendar.ts';
import { Moment } from '../../domain/shared/moment.ts';
import type { Books } from '../ports/store.ts';
import type { CsvCell } from './catalog-files.ts';
import { tableOf, type Columns, type RecordTable } from './record-tables.ts';

// These files count as reports do: a sale on the day of its invoice, and a refund, as negative amounts, on the day of
// its credit note. So the rows of any range of days add up to the report for that range.

/** An order, or one credit note of it. */
interface Entry {
  readonly day: Day;
  readonly order: Order;
  readonly refund?: Refund;
}

/** What one line, or shipping, came to at one tax rate. */
interface LineEntry extends Entry {
  /** Absent for shipping. */
  readonly line?: QuoteLine;
  /** A line with several rates has several rows. Only the first has its quantity, so that units add up. */
  readonly quantity?: number;
  readonly portion: Omit<TaxedPortion, 'rate'> & { readonly rate?: string };
}

const ENTRY_COLUMNS: Columns<Entry> = {
  Order: ({ order }) => order.id,
  Date: ({ day }) => day,
  Type: ({ order, refund }) => (refund ? 'Credit note' : order.invoice ? 'Invoice' : 'Not invoiced'),
  Status: ({ order }) => order.status,
  Invoice: ({ order }) => order.invoice?.reference,
  'Credit note': ({ refund }) => refund?.creditNote && creditNoteReference(refund.creditNote.number),
  Currency: ({ order }) => order.quote.total.currency,
};

export async function orderTable(books: Books): Promise<RecordTable> {
  const sold = (figure: (order: Order) => Money) => (entry: Entry) =>
    entry.order.invoice && !entry.refund ? figure(entry.order) : undefined;
  const soldOrRefunded =
    (figure: 'tax' | 'shipping' | 'total', refunded: (refund: Refund, order: Order) => Money) => (entry: Entry) => {
      const { order, refund } = entry;
      return order.invoice && signed(entry, refund ? refunded(refund, order) : order.quote[figure]);
    };
  return tableOf<Entry>(await entriesOf(books), {
    ...ENTRY_COLUMNS,
    Placed: ({ order, refund }) => (refund ? undefined : placedAt(order, books.settings.timeZone)),
    Channel: ({ order }) => order.terms.channel,
    Name: ({ order }) => order.progress.buyer.name,
    Email: ({ order }) => order.progress.buyer.email,
    Subtotal: sold(({ quote }) => quote.subtotal),
    Discount: sold(({ quote }) => quote.discount),
    Tax: soldOrRefunded('tax', (refund, order) =>
      sumOf(
        order,
        refundTaxes(order, refund).map(({ tax }) => tax),
      ),
    ),
    Shipping: soldOrRefunded('shipping', (refund, { quote }) => refund.shipping.atMost(quote.shipping)),
    Total: soldOrRefunded('total', (refund) => refund.amount),
    Fees: sold((order) =>
      sumOf(
        order,
        order.payments.map(({ fee }) => fee),
      ),
    ),
    'Prices include tax': ({ order }) => yesOrNo(order.quote.pricesIncludeTax),
    'Discount code': ({ order }) => ({ code: order.quote.offer?.code ?? '' }),
    'Paid by': (entry) =>
      partsOf(entry)
        .map(({ label }) => label)
        .join(' + '),
    Simulated: (entry) => yesOrNo(partsOf(entry).some((part) => entry.order.isSimulated(part))),
    'Ship to': ({ order }) => order.progress.address?.toString(),
    'Tracking number': ({ order }) => ({ code: order.progress.shipment?.trackingNumber ?? '' }),
  });
}

export async function orderLineTable(books: Books): Promise<RecordTable> {
  const entries = (await entriesOf(books)).filter(({ order }) => order.invoice);
  const asSold = (field: 'unitPrice' | 'amount' | 'discount') => (entry: LineEntry) =>
    entry.quantity && !entry.refund ? entry.line?.[field] : undefined;
  return tableOf<LineEntry>(
    entries.flatMap((entry) => [...goodsOf(entry), ...shippingOf(entry)]),
    {
      ...ENTRY_COLUMNS,
      SKU: ({ line }) => ({ code: line?.sku ?? '' }),
      Name: ({ line }) => line?.name ?? 'Shipping',
      Category: ({ line }) => line?.category,
      Quantity: ({ quantity, refund }) => quantity && (refund ? -quantity : quantity),
      'Unit price': asSold('unitPrice'),
      Amount: asSold('amount'),
      Discount: asSold('discount'),
      'Tax rate (%)': ({ portion }) => ({ amount: portion.rate ?? '' }),
      'Before tax': (entry) => signed(entry, entry.portion.taxable),
      Tax: (entry) => signed(entry, entry.portion.tax),
      Total: (entry) => signed(entry, entry.portion.taxable.plus(entry.portion.tax)),
    },
  );
}

export async function orderPaymentTable(books: Books): Promise<RecordTable> {
  const parts = (await entriesOf(books)).flatMap((entry) => partsOf(entry).map((part) => ({ ...entry, part })));
  return tableOf(parts, {
    ...ENTRY_COLUMNS,
    Method: ({ part }) => part.method,
    'Paid by': ({ part }) => part.label,
    Amount: (entry) => signed(entry, entry.part.amount),
    Fee: ({ part }) => ('fee' in part ? part.fee : undefined),
    Simulated: ({ order, part }) => yesOrNo(order.isSimulated(part)),
    Transaction: ({ part }) => part.result?.transactionId,
  });
}

/** Oldest day first. */
async function entriesOf(books: Books): Promise<Entry[]> {
  const entries = (await books.orders.all()).flatMap((order): Entry[] => [
    { order, day: order.invoice?.day ?? order.terms.day },
    ...order.refunds.flatMap((refund) => (refund.creditNote ? { order, refund, day: refund.creditNote.day } : [])),
  ]);
  return entries.sort((a, b) => a.day.localeCompare(b.day));
}

function goodsOf(entry: Entry): LineEntry[] {
  const { order, refund } = entry;
  return order.quote.lines.flatMap((line, place) => {
    const returned = refund?.lines.find((one) => lineOf(order.quote, one) === place);
    if (refund && !returned) return [];
    const portions = refund && returned ? refundedPortions(order, refund, returned) : portionsOf(line);
    const { quantity } = returned ?? line;
    return portions.map((portion, i) => ({ ...entry, line, portion, quantity: i === 0 ? quantity : undefined }));
  });
}

function shippingOf(entry: Entry): LineEntry[] {
  const { order, refund } = entry;
  const { shipping } = refund ?? order.quote;
  if (shipping.isZero) return [];
  const taxed = refund ? refundedShippingPortions(order, refund) : (order.quote.shippingPortions ?? []);
  const untaxed = { taxable: shipping, tax: Money.zero(shipping.currency) };
  return (taxed.length > 0 ? taxed : [untaxed]).map((portion) => ({ ...entry, portion }));
}

function partsOf({ order, refund }: Entry): readonly (Order['payments'] | Refund['parts'])[number][] {
  return refund?.parts ?? (order.invoice ? order.payments : []);
}

/** If the shop's time zone has changed since, the time could fall on another day than the one on record. */
function placedAt({ terms }: Order, timeZone: string): string {
  const { day, wallClock } = new Moment(new Date(terms.placedAt), timeZone, String);
  return day === terms.day ? wallClock.replace('T', ' ') : terms.day;
}

function signed({ refund }: Entry, money: Money): CsvCell {
  const { amount } = money.toJSON();
  return { amount: refund && !money.isZero ? `-${amount}` : amount };
}

const sumOf = ({ quote }: Order, amounts: Money[]): Money => Money.sum(amounts, quote.total.currency);

const yesOrNo = (isSo: boolean): string => (isSo ? 'yes' : 'no');
