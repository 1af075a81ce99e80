import { overTheWire } from './device.ts';

/** All that a device shows of the shop that it shares. What belongs to one device is left out. */
export async function shopShown(device) {
  const shown = await device.read(async (books) => {
    const customers = (await books.customers.all()).map(async (customer) => ({
      ...customer.toJSON(),
      tier: customer.tier,
      orders: (await books.orders.ofCustomer(customer.id)).map(({ id }) => id),
      statements: await Promise.all(
        ['points', 'credit', 'orderIds'].map((name) => books.customers.ledger(customer.id, name)),
      ),
    }));
    const days = await books.summaries.between('0000', '9999');
    const asText = (_, value) =>
      typeof value === 'bigint' ? String(value) : value instanceof Map ? [...value] : value;
    return {
      settings: { ...books.settings, features: books.settings.features.toSorted() },
      products: await books.products.allData(),
      stock: Object.fromEntries(await books.stock.balances()),
      movements: (await books.stock.movements()).map(({ stamp, withOrder, ...movement }) => movement),
      customers: await Promise.all(customers),
      discounts: await books.promotions.all(),
      subscriptions: await books.subscriptions.all(),
      orders: await books.orders.all(),
      orderList: (await books.orders.search({ limit: 1000 })).map(({ id }) => id),
      reports: JSON.parse(JSON.stringify(days, asText)),
      modifierSets: await Promise.all(
        (await books.documents.idsStartingWith('modifier-set:')).map((id) => books.documents.get({ id })),
      ),
    };
  });
  return overTheWire({ ...shown, attention: await device.attention() });
}
