import { NotAllowed, PaymentFailed, type Order, type SkuQuantity } from 'vitrine-shop';
import { check, expect, samples, usd } from 'vitrine-shop/checks';
import { openPracticeShop, type PracticeShop } from 'vitrine-shop/practice';
import { install } from './solution.ts';

const NAMES = ['Glaze a bowl', 'Coil a vase', 'Paint a tile', 'Mend a teapot', 'Shape a jug'];
let workshopsAdded = 0;

interface Workshop {
  sku: string;
  name: string;
}

async function openShop(): Promise<PracticeShop> {
  const shop = await openPracticeShop({ empty: true });
  await install(shop);
  expect(shop.productKinds.names, 'the kinds of product that the shop knows').toContain('workshop');
  return shop;
}

/** No two have one SKU, even in different shops, so it does not matter where an answer keeps its seats. */
async function addWorkshop(shop: PracticeShop, seats: number, price = '30.00'): Promise<Workshop> {
  const workshop = { sku: `CLAY-${100 + ++workshopsAdded}`, name: NAMES[workshopsAdded % NAMES.length] ?? '' };
  await shop.addProduct({ ...workshop, type: 'workshop', price, extra: { seats } });
  return workshop;
}

const seats = (quantity: number, { sku }: { sku: string }): SkuQuantity => ({ sku, quantity });

const book = (shop: PracticeShop, ...items: SkuQuantity[]): Promise<Order> =>
  shop.checkout({ items, handover: 'collect', payment: { method: 'cash' } });

function expectSeats(order: Order, { name }: Workshop, numbers: number[], story: string): void {
  const start = `${name}: seat `;
  const lines = order.progress.history.map(({ text }) => text).filter((text) => text.startsWith(start));
  const given = lines.map((line) => Number.parseInt(line.slice(start.length), 10)).sort((a, b) => a - b);
  expect(given, `the numbers in the timeline’s '${start}…' lines, ${story}`).toEqual(numbers);
}

check('The shop knows workshops, and a cart holds several seats', async () => {
  const shop = await openShop();
  const { lines } = await shop.quote({ items: [seats(3, await addWorkshop(shop, 4))] });
  const subject = 'the seats in the cart when 3 are asked for, which a product’s quantityHeld decides';
  expect(lines[0]?.quantity, subject).toBe(3);
});

check('Seats are priced one by one, and a group gets 10% off', async () => {
  const shop = await openShop();
  for (const any of samples(2)) {
    const price = any.money(100, 900).times(10);
    const workshop = await addWorkshop(shop, 12, price.toJSON().amount);
    for (const count of [1, 2, 3, 4, 5, any.integer(6, 12)]) {
      const { subtotal } = await shop.quote({ items: [seats(count, workshop)] });
      expect(subtotal, `${count} × ${price}`).toEqual(price.times(count).share(count < 4 ? 100 : 90, 100));
    }
  }
  const pairs = [seats(2, await addWorkshop(shop, 4)), seats(2, await addWorkshop(shop, 4))];
  const { subtotal } = await shop.quote({ items: pairs });
  expect(subtotal, 'two seats at each of two workshops, at 30.00').toEqual(usd('120.00'));
});

check('Nothing is posted', async () => {
  const shop = await openShop();
  const items = [seats(2, await addWorkshop(shop, 4))];
  const sale = shop.checkout({ items, payment: { method: 'cash' } });
  await expect(sale, 'buying with no address').not.toReject();
  expect((await sale).totals.shipping, 'the shipping').toEqual(usd('0.00'));
  expect((await sale).progress.shipment, 'the shipment').toBe(undefined);
});

check('Each workshop is filled from the front', async () => {
  const shop = await openShop();
  const [large, small] = [await addWorkshop(shop, 12), await addWorkshop(shop, 3)];
  await shop.addProduct({ type: 'physical', sku: 'APRON-001', name: 'Apron', price: '15.00' });
  expectSeats(await book(shop, seats(2, large)), large, [1, 2], 'for the first two seats');
  const mixed = await book(shop, seats(1, { sku: 'APRON-001' }), seats(3, small), seats(1, large));
  expectSeats(mixed, small, [1, 2, 3], 'for three at another workshop');
  expectSeats(mixed, large, [3], 'for one more at the first');
  expectSeats(await book(shop, seats(9, large)), large, [4, 5, 6, 7, 8, 9, 10, 11, 12], 'for the last nine');
});

check('It never sells more seats than there are', async () => {
  const shop = await openShop();
  for (const any of samples(2)) {
    const size = any.integer(3, 9);
    const workshop = await addWorkshop(shop, size);
    await expect(book(shop, seats(size + 1, workshop)), `booking ${size + 1} of ${size}`).toReject(NotAllowed);
    await book(shop, seats(size - 1, workshop));
    await expect(book(shop, seats(2, workshop)), 'booking 2 when 1 is left').toReject(NotAllowed);
    expectSeats(await book(shop, seats(1, workshop)), workshop, [size], `for the last of ${size}`);
    await expect(book(shop, seats(1, workshop)), 'booking when it is full').toReject(NotAllowed);
  }
  const charged = (await shop.orders()).filter((order) => order.payments.some(({ result }) => result?.isSuccess));
  expect(charged.length, 'the number of orders that were charged, when four were accepted').toBe(4);
});

check('An order that fails takes no seat', async () => {
  const shop = await openShop();
  const [roomy, tiny] = [await addWorkshop(shop, 4), await addWorkshop(shop, 1)];
  const payment = { method: 'paypal', approval: 'cancel' };
  const unpaid = shop.checkout({ items: [seats(3, roomy)], handover: 'collect', payment });
  await expect(unpaid, 'booking with a payment that is cancelled').toReject(PaymentFailed);
  await expect(book(shop, seats(2, roomy), seats(2, tiny)), 'booking 2 of 4 with 2 of 1').toReject(NotAllowed);
  expectSeats(await book(shop, seats(4, roomy)), roomy, [1, 2, 3, 4], 'after those two failures');
});

check('A refund frees that order’s highest seats, to be sold again', async () => {
  const shop = await openShop();
  const [workshop, other] = [await addWorkshop(shop, 8), await addWorkshop(shop, 2)];
  const first = await book(shop, seats(5, workshop), seats(2, other));
  await book(shop, seats(2, workshop));
  await shop.refund(first.id, [seats(2, workshop)]);
  expectSeats(await book(shop, seats(3, workshop)), workshop, [4, 5, 8], 'when 1 to 7 were sold and 4 and 5 refunded');
  await expect(book(shop, seats(1, other)), 'booking a full workshop that had no refund').toReject(NotAllowed);
  await shop.refund(first.id, [seats(1, workshop), seats(1, other)]);
  const last = await book(shop, seats(1, workshop), seats(1, other));
  expectSeats(last, workshop, [3], 'when the order with seats 1 to 3 has one more refunded');
  expectSeats(last, other, [2], 'when one of its two seats there is refunded too');
  await expect(book(shop, seats(1, workshop)), 'booking when it is full again').toReject(NotAllowed);
});
