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

        customer.erase();
        for (const order of orders) order.eraseBuyer();
        for (const subscription of await books.subscriptions.ofCustomer(customerId)) subscription.end();
        await forgetPost(books, customerId);
        await forgetShopping(books, customerId);
      }),
    );
  }
}

async function forgetPost({ messages, outbox }: Books, customerId: string): Promise<void> {
  for (const { id } of await messages.ofCustomer(customerId)) messages.remove(id);
  for (const { notification } of await outbox.all()) {
    if (notification.recipient.customerId === customerId) outbox.remove(notification.id);
  }
}

async function forgetShopping({ documents }: Books, customerId: string): Promise<void> {
  documents.set(cartKey(customerId), { items: [] });
  if ((await documents.get(SHOPPER)).customerId === customerId) documents.set(SHOPPER, SHOPPER.initial);
}
