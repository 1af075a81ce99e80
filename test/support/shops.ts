import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { customerWithEmail } from '../../src/app/checkout/basket.ts';
import { openMemoryShop } from '../../src/composition/memory-shop.ts';
import { Money } from '../../src/domain/money/money.ts';

export const ADDRESS = { name: 'Sample Buyer', line1: '1 Sample Street', city: 'Springfield', postcode: '12345' };
export const CASH = { method: 'cash' };
export const card = (number = '4242 4242 4242 4242') => ({ method: 'card', number, expiry: '12/39', cvc: '123' });
export const DECLINED = card('4000 0000 0000 0002');

/** A clock that moves only when it is told to. */
export function testClock(start = '2026-03-10T12:00:00Z') {
  let now = new Date(start);
  return Object.assign(() => now, { set: (instant) => (now = new Date(instant)) });
}

/** A shop in memory with these products. A product with a `stock` figure is tracked. */
export async function shopWith(products, { settings = {}, ...parts } = {}) {
  const shop = await openMemoryShop({ empty: true, clock: testClock(), ...parts });
  await shop.updateSettings(settings);
  await stock(shop, products);
  return shop;
}

export function stock(shop, products) {
  return shop.context.store.change(async (books) => {
    const tracked = (count) => (count === undefined ? {} : { stockPolicy: 'tracked' });
    await books.products.put(
      products.map(({ stock: count, ...data }) => ({ name: data.sku, type: 'physical', ...tracked(count), ...data })),
    );
    const inventory = await books.stock.load([]);
    for (const { sku, stock: count } of products) if (count) inventory.receive(sku, count, 'Opening stock', books.now);
  });
}

/** `{ MUG: 2 }` as a list of items. */
export const items = (quantities) => Object.entries(quantities).map(([sku, quantity]) => ({ sku, quantity }));

export const buy = (shop, quantities, more = {}) =>
  shop.checkout({ items: items(quantities), email: 'buyer@example.com', address: ADDRESS, payment: CASH, ...more });

export const amountOf = (money) => money.toJSON().amount;
export const amountsOf = (totals) =>
  Object.fromEntries(['subtotal', 'discount', 'tax', 'shipping', 'total'].map((key) => [key, amountOf(totals[key])]));

export const customerOf = (shop, email = 'buyer@example.com') =>
  shop.context.store.read((books) => books.customers.withEmail(email));

export const orderOf = (shop, { id }) => shop.context.store.read((books) => books.orders.get(id));

/** The catalogue behind the worked cases, read without the shop's own importer. */
export function pricingCatalog() {
  const csv = readFileSync(new URL('../cases/pricing-catalog.csv', import.meta.url), 'utf8');
  return Papa.parse(csv, { header: true, skipEmptyLines: true }).data.map((row) => ({
    sku: row.sku,
    name: row.name,
    type: row.type,
    price: row.price || undefined,
    category: row.category,
    stock: row.stock ? Number(row.stock) : undefined,
    billingCycle: row.billing_cycle || undefined,
    trialDays: Number(row.trial_days),
    bundleDiscount: row.bundle_discount || undefined,
    bundleItems: row.bundle_items
      ? row.bundle_items.split('; ').map((part) => ({ sku: part.split('*')[0], quantity: Number(part.split('*')[1]) }))
      : undefined,
  }));
}

/** Gives the buyer store credit or points, and makes them a customer if they are not one. */
export function giveCustomer(shop, { credit, points, email = 'buyer@example.com' }) {
  return shop.context.store.change(async (books) => {
    const customer = await customerWithEmail(books, email);
    if (credit) customer.credit.add(Money.of(credit, books.settings.currency), 'A gift', books.now);
    if (points) customer.points.earn(points, 'A bonus', books.now);
    books.customers.add(customer);
  });
}
