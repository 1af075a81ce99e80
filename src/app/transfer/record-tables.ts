import type { Customer } from '../../domain/customers/customer.ts';
import { Money } from '../../domain/money/money.ts';
import type { Order } from '../../domain/orders/order.ts';
import type { QuoteLine } from '../../domain/pricing/quote.ts';
import { Moment } from '../../domain/shared/moment.ts';
import type { Books } from '../ports/store.ts';
import type { CsvCell } from './catalog-files.ts';

export interface RecordTable {
  readonly headers: readonly string[];
  readonly rows: Iterable<readonly CsvCell[]>;
}

/** Each column's header, and how to fill it. */
type Columns<Entry> = Record<string, (entry: Entry) => CsvCell | Money>;

export async function orderTable(books: Books): Promise<RecordTable> {
  const paid = (order: Order): Order['payments'] => order.payments.filter(({ result }) => result?.isSuccess);
  return tableOf<Order>(await books.orders.all(), {
    Order: (order) => order.id,
    Placed: ({ terms }) =>
      new Moment(new Date(terms.placedAt), books.settings.timeZone, String).wallClock.replace('T', ' '),
    Status: (order) => order.status,
    Invoice: (order) => order.invoice?.reference,
    'Invoice date': (order) => order.invoice?.day,
    Channel: (order) => order.terms.channel,
    Name: (order) => order.progress.buyer.name,
    Email: (order) => order.progress.buyer.email,
    Currency: (order) => order.quote.total.currency,
    Subtotal: (order) => order.quote.subtotal,
    Discount: (order) => order.quote.discount,
    Tax: (order) => order.quote.tax,
    Shipping: (order) => order.quote.shipping,
    Total: (order) => order.quote.total,
    Refunded: (order) => order.refunded,
    Fees: (order) =>
      Money.sum(
        paid(order).map(({ fee }) => fee),
        order.quote.total.currency,
      ),
    'Prices include tax': (order) => (order.quote.pricesIncludeTax ? 'yes' : 'no'),
    'Discount code': (order) => ({ code: order.quote.offer?.code ?? '' }),
    'Paid by': (order) =>
      paid(order)
        .map(({ label }) => label)
        .join(' + '),
    Simulated: (order) => (order.payments.some(({ simulated }) => simulated) ? 'yes' : 'no'),
    'Ship to': (order) => order.progress.address?.toString(),
    'Tracking number': (order) => ({ code: order.progress.shipment?.trackingNumber ?? '' }),
  });
}

export async function orderLineTable(books: Books): Promise<RecordTable> {
  const lines = (await books.orders.all()).flatMap((order) =>
    order.quote.lines.map((line) => {
      const done = order.refunds.filter(({ creditNote }) => creditNote);
      return { order, line, refunds: done.flatMap((refund) => refund.lines).filter(({ sku }) => sku === line.sku) };
    }),
  );
  const of = (field: Exclude<keyof QuoteLine, 'portions'>) => (entry: { line: QuoteLine }) => entry.line[field];
  return tableOf(lines, {
    Order: ({ order }) => order.id,
    Date: ({ order }) => order.invoice?.day ?? order.terms.day,
    Status: ({ order }) => order.status,
    Invoice: ({ order }) => order.invoice?.reference,
    SKU: ({ line }) => ({ code: line.sku }),
    Name: of('name'),
    Category: of('category'),
    Quantity: of('quantity'),
    Currency: ({ line }) => line.paid.currency,
    'Unit price': of('unitPrice'),
    Amount: of('amount'),
    Discount: of('discount'),
    'Tax rate (%)': ({ line }) => ({ amount: line.taxRate ?? '' }),
    Tax: of('tax'),
    Total: of('paid'),
    'Quantity refunded': ({ refunds }) => refunds.reduce((sum, { quantity }) => sum + quantity, 0),
    Refunded: ({ line, refunds }) =>
      Money.sum(
        refunds.map(({ amount }) => amount),
        line.paid.currency,
      ),
  });
}

export async function customerTable(books: Books): Promise<RecordTable> {
  return tableOf<Customer>(await books.customers.all(), {
    Customer: (customer) => ({ code: customer.id }),
    Name: (customer) => (customer.isErased ? customer.displayName : customer.name),
    Email: (customer) => (customer.isErased ? '' : customer.email),
    Phone: (customer) => ({ code: customer.phone ?? '' }),
    Addresses: (customer) => customer.addresses.map(({ lines }) => lines.join(', ')).join('; '),
    Orders: (customer) => customer.orderIds.length,
    Tier: (customer) => customer.tier.name,
    Points: (customer) => customer.points.balance,
    'Points earned': (customer) => customer.points.earned,
    'Store credit': (customer) => customer.credit.balance,
    Currency: (customer) => customer.credit.balance.currency,
  });
}

function tableOf<Entry>(entries: readonly Entry[], columns: Columns<Entry>): RecordTable {
  const cellOf = (value: CsvCell | Money): CsvCell => (value instanceof Money ? value.toJSON() : value);
  function* rows(): Generator<CsvCell[]> {
    for (const entry of entries) yield Object.values(columns).map((fill) => cellOf(fill(entry)));
  }
  return { headers: Object.keys(columns), rows: rows() };
}
