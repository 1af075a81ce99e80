import { loadCart } from '../../../src/app/checkout/basket.ts';
import { tenderFor } from '../../../src/app/checkout/payment-choice.ts';
import { assembleShop } from '../../../src/composition/assemble-shop.ts';
import { databaseName, openRows } from '../../../src/composition/databases.ts';
import { Customer } from '../../../src/domain/customers/customer.ts';
import { LoyaltyScheme } from '../../../src/domain/customers/loyalty-scheme.ts';
import { itemsOf } from '../../../src/domain/orders/sale.ts';
import { ShippingAddress } from '../../../src/domain/orders/shipping-address.ts';
import { pricingFor } from '../../../src/domain/settings/policies.ts';
import { seeded } from '../random.ts';
import { sampleCatalog } from '../sample-catalog.ts';

export const DAYS = 365;
const DAY_MS = 86_400_000;
export const dayAgo = (days) => new Date(Date.now() - days * DAY_MS).toISOString().slice(0, 10);
export const ADDRESS = { name: 'Sample Buyer', line1: '1 Sample Street', city: 'Springfield', postcode: '12345' };

/**
 * Fills the past year with `count` paid orders of one to three lines, a third of them shipped to named customers.
 * The shop's own classes place, pay and invoice each one; only the transactions differ, one for each day.
 */
export async function addSampleOrders(count) {
  const random = seeded(count);
  const skus = sampleCatalog(count).map((product) => product.sku);
  const rowStore = await openRows(databaseName('own'));
  let now;
  const shop = assembleShop({ kind: 'own', rowStore, clock: () => now });
  const context = await shop.salesContext();

  for (let day = 0, made = 0; day < DAYS; day++) {
    now = new Date(Date.now() - (DAYS - 1 - day) * DAY_MS);
    const wishes = Array.from({ length: Math.round((count * (day + 1)) / DAYS) - made }, () => ({
      key: `sample-${made++}`,
      items: Array.from({ length: 1 + random.below(3) }, () => ({ sku: random.favour(skus), quantity: 1 })),
      method: random.pick(['cash', 'card-reader']),
      buyer: random.chance(1 / 3) ? random.below(count / 10) : undefined,
    }));
    await context.store.change((books) => sellAll(wishes, books, context));
  }
  rowStore.close();
}

async function sellAll(wishes, books, context) {
  const wanted = wishes.flatMap(({ items }) => items.map(({ sku }) => sku));
  const buyers = [...new Set(wishes.flatMap(({ buyer }) => buyer ?? []))];
  const [inventory, , ...customers] = await Promise.all([
    books.stock.load(wanted),
    books.products.dataOf(wanted),
    ...buyers.map((buyer) => customerNumbered(buyer, books)),
  ]);
  for (const wish of wishes) {
    const order = await sell(wish, { books, context, inventory, customer: customers[buyers.indexOf(wish.buyer)] });
    books.orders.add(order);
  }
}

async function customerNumbered(number, { customers, settings }) {
  const fields = { id: `CUS-${number}`, email: `buyer${number}@example.com`, currency: settings.currency };
  const customer = (await customers.find(fields.id)) ?? new Customer(fields, new LoyaltyScheme(settings));
  customers.add(customer);
  return customer;
}

async function sell({ key, items, method }, { books, context, inventory, customer }) {
  const { settings, now } = books;
  const cart = await loadCart(books, { items });
  const tender = tenderFor({ method }, context.paymentMethods, settings);
  const [channel, handover] = customer ? ['online', 'ship'] : ['till', 'in-person'];
  const processor = context.processors.forItems(itemsOf(cart));
  const order = processor.place({
    cart,
    inventory,
    now,
    tenders: [tender],
    pricing: pricingFor(settings, handover),
    offers: { customer, day: now.day },
    buyer: customer ? { name: ADDRESS.name, email: customer.email } : {},
    address: customer && new ShippingAddress(ADDRESS),
    origin: { key, channel, handover, inbox: customer?.id ?? 'seller' },
  });
  const [{ key: paymentKey, amount }] = order.payments;
  order.recordPayment(paymentKey, await processor.charge(tender.method, { key: paymentKey, amount, now }), now);
  const [loyalty, invoiceNumber] = [new LoyaltyScheme(settings), books.nextNumber('invoice')];
  processor.complete({ order, customer, inventory, now, loyalty, invoiceNumber, seller: [settings.name] });
  customer?.recordOrder(order.id);
  return order;
}
