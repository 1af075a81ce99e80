import type { Shop } from '../../../app/shop.ts';
import { SHOPPER } from '../../../app/storefront/stored-cart.ts';
import { ShoppingCart } from '../../../domain/cart/shopping-cart.ts';
import type { Product } from '../../../domain/catalog/product.ts';
import { Customer } from '../../../domain/customers/customer.ts';
import { LoyaltyScheme } from '../../../domain/customers/loyalty-scheme.ts';
import { Order } from '../../../domain/orders/order.ts';
import type { ShopSettings } from '../../../domain/settings/shop-settings.ts';
import type { Observable } from '../../../domain/shared/observable.ts';

const MOST_PRODUCTS = 60;

export interface PracticeCopy {
  readonly object: Observable;
  /** What a small view of the copy shows now, as labels and values. */
  view(): [string, string][];
}

/** One of the shop's objects, and the way to make a copy of it that shares nothing that a method could change. */
export interface Subject {
  readonly object: Observable;
  /** What the object is called in the code that the learner is shown. */
  readonly variable: string;
  readonly about: string;
  /** The method to offer first. */
  readonly firstMove: string;
  copy(): PracticeCopy;
}

export interface Subjects {
  readonly cart: Subject;
  readonly customer: Subject;
  readonly order?: Subject;
  readonly products: readonly (Subject & { readonly object: Product })[];
  readonly currency: string;
}

/** This shopper's cart, customer and latest order, and some products: the one in view, the cart's, then the storefront's. */
export async function findSubjects({ browsing, context, shopping }: Shop, skuInView?: string): Promise<Subjects> {
  const [inView, { hits }] = await Promise.all([
    browsing.items(skuInView ? [skuInView] : []),
    browsing.find({ scope: 'storefront', offset: 0, limit: MOST_PRODUCTS }),
  ]);
  const products = [...inView, ...shopping.cart, ...hits.flatMap((variants) => variants.slice(0, 1))]
    .map(({ product }) => shopping.cart.get(product.sku)?.product ?? product)
    .filter((product, index, all) => all.findIndex((other) => other.equals(product)) === index);

  return context.store.read(async (books) => {
    const { customer } = shopping;
    const orderId = customer ? customer.orderIds.at(-1) : (await books.documents.get(SHOPPER)).guestOrderIds[0];
    const order = orderId ? await books.orders.find(orderId) : undefined;
    const data = await books.products.dataOf(products.map(({ sku }) => sku));
    const { productContext, settings } = books;
    const rebuild = (sku: string): Product =>
      context.productKinds.builder((one) => data.get(one), productContext)(sku)!;
    return {
      cart: cartSubject(shopping.cart),
      customer: customerSubject(customer, settings),
      order: order && orderSubject(order),
      products: products.filter(({ sku }) => data.has(sku)).map((product) => productSubject(product, rebuild)),
      currency: settings.currency,
    };
  });
}

function cartSubject(object: ShoppingCart): Subject {
  return {
    object,
    variable: 'cart',
    about: 'The very cart that the page is showing. Change it in the shop, and its state changes here.',
    firstMove: 'add',
    copy() {
      const cart = new ShoppingCart(object.currency, object);
      const view = (): [string, string][] => [
        ...[...cart].map((line): [string, string] => [line.product.name, `× ${line.quantity}`]),
        ['Items', String(cart.totalQuantity)],
        ['Total', String(cart.total)],
      ];
      return { object: cart, view };
    },
  };
}

function customerSubject(chosen: Customer | undefined, settings: ShopSettings): Subject {
  const sample = { id: 'SAMPLE', email: 'sample@example.com', name: 'Sample customer', currency: settings.currency };
  const object = chosen ?? new Customer(sample, new LoyaltyScheme(settings));
  return {
    object,
    variable: 'customer',
    about: chosen
      ? 'The customer who is shopping on this device.'
      : 'You are shopping as a guest, so this is a sample. Choose a customer on the account page to see a live one.',
    firstMove: 'email',
    copy() {
      const customer = new Customer(object.toJSON(), new LoyaltyScheme(settings));
      const view = (): [string, string][] => [
        ['Name', customer.displayName],
        ['Email', customer.email ?? 'none'],
        ['Points', `${customer.points.balance}, ${customer.tier.name}`],
        ['Store credit', String(customer.credit.balance)],
      ];
      return { object: customer, view };
    },
  };
}

function orderSubject(object: Order): Subject {
  return {
    object,
    variable: 'order',
    about: 'Your latest order. It is rebuilt from storage after each change, so it is a new object each time.',
    firstMove: 'ship',
    copy() {
      // The terms and the facts are frozen, so the two orders can share them.
      const order = new Order(object.terms, object.facts);
      const view = (): [string, string][] => [
        ['Status', order.status],
        ['Total', String(order.totals.total)],
        ['Latest event', order.progress.history.at(-1)?.text ?? ''],
      ];
      return { object: order, view };
    },
  };
}

function productSubject(object: Product, rebuild: (sku: string) => Product): Subjects['products'][number] {
  return {
    object,
    variable: 'product',
    about: 'Products are built from storage as they are needed, so two objects can be equal and not identical.',
    firstMove: 'reprice',
    copy() {
      const product = rebuild(object.sku);
      const view = (): [string, string][] => [
        [product.name, String(product.finalPrice(1))],
        ['Three cost', String(product.finalPrice(3))],
      ];
      return { object: product, view };
    },
  };
}
