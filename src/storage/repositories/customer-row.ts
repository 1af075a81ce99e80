import { Address } from '../../domain/customers/address.ts';
import { Customer, type CustomerState } from '../../domain/customers/customer.ts';
import { pointsAfter } from '../../domain/customers/loyalty-points.ts';
import { LoyaltyScheme } from '../../domain/customers/loyalty-scheme.ts';
import type { ShopSettings } from '../../domain/settings/shop-settings.ts';
import type { Mapper } from './row-repository.ts';
import { stateMapper, type StateRow } from './state-mapper.ts';
import { withoutWording, withWording } from './stored-ledgers.ts';
import { wordLookups } from './word-lookups.ts';

/** A customer's row has a copy of this many of each ledger's latest entries, so it stays small however much they buy. */
const LATEST = 20;

/** Before version 3, the row held the whole of each ledger, had no `earlier`, and listed a claim once for each use. */
type StoredState = Omit<CustomerState, 'claims'> & { readonly claims?: CustomerState['claims'] | string[] };

export const customerMapper = (settings: ShopSettings): Mapper<Customer, StateRow> =>
  stateMapper<Customer, StoredState>({
    table: 'customers',
    noun: 'customer',
    idOf: (customer) => customer.id,
    stateOf: withLatestOnly,
    build: ({ addresses, claims, points, credit, ...rest }) =>
      new Customer(
        {
          ...rest,
          currency: settings.currency,
          addresses: addresses?.map((fields) => new Address(fields)),
          claims: Array.isArray(claims) ? counted(claims) : claims,
          points: points?.map(withWording),
          credit: credit?.map(withWording),
        },
        new LoyaltyScheme(settings),
      ),
    lookups: ({ email, name, phone, displayName }) => [
      email && `email:${email}`,
      `name:${displayName.toLowerCase()}`,
      ...wordLookups([name, email, phone]),
    ],
  });

function withLatestOnly(customer: Customer): StoredState {
  const { points = [], credit = [], orderIds = [], earlier, ...details } = customer.toJSON();
  const older = <Entry>(entries: readonly Entry[]): Entry[] => entries.slice(0, -LATEST);
  return {
    ...details,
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
}

function counted(offers: readonly string[]): Record<string, number> {
  const counts: Record<string, number> = {};
  for (const offer of offers) counts[offer] = (counts[offer] ?? 0) + 1;
  return counts;
}
