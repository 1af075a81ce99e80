import { InvalidValue, NotAllowed, PhysicalProduct, productDetails } from 'vitrine-shop';
import type { DeliveryTerms, Order, SkuQuantity } from 'vitrine-shop';
import { check, expect } from 'vitrine-shop/checks';
import { openPracticeShop, type PracticeShop } from 'vitrine-shop/practice';
import { install, PreOrderProcessor } from './solution.ts';

const BOOKS = [
  { sku: 'BOOK-900', name: 'The Winter Garden', ships: 'in March' },
  { sku: 'BOOK-901', name: 'Salt Roads', ships: 'in October' },
  { sku: 'BOOK-902', name: 'A Year of Bees', ships: 'next spring' },
];

/** Pre-ordered books with other dates than the one that `install` adds. */
class LaterBook extends PhysicalProduct {
  override get processor(): string {
    return 'pre-order';
  }

  override get deliveryTerms(): DeliveryTerms {
    return { ships: BOOKS.find(({ sku }) => sku === this.sku)?.ships ?? '' };
  }
}

async function openShop(): Promise<PracticeShop> {
  expect(typeof new PreOrderProcessor().fulfil, 'the type of processor.fulfil').toBe('function');
  const shop = await openPracticeShop({ empty: true });
  await install(shop);
  shop.productKinds.register('later', (data, context) => new LaterBook(productDetails(data, context)));
  for (const { sku, name } of BOOKS.slice(1)) await shop.addProduct({ type: 'later', sku, name, price: '18.00' });
  return shop;
}

/** So many copies of the first book, of the second, and so on. */
const copies = (quantities: number[]): SkuQuantity[] =>
  BOOKS.map(({ sku }, index) => ({ sku, quantity: quantities[index] ?? 0 })).filter(({ quantity }) => quantity > 0);

const collect = (shop: PracticeShop, items: SkuQuantity[]): Promise<Order> =>
  shop.checkout({ items, handover: 'collect', payment: { method: 'cash' } });

const shipmentOf = ({ progress }: Order): string[] =>
  (progress.shipment?.items ?? []).map(({ sku, quantity }) => `${quantity} × ${sku}`).sort();

check('More than two copies of any one book are refused', async () => {
  const shop = await openShop();
  for (const quantities of [[3], [7], [1, 3], [4, 1, 2], [2, 5, 1]]) {
    await expect(collect(shop, copies(quantities)), `pre-ordering ${quantities.join(' + ')}`).toReject(NotAllowed);
  }
});

check('Up to two of each are sold, and the timeline says when each ships', async () => {
  const shop = await openShop();
  for (const quantities of [[2], [1, 2], [2, 2, 2]]) {
    const { progress } = await collect(shop, copies(quantities));
    const timeline = progress.history.map((event) => event.text);
    for (const { name, ships } of BOOKS.slice(0, quantities.length)) {
      expect(timeline, 'the timeline').toSatisfy(
        (lines) => lines.some((line) => line.includes(name) && line.includes(ships)),
        `a line like '${name} ships ${ships}'`,
      );
    }
  }
});

check('Each book is in the shipment once, and the order stays open until it is sent', async () => {
  const shop = await openShop();
  for (const items of [[1], [2, 1, 2]].map(copies)) {
    const order = await collect(shop, items);
    expect(order.status, 'the status of an order that waits for its shipment').toBe('paid');
    expect(shipmentOf(order), 'the shipment').toEqual(items.map(({ sku, quantity }) => `${quantity} × ${sku}`).sort());
  }
});

check('It shares an order with other goods, and leaves them to their own processor', async () => {
  const shop = await openShop();
  await shop.addProduct({ type: 'physical', sku: 'MUG-001', name: 'Mug', price: '9.00' });
  const order = await collect(shop, [...copies([1]), { sku: 'MUG-001', quantity: 5 }]);
  expect(shipmentOf(order), 'the shipment of a book and five mugs').toEqual(['1 × BOOK-900', '5 × MUG-001']);
});

check('A book that is posted still needs an address', async () => {
  const shop = await openShop();
  const request = { items: copies([1]), handover: 'ship', payment: { method: 'cash' } } as const;
  await expect(shop.checkout(request), 'posting a book to no address').toReject(InvalidValue);
  const address = { name: 'Sam', line1: '1 High Street', city: 'Springfield', state: 'IL', postcode: '62701' };
  expect((await shop.checkout({ ...request, address })).status, 'the status of an order with one').toBe('paid');
});
