import { AddToCart, ReplaceContents, SetQuantity, type CartCommand } from '../../domain/cart/cart-commands.ts';
import { CartHistory } from '../../domain/cart/cart-history.ts';
import type { CartLine } from '../../domain/cart/cart-line.ts';
import type { LineChoices } from '../../domain/cart/line-choices.ts';
import { ShoppingCart } from '../../domain/cart/shopping-cart.ts';
import type { Product } from '../../domain/catalog/product.ts';
import type { Customer } from '../../domain/customers/customer.ts';
import { DEFAULT_SETTINGS } from '../../domain/settings/shop-settings.ts';
import { NotAllowed } from '../../domain/shared/errors.ts';
import { Observable } from '../../domain/shared/observable.ts';
import { loadLineRules } from '../checkout/line-rules.ts';
import { RowSet } from '../ports/row-set.ts';
import type { Books, Store } from '../ports/store.ts';
import { cartKey, GUEST_CART, openCart, saveCart, SHOPPER, type Shopper, type StoredCart } from './stored-cart.ts';

/**
 * This device's shopper and their cart, as live objects for the page to bind to.
 * An edit is made on a copy inside a transaction; the live cart follows only once that has committed.
 */
export class Shopping extends Observable {
  readonly cart = new ShoppingCart(DEFAULT_SETTINGS.currency);
  readonly history = new CartHistory((command) => this.#run(command));
  readonly #store: Store;
  #shopper = SHOPPER.initial;
  #customer: Customer | undefined;
  #stored: StoredCart = { items: [] };
  /** What the latest refresh has read. It is empty after one that failed. */
  #rowsRead = new RowSet();

  constructor(store: Store) {
    super();
    this.#store = store;
  }

  /** Absent for a guest. */
  get customer(): Customer | undefined {
    return this.#customer;
  }

  get cartId(): string {
    return this.#customer?.id ?? GUEST_CART;
  }

  /** A shop's first guest has none until they order. */
  get inbox(): string | undefined {
    return this.#customer?.id ?? this.#shopper.guestInbox;
  }

  /** Changes when the device changes hands. */
  get visit(): string {
    return this.#shopper.visit ?? '';
  }

  get code(): string | undefined {
    return this.#stored.code;
  }

  get cartRevision(): string | undefined {
    return this.#stored.revision;
  }

  add(product: Product, quantity = 1, choices?: LineChoices): Promise<void> {
    return this.history.perform(new AddToCart(product, quantity, choices));
  }

  /** Setting 0 removes the line. */
  setQuantity(product: Product, quantity: number, choices?: LineChoices): Promise<void> {
    return this.history.perform(new SetQuantity(product, quantity, -1, choices));
  }

  /** Returns a removed line to its place. Unlike an undo, it leaves any later edit alone. */
  putBack({ product, quantity, choices }: CartLine, position: number): Promise<void> {
    return this.history.perform(new SetQuantity(product, quantity, position, choices));
  }

  empty(): Promise<void> {
    return this.history.perform(new ReplaceContents(new ShoppingCart(this.cart.currency)));
  }

  isOutdatedBy(written: RowSet): boolean {
    return this.#rowsRead.isEmpty || this.#rowsRead.overlaps(written);
  }

  /** Brings the live objects up to date with the store. */
  async refresh(): Promise<void> {
    const { shopper, customer, stored, cart } = await this.#read();
    if (customer?.id !== this.#customer?.id || shopper.visit !== this.#shopper.visit) this.history.forget();
    this.#shopper = shopper;
    this.#customer = customer;
    this.#stored = stored;
    this.cart.replaceWith(cart);
    this.changed();
  }

  #read(): Promise<ShopperState> {
    this.#rowsRead = new RowSet();
    return this.#store.read(readShopper, this.#rowsRead).catch((error: unknown) => {
      this.#rowsRead = new RowSet();
      throw error;
    });
  }

  async #run(command: CartCommand): Promise<CartCommand> {
    const opposite = await this.#store.change(async (books) => {
      const stored = await books.documents.get(cartKey(this.cartId));
      const before = await openCart(books, stored);
      const cart = new ShoppingCart(before.currency, before);
      const undo = command.applyTo(cart);
      await refuseUnavailable(books, before, cart);
      saveCart(books, this.cartId, { ...stored, items: cart.toJSON().items });
      return undo;
    });
    await this.refresh();
    return opposite;
  }
}

interface ShopperState {
  readonly shopper: Shopper;
  readonly customer?: Customer;
  readonly stored: StoredCart;
  readonly cart: ShoppingCart;
}

async function readShopper(books: Books): Promise<ShopperState> {
  const shopper = await books.documents.get(SHOPPER);
  const customer = shopper.customerId ? await books.customers.find(shopper.customerId) : undefined;
  const stored = await books.documents.get(cartKey(customer?.id ?? GUEST_CART));
  return { shopper, customer, stored, cart: await openCart(books, stored) };
}

/** Only what an edit adds is checked, so a cart that has become too full can always be cut down. */
async function refuseUnavailable(books: Books, before: ShoppingCart, after: ShoppingCart): Promise<void> {
  const grown = [...after].filter(({ id, quantity }) => quantity > (before.line(id)?.quantity ?? 0));
  const withdrawn = grown.find(({ product }) => !product.isForSale);
  if (withdrawn) throw new NotAllowed(`${withdrawn.product.name} is not for sale.`);
  // An undo holds a product that may since have been removed, and its SKU given to another.
  const stored = await books.products.load(grown.map(({ product }) => product.sku));
  const gone = grown.find(
    ({ product }) => !stored.has(product.sku) || stored.get(product.sku).arrival !== product.arrival,
  );
  if (gone) throw new NotAllowed(`${gone.product.name} is no longer sold.`);
  const rules = await loadLineRules(
    books,
    [...stored].map(({ sku }) => sku),
  );
  for (const { product, choices } of grown) rules.get(product.sku)?.choose({ ...choices.toJSON(), price: undefined });
  const skus = grown.flatMap((line) => line.stockDemands.map(({ sku }) => sku));
  const shortage = (await books.stock.load(skus)).shortage(after.stockDemands.filter(({ sku }) => skus.includes(sku)));
  if (shortage) throw shortage;
}
