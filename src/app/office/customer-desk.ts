import { Address, type AddressFields } from '../../domain/customers/address.ts';
import { Customer, type Ledgers } from '../../domain/customers/customer.ts';
import { LoyaltyScheme } from '../../domain/customers/loyalty-scheme.ts';
import { Money } from '../../domain/money/money.ts';
import type { Order } from '../../domain/orders/order.ts';
import { wholeNumber } from '../../domain/shared/checks.ts';
import { NotAllowed } from '../../domain/shared/errors.ts';
import type { Subscription } from '../../domain/subscriptions/subscription.ts';
import { reviseCustomer } from '../customer-details.ts';
import type { Page } from '../ports/repositories.ts';
import type { Books, Store } from '../ports/store.ts';

const MAX_BONUS = 1_000_000;

/** A customer needs a name or an email. */
export interface ContactDetails {
  readonly email?: string;
  readonly name?: string;
  readonly phone?: string;
}

/** All that the shop knows about one customer. */
export interface CustomerFile {
  readonly customer: Customer;
  /** Newest first. */
  readonly orders: readonly Order[];
  readonly subscriptions: readonly Subscription[];
  /** What was invoiced, less refunds. */
  readonly spent: Money;
}

/** What a seller can look up and change about customers. */
export class CustomerDesk {
  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
  }

  search(text: string, page: Page): Promise<Customer[]> {
    return this.#store.read((books) => books.customers.search(text, page));
  }

  /** The first few matches who can still buy, which an erased customer cannot. */
  async choices(text: string, count: number): Promise<Customer[]> {
    for (let limit = count; ; limit *= 4) {
      const found = await this.search(text, { limit });
      const kept = found.filter(({ isErased }) => !isErased);
      if (kept.length >= count || found.length < limit) return kept.slice(0, count);
    }
  }

  file(id: string): Promise<CustomerFile> {
    return this.#store.read(async (books) => {
      const customer = await books.customers.get(id);
      const orders = await books.orders.ofCustomer(id);
      const invoiced = orders.filter((order) => order.invoice);
      const kept = invoiced.map(({ quote: { total }, refunded }) => total.minus(refunded.atMost(total)));
      const subscriptions = await books.subscriptions.ofCustomer(id);
      return { customer, orders, subscriptions, spent: Money.sum(kept, books.settings.currency) };
    });
  }

  /** Newest first. */
  statement<Name extends keyof Ledgers>(id: string, name: Name, page: Page): Promise<Ledgers[Name][]> {
    return this.#store.read((books) => books.customers.ledger(id, name, page));
  }

  add(details: ContactDetails): Promise<Customer> {
    return this.#store.change(async (books) => {
      const { settings, now } = books;
      const id = `CUS-${now.newId()}`;
      const customer = new Customer({ id, currency: settings.currency }, new LoyaltyScheme(settings));
      await reviseCustomer(books, customer, details);
      books.customers.add(customer);
      return customer;
    });
  }

  revise(id: string, details: ContactDetails): Promise<void> {
    return this.#change(id, (customer, books) => reviseCustomer(books, customer, details));
  }

  addAddress(id: string, fields: AddressFields): Promise<void> {
    return this.#change(id, (customer) => customer.addAddress(new Address(fields)));
  }

  removeAddress(id: string, address: Address): Promise<void> {
    return this.#change(id, (customer) => customer.removeAddress(address));
  }

  addCredit(id: string, amount: string, reason: string): Promise<void> {
    return this.#change(id, ({ credit }, { settings, now }) =>
      credit.add(Money.parse(amount, settings.currency), reason, now),
    );
  }

  /** For credit that was given by mistake, or paid out. */
  takeCredit(id: string, amount: string, reason: string): Promise<void> {
    return this.#change(id, ({ credit }, { settings, now }) =>
      credit.spend(Money.parse(amount, settings.currency), reason, now),
    );
  }

  addPoints(id: string, bonus: number, reason: string): Promise<void> {
    return this.#change(id, ({ points }, { now }) =>
      points.earn(wholeNumber('points', bonus, 1, MAX_BONUS), reason, now),
    );
  }

  #change(id: string, change: (customer: Customer, books: Books) => void | Promise<void>): Promise<void> {
    return this.#store.change(async (books) => {
      const customer = await books.customers.get(id);
      if (customer.isErased) throw new NotAllowed('This customer was erased, so nothing about them can change.');
      await change(customer, books);
    });
  }
}
