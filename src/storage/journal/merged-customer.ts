import { Address, type AddressFields } from '../../domain/customers/address.ts';
import { ERASED } from '../../domain/customers/cause.ts';
import { Customer, type CustomerState } from '../../domain/customers/customer.ts';
import type { PointsEntry } from '../../domain/customers/loyalty-points.ts';
import { LoyaltyScheme } from '../../domain/customers/loyalty-scheme.ts';
import { StoreCredit, type CreditEntry } from '../../domain/customers/store-credit.ts';
import { stampOfField, type EditedRecord, type Fields } from '../../domain/merging/edited-record.ts';
import { unflatten } from '../../domain/merging/flat-fields.ts';
import { claimsBy } from '../../domain/merging/order-effects.ts';
import { overdrawnCredit, overdrawnPoints } from '../../domain/merging/overdrawn.ts';
import { compareText } from '../../domain/merging/stamp.ts';
import { settingsFrom } from '../../domain/settings/shop-settings.ts';
import { toPlain, withMoney } from '../json.ts';
import { claimsIn, customerRow, type CustomerRow } from '../repositories/customer-row.ts';
import { joinedRowId } from '../repositories/joined-customers.ts';
import { orderIn, type OrderRow } from '../repositories/order-row.ts';
import { withWording } from '../repositories/stored-ledgers.ts';
import { startingWith } from '../row-store.ts';
import type { SharedCustomer } from './facts.ts';
import { rowsFor, type LedgerRow, type StoredLine } from './shared-ledgers.ts';
import { noteOn, type Note, type Transaction } from './transaction.ts';

/** The rows of one customer, worked out from the details and ledger lines of each of their ids. */
export class MergedCustomer {
  private constructor(
    readonly row: CustomerRow,
    readonly ledgerRows: readonly LedgerRow[],
    readonly notes: readonly Note[],
  ) {}

  /** `members` and `all` are in order. `stored` is given when its claims still hold. */
  static async of(
    transaction: Transaction,
    members: readonly SharedCustomer[],
    all: readonly StoredLine[],
    stored?: CustomerRow,
  ): Promise<MergedCustomer> {
    const settings = settingsFrom(transaction.meta.get('settings'));
    const ids = members.map(({ customerId }) => customerId);
    const [id, isErased] = [ids[0]!, members[0]!.erasedAs !== undefined];
    const linesOf = (name: StoredLine['list']): StoredLine[] =>
      all.filter(({ list }) => list === name).map((line) => (isErased ? { ...line, words: undefined } : line));
    const [points, credit, orders] = [linesOf('points'), linesOf('credit'), linesOf('orderIds')];

    const account = new StoreCredit(settings.currency);
    account.apply(credit.map(entryIn<CreditEntry>));
    const claims = stored ? claimsIn(stored) : await claimsOf(transaction, ids);
    const state = {
      ...detailsOf(members.flatMap(({ personal }) => personal ?? [])),
      id,
      claims,
      currency: settings.currency,
      points: points.map(entryIn<PointsEntry>),
      credit: account.statement,
      orderIds: orders.map(({ value }) => String(value)),
    };
    const customer = new Customer(state, new LoyaltyScheme(settings));
    if (isErased) customer.erase();

    const balances = account.statement.map(({ balance, owed }) => toPlain({ balance, owed }) as object);
    const withBalances = credit.map((line, at) => ({ ...line, value: { ...(line.value as object), ...balances[at] } }));
    const joined = ids.length > 1 ? ids.map((one) => ({ id: joinedRowId(one), value: { ids } })) : [];
    const ledgerRows = [...[points, withBalances, orders].flatMap((lines) => rowsFor(id, lines)), ...joined];
    return new MergedCustomer(customerRow(customer), ledgerRows, notesOn(customer, claims));
  }
}

function entryIn<Entry extends PointsEntry | CreditEntry>({ value, words }: StoredLine): Entry {
  const entry = withMoney<Entry>(value);
  return entry.orderId ? withWording(entry) : { ...entry, reason: words ?? ERASED };
}

/** Field by field, the later edit holds. What one device never filled in takes nothing from what the other did. */
function detailsOf(records: readonly EditedRecord[]): Pick<CustomerState, 'email' | 'name' | 'phone' | 'addresses'> {
  const said = records.flatMap((record) =>
    Object.keys({ ...record.fields, ...record.stamps })
      .filter((name) => record.fields[name] !== undefined || Object.hasOwn(record.stamps, name))
      .map((name) => ({ name, value: record.fields[name], stamp: stampOfField(record, name) })),
  );
  const latestLast = said.sort((a, b) => compareText(a.stamp, b.stamp));
  const { addresses = {}, ...details } = unflatten(
    Object.fromEntries(latestLast.map(({ name, value }) => [name, value])),
  );
  return { ...details, addresses: Object.values(addresses as Fields).map((one) => new Address(one as AddressFields)) };
}

async function claimsOf({ rows }: Transaction, ids: readonly string[]): Promise<Record<string, number>> {
  const orders = await Promise.all(ids.map((id) => rows.lookUp<OrderRow>('orders', startingWith(`customer:${id}:`))));
  const claims = new Map<string, number>();
  for (const offer of orders.flat().map(orderIn).flatMap(claimsBy)) claims.set(offer, (claims.get(offer) ?? 0) + 1);
  return Object.fromEntries(claims);
}

function notesOn({ id, points, credit }: Customer, claims: CustomerState['claims'] = {}): Note[] {
  return [
    ...(overdrawnPoints(points.statement) ? [noteOn('points', id)] : []),
    ...(overdrawnCredit(credit.statement) ? [noteOn('credit', id)] : []),
    ...(Object.values(claims).some((times) => times > 1) ? [noteOn('claims', id)] : []),
  ];
}
