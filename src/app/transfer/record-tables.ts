import type { Customer } from '../../domain/customers/customer.ts';
import { Money } from '../../domain/money/money.ts';
import type { Books } from '../ports/store.ts';
import type { CsvCell } from './catalog-files.ts';

export interface RecordTable {
  readonly headers: readonly string[];
  readonly rows: Iterable<readonly CsvCell[]>;
}

/** Each column's header, and how to fill it. */
export type Columns<Entry> = Record<string, (entry: Entry) => CsvCell | Money>;

export async function customerTable(books: Books): Promise<RecordTable> {
  return tableOf<Customer>(await books.customers.all(), {
    Customer: (customer) => ({ code: customer.id }),
    Name: (customer) => (customer.isErased ? customer.displayName : customer.name),
    Email: (customer) => (customer.isErased ? '' : customer.email),
    Phone: (customer) => ({ code: customer.phone ?? '' }),
    Addresses: (customer) => customer.addresses.map(({ lines }) => lines.join(', ')).join('; '),
    Orders: (customer) => customer.orderCount,
    Tier: (customer) => customer.tier.name,
    Points: (customer) => customer.points.balance,
    'Points earned': (customer) => customer.points.earned,
    'Store credit': (customer) => customer.credit.balance,
    Currency: (customer) => customer.credit.balance.currency,
  });
}

export function tableOf<Entry>(entries: readonly Entry[], columns: Columns<Entry>): RecordTable {
  const cellOf = (value: CsvCell | Money): CsvCell => (value instanceof Money ? value.toJSON() : value);
  function* rows(): Generator<CsvCell[]> {
    for (const entry of entries) yield Object.values(columns).map((fill) => cellOf(fill(entry)));
  }
  return { headers: Object.keys(columns), rows: rows() };
}
