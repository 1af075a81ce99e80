import { assetIdIn } from '../../domain/catalog/asset-reference.ts';
import { Address, type AddressFields } from '../../domain/customers/address.ts';
import type { Customer } from '../../domain/customers/customer.ts';
import type { Order } from '../../domain/orders/order.ts';
import { NotAllowed, NotFound } from '../../domain/shared/errors.ts';
import type { Subscription } from '../../domain/subscriptions/subscription.ts';
import { customerWithEmail } from '../checkout/basket.ts';
import { currentFile } from '../office/products/current-file.ts';
import { PIN } from '../pin.ts';
import { reviseCustomer } from '../customer-details.ts';
import type { ShopKind } from '../ports/device.ts';
import type { Asset, Page } from '../ports/repositories.ts';
import type { Books, Store } from '../ports/store.ts';
import type { Shopping } from './shopping.ts';
import { cartKey, GUEST_CART, openCart, saveCart, SHOPPER } from './stored-cart.ts';
import { startVisit } from './visit.ts';

export class SellerNeeded extends NotAllowed {
  override name = 'SellerNeeded';
}

export interface Download {
  readonly fileName: string;
  /** A stored file, or else the path or address at which the file is. */
  readonly source: Asset | string;
}

/** Set once the seller has typed the PIN, to open an account or someone else's order. */
export interface SellerPresent {
  readonly unlocked?: boolean;
}

/** What a shopper can see and change about themselves. */
export class Account {
  readonly #store: Store;
  readonly #shopping: Shopping;
  /** Its customers are real people. In the demo, a visitor may play any of them until a PIN is set. */
  readonly #isRealShop: boolean;

  constructor(store: Store, shopping: Shopping, kind: ShopKind) {
    this.#store = store;
    this.#shopping = shopping;
    this.#isRealShop = kind === 'own';
  }

  /** Becomes the customer with this email, who is made when new. The guest cart moves into theirs, once. */
  async choose({ email, name }: { email: string; name?: string }, { unlocked }: SellerPresent = {}): Promise<void> {
    await this.#store.change(async (books) => {
      const { documents } = books;
      // Any email is refused alike, so that the answer does not tell who is a customer.
      if (!unlocked && (await this.#isGuarded(books))) throw new SellerNeeded('Ask the seller to open your account.');
      const customer = await customerWithEmail(books, email);
      customer.name ??= name;
      books.customers.add(customer);

      const [theirs, guests] = [await documents.get(cartKey(customer.id)), await documents.get(cartKey(GUEST_CART))];
      const merged = (await openCart(books, theirs)).merge(await openCart(books, guests));
      saveCart(books, customer.id, { items: merged.toJSON().items, code: guests.code ?? theirs.code });
      saveCart(books, GUEST_CART, { items: [] });
      const { visit } = await documents.get(SHOPPER);
      documents.set(SHOPPER, { visit, customerId: customer.id, guestOrderIds: [] });
    });
    await this.#shopping.refresh();
  }

  /** Leaves the storefront to a new guest, who sees nothing of those before. */
  leave(): Promise<void> {
    return this.handOver();
  }

  /** For the seller: leaves the storefront to this customer, or to a new guest, with nothing of those before. */
  async handOver(customerId?: string): Promise<void> {
    await this.#store.change(async (books) => {
      if (customerId && (await books.customers.get(customerId)).isErased) {
        throw new NotAllowed('This customer was erased, so they have no account.');
      }
      startVisit(books, customerId);
    });
    await this.#shopping.refresh();
  }

  updateDetails(details: { name?: string; email?: string; phone?: string }): Promise<void> {
    return this.#changeCustomer((customer, books) => reviseCustomer(books, customer, details));
  }

  addAddress(fields: AddressFields): Promise<void> {
    return this.#changeCustomer((customer) => customer.addAddress(new Address(fields)));
  }

  removeAddress(address: Address): Promise<void> {
    return this.#changeCustomer((customer) => customer.removeAddress(address));
  }

  /** Newest first. A guest sees those that they have placed during this visit. */
  orders({ offset = 0, limit = 20 }: Page = {}): Promise<Order[]> {
    return this.#store.read(async (books) => {
      const { customer } = this.#shopping;
      const ids = customer
        ? await books.customers.ledger(customer.id, 'orderIds', { offset, limit })
        : (await books.documents.get(SHOPPER)).guestOrderIds.slice(offset, offset + limit);
      return Promise.all(ids.map((id) => books.orders.get(id)));
    });
  }

  /** Someone else's order opens only for the seller. */
  order(id: string, seller: SellerPresent = {}): Promise<Order> {
    return this.#store.read((books) => this.#ownOrder(books, id, seller));
  }

  /** Counts one download, and says where the file is. Nothing is counted when there is no file to give. */
  download(orderId: string, sku: string, seller: SellerPresent = {}): Promise<Download> {
    return this.#store.change(async (books) => takeDownload(books, await this.#ownOrder(books, orderId, seller), sku));
  }

  /** Answers or refuses as `download` would, but counts nothing, because a read is never saved. */
  findDownload(orderId: string, sku: string, seller: SellerPresent = {}): Promise<Download> {
    return this.#store.read(async (books) => takeDownload(books, await this.#ownOrder(books, orderId, seller), sku));
  }

  subscriptions(): Promise<Subscription[]> {
    return this.#store.read((books) => this.#ownSubscriptions(books));
  }

  cancelSubscription(id: string): Promise<void> {
    return this.#store.change(async (books) => {
      const subscription = (await this.#ownSubscriptions(books)).find((own) => own.id === id);
      if (!subscription) throw new NotFound(`You have no subscription ${id}.`);
      subscription.cancel(books.now.day);
    });
  }

  async #ownSubscriptions(books: Books): Promise<Subscription[]> {
    const { customerId, guestOrderIds } = await books.documents.get(SHOPPER);
    if (customerId) return books.subscriptions.ofCustomer(customerId);
    return (await books.subscriptions.all()).filter(({ plan }) => guestOrderIds.includes(plan.orderId));
  }

  async #ownOrder(books: Books, id: string, { unlocked }: SellerPresent): Promise<Order> {
    const order = await books.orders.get(id);
    const { customerId, guestOrderIds } = await books.documents.get(SHOPPER);
    const isOwn = guestOrderIds.includes(order.id) || (customerId && customerId === order.terms.customerId);
    if (isOwn || unlocked || !(await this.#isGuarded(books))) return order;
    throw new SellerNeeded("This is another customer's order. Ask the seller to open it.");
  }

  async #isGuarded({ documents }: Books): Promise<boolean> {
    return this.#isRealShop || Boolean(await documents.get(PIN));
  }

  async #changeCustomer(change: (customer: Customer, books: Books) => void | Promise<void>): Promise<void> {
    const id = this.#shopping.customer?.id;
    if (!id) throw new NotAllowed('Choose a customer first.');
    await this.#store.change(async (books) => change(await books.customers.get(id), books));
    await this.#shopping.refresh();
  }
}

async function takeDownload(books: Books, order: Order, sku: string): Promise<Download> {
  const grant = order.download(sku, books.now);
  const { file, fileName } = await currentFile(books, order, grant);
  const assetId = assetIdIn(file);
  const source = assetId === undefined ? file : await books.assets.find(assetId);
  if (!source) throw new NotFound(`The seller has not attached the file for ${grant.name} yet.`);
  return { source, fileName: fileName ?? grant.name };
}
