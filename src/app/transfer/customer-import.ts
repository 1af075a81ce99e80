import { Address } from '../../domain/customers/address.ts';
import { Customer } from '../../domain/customers/customer.ts';
import { LoyaltyScheme } from '../../domain/customers/loyalty-scheme.ts';
import { Money } from '../../domain/money/money.ts';
import { wholeNumber } from '../../domain/shared/checks.ts';
import { ShopError } from '../../domain/shared/errors.ts';
import type { Books } from '../ports/store.ts';
import type { CustomerReading, FileCustomer } from './catalog-files.ts';
import type { ImportResult } from './import-plan.ts';
import { currencyWarnings } from './import-warnings.ts';
import { RowWarnings } from './row-warnings.ts';

const OPENING_BALANCE = 'Opening balance';
const MOST_POINTS = 1_000_000_000;

/** What importing a list of customers would do. Nothing changes until `apply`. */
export interface CustomerPlan {
  readonly result: ImportResult;
  apply(): void;
}

/** A row that the domain has accepted, as a customer who is not in the books. */
interface Listed {
  readonly row: number;
  readonly customer: Customer;
}

/** Matches by email, or without one by name and phone. A known customer only gains what they lack, so importing a list twice gives nothing twice. */
export async function planCustomers(books: Books, reading: CustomerReading): Promise<CustomerPlan> {
  const warnings = new RowWarnings();
  const listed = new Map<string, Listed>();
  for (const { row, reason } of reading.skipped) warnings.add(row, `${reason} It was skipped.`);
  for (const given of reading.customers) {
    try {
      const customer = customerFrom(books, given);
      const [clue, key] = identityOf(customer);
      if (listed.has(key)) warnings.add(given.row, `An earlier row has its ${clue}. It was skipped.`);
      else listed.set(key, { row: given.row, customer });
    } catch (problem) {
      if (!(problem instanceof ShopError)) throw problem;
      warnings.addNamed(given.row, `${problem.message} It was skipped.`, 'fault');
    }
  }

  const known = await knownAmong(
    books,
    [...listed.values()].map(({ customer }) => customer),
  );
  const added: Customer[] = [];
  const updates: (() => void)[][] = [];
  [...listed.values()].forEach(({ row, customer }, at) => {
    const existing = known[at];
    const gains = existing && gainsOf(existing, customer, books, (message) => warnings.add(row, message));
    if (!gains) added.push(customer);
    else if (gains.length > 0) updates.push(gains);
  });

  const rowCount = reading.customers.length + reading.skipped.length;
  const currency = currencyWarnings(reading.currencySigns, books.settings.currency);
  return {
    result: {
      added: added.length,
      updated: updates.length,
      skipped: rowCount - added.length - updates.length,
      warnings: [...reading.warnings, ...currency, ...warnings.sentences()],
    },
    apply() {
      for (const customer of added) books.customers.add(customer);
      for (const gain of updates.flat()) gain();
    },
  };
}

/** Two people may share a phone, as in one household, so a number is compared together with the name. */
function identityOf({
  email,
  phone,
  name = '',
}: Pick<Customer, 'email' | 'phone' | 'name'>): [clue: string, key: string] {
  if (email) return ['email address', email];
  return [phone ? 'name and phone number' : 'name', `${name.toLowerCase()} ${phone?.replace(/\D/g, '') ?? ''}`];
}

async function knownAmong({ customers }: Books, listed: readonly Customer[]): Promise<(Customer | undefined)[]> {
  const all = listed.some(({ email }) => !email) ? await customers.all() : [];
  const byName = new Map(
    all.map((one) => [identityOf({ email: undefined, phone: one.phone, name: one.name })[1], one]),
  );
  return Promise.all(
    listed.map((one) => (one.email ? customers.withEmail(one.email) : byName.get(identityOf(one)[1]))),
  );
}

function customerFrom(
  { settings, now }: Books,
  { email, name, phone, address, points, credit }: FileCustomer,
): Customer {
  const { currency, country } = settings;
  const customer = new Customer(
    { id: `CUS-${now.newId()}`, email, name, phone, currency },
    new LoyaltyScheme(settings),
  );
  if (address) customer.addAddress(new Address({ ...address, country: address.country ?? country }));
  if (points) customer.points.earn(wholeNumber('points', points, 1, MOST_POINTS), OPENING_BALANCE, now);
  if (Number(credit) > 0) customer.credit.add(Money.of(credit!, currency), OPENING_BALANCE, now);
  return customer;
}

/** A balance opens a statement, so a customer who already has one keeps their own. */
function gainsOf(known: Customer, listed: Customer, { now }: Books, warn: (message: string) => void): (() => void)[] {
  const { name, phone, addresses, points, credit } = listed;
  const gains: (() => void)[] = [];
  if (name && !known.name) gains.push(() => (known.name = name));
  if (phone && !known.phone) gains.push(() => (known.phone = phone));
  if (addresses[0] && known.addresses.length === 0) gains.push(() => known.addAddress(addresses[0]!));
  if (points.balance > 0 && points.balance !== known.points.balance) {
    if (known.points.statement.length > 0) warn('This customer already has points here, so the file’s were left out.');
    else gains.push(() => known.points.earn(points.balance, OPENING_BALANCE, now));
  }
  if (!credit.balance.isZero && !credit.balance.equals(known.credit.balance)) {
    if (known.credit.statement.length > 0) warn('This customer has had credit here, so the file’s was left out.');
    else gains.push(() => known.credit.add(credit.balance, OPENING_BALANCE, now));
  }
  return gains;
}
