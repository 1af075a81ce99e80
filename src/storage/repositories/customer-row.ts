import { Address } from '../../domain/customers/address.ts';
import { ERASED, type Explanation } from '../../domain/customers/cause.ts';
import { Customer, type CustomerState } from '../../domain/customers/customer.ts';
import { pointsAfter } from '../../domain/customers/loyalty-points.ts';
import { LoyaltyScheme } from '../../domain/customers/loyalty-scheme.ts';
import type { ShopSettings } from '../../domain/settings/shop-settings.ts';
import { toPlain, withMoney } from '../json.ts';
import type { WholeRow } from '../personal-apart.ts';
import type { Mapper } from './row-repository.ts';
import { withoutWording, withWording } from './stored-ledgers.ts';
import { wordLookups } from './word-lookups.ts';

/** A customer's row has a copy of this many of each ledger's latest entries, so it stays small however much they buy. */
const LATEST = 20;

export type CustomerDetails = Pick<CustomerState, 'email' | 'name' | 'phone' | 'addresses' | 'isErased'>;

/** Its amounts are JSON, and not yet `Money`. */
export interface CustomerRow extends WholeRow {
  /** Before version 3, this held the details and each whole ledger, had no `earlier`, and listed each use of a claim. */
  readonly state: Omit<CustomerState, 'claims'> & { readonly claims?: CustomerState['claims'] | string[] };
  /** `reasons` are the seller's own words for the entries in `state`, by each entry's id. */
  readonly personal?: CustomerDetails & { readonly reasons: Readonly<Record<string, string>> };
}

export function detailsIn({ state, personal }: CustomerRow): CustomerDetails {
  const { email, name, phone, addresses, isErased } = personal ?? state;
  return { email, name, phone, addresses, isErased };
}

export const claimsIn = ({ state: { claims } }: CustomerRow): CustomerState['claims'] =>
  Array.isArray(claims) ? counted(claims) : claims;

export const customerMapper = (settings: ShopSettings): Mapper<Customer, CustomerRow> => ({
  table: 'customers',
  noun: 'customer',
  idOf: (customer) => customer.id,
  toRow: customerRow,
  fromRow: (row) => customerIn(row, settings),
});

function customerIn(row: CustomerRow, settings: ShopSettings): Customer {
  const [state, details] = [withMoney<CustomerState>(row.state), detailsIn(row)];
  const explained = <Entry extends Explanation & { id: string }>(entry: Entry): Entry =>
    entry.orderId
      ? withWording(entry)
      : { ...entry, reason: row.personal?.reasons[entry.id] ?? entry.reason ?? ERASED };
  const whole = {
    ...state,
    ...details,
    currency: settings.currency,
    addresses: details.addresses?.map((fields) => new Address(fields)),
    claims: claimsIn(row),
    points: state.points?.map(explained),
    credit: state.credit?.map(explained),
  };
  return new Customer(whole, new LoyaltyScheme(settings));
}

export function customerRow(customer: Customer): CustomerRow {
  const { email, name, phone, addresses, isErased, ...figures } = customer.toJSON();
  const { points = [], credit = [], orderIds = [], earlier } = figures;
  const older = <Entry>(entries: readonly Entry[]): Entry[] => entries.slice(0, -LATEST);
  const state = {
    ...figures,
    points: points.slice(-LATEST).map(withoutWording),
    credit: credit.slice(-LATEST).map(withoutWording),
    orderIds: orderIds.slice(-LATEST),
    earlier: {
      points: earlier.points + older(points).length,
      credit: earlier.credit + older(credit).length,
      orderIds: earlier.orderIds + older(orderIds).length,
      pointsTotals: older(points).reduce(pointsAfter, earlier.pointsTotals),
    },
  };
  const typed = isErased ? [] : [...points.slice(-LATEST), ...credit.slice(-LATEST)].filter(({ orderId }) => !orderId);
  const reasons = Object.fromEntries(typed.map(({ id, reason }) => [id, reason]));
  const personal = { email, name, phone, addresses, isErased, reasons };
  const personalLookups = [
    ...(email ? [`email:${email}`] : []),
    `name:${customer.displayName.toLowerCase()}`,
    ...wordLookups([name, email, phone]),
  ];
  return toPlain({ id: customer.id, state, personal, personalLookups }) as CustomerRow;
}

function counted(offers: readonly string[]): Record<string, number> {
  const counts: Record<string, number> = {};
  for (const offer of offers) counts[offer] = (counts[offer] ?? 0) + 1;
  return counts;
}
