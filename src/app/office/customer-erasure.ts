import type { Customer } from '../../domain/customers/customer.ts';
import { NotAllowed } from '../../domain/shared/errors.ts';
import type { Books } from '../ports/store.ts';
import type { ShopContext } from '../shop-context.ts';
import { cartKey, SHOPPER } from '../storefront/stored-cart.ts';

/** Forgets who a customer was, everywhere and in one transaction. Every figure stays, so the accounts still add up. */
export class CustomerErasure {
  readonly #context: Pick<ShopContext, 'store' | 'locks'>;

  constructor(context: Pick<ShopContext, 'store' | 'locks'>) {
    this.#context = context;
  }

  erase(customerId: string): Promise<void> {
    const { store, locks } = this.#context;
    // A notification that is being delivered just now would write the name back afterwards.
    return locks.hold('outbox', () =>
      store.change(async (books) => {
        const customer = await books.customers.get(customerId);
        const orders = await books.orders.ofCustomer(customerId);
        const open = orders.find((order) => order.isUnfinished);
        if (open) throw new NotAllowed(`Money is still to move on order ${open.id}. Settle or cancel it first.`);
        await forget(books, customer);
      }),
    );
  }
}

/** Erases whoever has this id or email in another copy of the shop's books, where both may have been different. */
export async function eraseCustomer(books: Books, { id, email }: { id: string; email: string }): Promise<void> {
  for (const customer of [await books.customers.find(id), await books.customers.withEmail(email)]) {
    if (customer) await forget(books, customer);
  }
}

async function forget(books: Books, customer: Customer): Promise<void> {
  customer.erase();
  for (const order of await books.orders.ofCustomer(customer.id)) order.eraseBuyer();
  for (const subscription of await books.subscriptions.ofCustomer(customer.id)) subscription.end();
  await forgetPost(books, customer.id);
  await forgetShopping(books, customer.id);
}

async function forgetPost({ messages, outbox }: Books, customerId: string): Promise<void> {
  for (const { id } of await messages.ofCustomer(customerId)) messages.remove(id);
  for (const { notification } of await outbox.all()) {
    if (notification.recipient.customerId === customerId) outbox.remove(notification.id);
  }
}

async function forgetShopping({ documents, now }: Books, erasedId: string): Promise<void> {
  documents.set(cartKey(erasedId), { items: [] });
  const shopper = await documents.get(SHOPPER);
  const customerId = shopper.customerId === erasedId ? undefined : shopper.customerId;
  // A new visit makes every tab delete its drafts, any of which may name the customer.
  documents.set(SHOPPER, { ...shopper, customerId, visit: now.newId() });
}
