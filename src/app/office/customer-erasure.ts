import type { Customer } from '../../domain/customers/customer.ts';
import { NotAllowed } from '../../domain/shared/errors.ts';
import type { Books } from '../ports/store.ts';
import type { ShopContext } from '../shop-context.ts';
import { forgetOnThisDevice } from './erasure-on-device.ts';

/**
 * Forgets who a customer was, in the shop and in every copy of it on this device. Every figure stays, so the accounts
 * still add up.
 */
export class CustomerErasure {
  readonly #context: Pick<ShopContext, 'store' | 'locks' | 'changeKeptShops'>;

  constructor(context: Pick<ShopContext, 'store' | 'locks' | 'changeKeptShops'>) {
    this.#context = context;
  }

  async erase(customerId: string): Promise<void> {
    const { store, locks } = this.#context;
    // The copies that are kept for undoing come first: should that fail, the customer is still there to be erased again.
    const { id, email } = await store.read((books) => erasable(books, customerId));
    await this.#context.changeKeptShops((books) => eraseCustomer(books, { id, email }));
    // A notification that is being delivered just now would write the name back afterwards.
    await locks.hold('outbox', () => store.change(async (books) => forget(books, await erasable(books, customerId))));
  }
}

async function erasable(books: Books, customerId: string): Promise<Customer> {
  const customer = await books.customers.get(customerId);
  const open = (await books.orders.ofCustomer(customerId)).find((order) => order.isUnfinished);
  if (open) throw new NotAllowed(`Money is still to move on order ${open.id}. Settle or cancel it first.`);
  return customer;
}

/** Erases whoever has this id or email in another copy of the shop's books, where both may have been different. */
async function eraseCustomer(books: Books, { id, email }: { id: string; email?: string }): Promise<void> {
  for (const customer of [await books.customers.find(id), email && (await books.customers.withEmail(email))]) {
    if (customer) await forget(books, customer);
  }
}

async function forget(books: Books, customer: Customer): Promise<void> {
  customer.erase();
  for (const order of await books.orders.ofCustomer(customer.id)) order.eraseBuyer();
  await closeAccount(books, customer.id);
}

/** What follows from an erasure, on whichever device it was made. */
export async function closeAccount(books: Books, customerId: string): Promise<void> {
  for (const plan of await books.subscriptions.ofCustomer(customerId)) if (plan.status !== 'ended') plan.end();
  await forgetOnThisDevice(books, customerId);
}
