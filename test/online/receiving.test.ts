import { afterEach, describe, expect, test, vi } from 'vitest';
import { ModifierDesk } from '../../src/app/checkout/modifier-desk.ts';
import { OrderDesk } from '../../src/app/office/order-desk.ts';
import { Publisher } from '../../src/app/online/publisher.ts';
import { replyTo } from '../../src/app/online/replies.ts';
import { RequestDesk } from '../../src/app/online/request-desk.ts';
import { changesSince } from '../../src/app/online/request-review.ts';
import { AwaitedOrders } from '../../src/app/till/awaited-orders.ts';
import { OrderRequest } from '../../src/domain/online/order-request.ts';
import { hasLapsed } from '../../src/domain/orders/unpaid-order.ts';
import { writeFragment } from '../../src/site/links/link-format.ts';
import { readReply, readRequest, requestLink } from '../../src/site/links/order-links.ts';
import { amountOf, amountsOf, buy, CASH, customerOf, items, orderOf, stock, testClock } from '../support/shops.ts';
import { BUYER, IBAN, publishedFiles, requestFrom, sellerOf, SITE, visitorOf } from './support.ts';

const GOODS = [
  { sku: 'MUG', name: 'Mug', price: '10.00', stock: 5, cost: '3.21' },
  { sku: 'CUP', name: 'Cup', price: '4.00', stock: 1 },
];
const FREE_OF_CHARGES = { taxRate: '0', shippingBase: '0', shippingPerFurtherUnit: '0', currency: 'EUR' };
const seller = (parts = {}) => sellerOf(GOODS, { settings: { ...FREE_OF_CHARGES, payTo: { iban: IBAN } }, ...parts });
const altered = (link, changes) => requestLink(SITE, new OrderRequest({ ...readRequest(link).toJSON(), ...changes }));

async function changesIn(shop, link) {
  const { request, review } = await new RequestDesk(shop.context).open(link);
  return changesSince(request, review);
}

afterEach(() => vi.useRealTimers());

describe('the visitor’s total is the seller’s', () => {
  const CATALOG = [
    { sku: 'LATTE', price: '3.20', modifiers: ['Milk'], weightKg: '0.3' },
    { sku: 'BEANS', price: '28.90', soldBy: 'kg', taxRate: '7', stock: 0.4 },
    { sku: 'BOX', price: '9.99', lengthCm: '61', widthCm: '15', heightCm: '15', hidden: true },
    { sku: 'SET', type: 'bundle', bundleItems: items({ BOX: 2, LATTE: 1 }) },
    { sku: 'CLASS', type: 'service', price: '40.00', salePrice: '30.00', saleStarts: '2026-03-12T00:00:00' },
  ];
  const WANTED = [
    { sku: 'latte', quantity: 2, modifiers: ['Oat'] },
    { sku: 'BEANS', quantity: 1, measure: '0.255' },
    ...items({ SET: 3, CLASS: 1 }),
  ];

  test.each([
    [{}, 'ship'],
    [
      { pricesIncludeTax: true, taxRate: '19', shipping: 'weight', bundleDiscount: '12', volumetricDivisor: 4000 },
      'ship',
    ],
    [{ freeShippingAbove: '50', currency: 'KWD' }, 'ship'],
    [{ shipping: 'collection' }, 'collect'],
  ])('with the settings %j, after a sale and a rule have begun', async (settings, handover) => {
    const clock = testClock();
    const shop = await sellerOf(CATALOG, { settings, clock });
    await new ModifierDesk(shop.context.store).add({ name: 'Milk', choices: [{ name: 'Oat', price: '0.40' }] });
    await shop.addDiscount({
      code: 'Spring',
      automatic: true,
      percentage: '7',
      minOrder: '20',
      startsOn: '2026-03-12',
    });
    const visitor = await visitorOf(await publishedFiles(shop));
    vi.useFakeTimers({ toFake: ['Date'], now: clock.set('2026-03-13T09:00:00Z') });

    const { link, totals } = await visitor.requestOrder({ items: WANTED, handover, ...BUYER });
    const order = await shop.receiveOrder(link);
    expect(amountsOf(order.totals)).toEqual(amountsOf(totals));
    expect(order.quote.lines.map(({ amount }) => Number(amountOf(amount)).toFixed(2)).toSpliced(2, 1)).toEqual([
      '7.20',
      '7.37',
      '30.00',
    ]);
    expect(totals.discount.isZero).toBe(false);
    expect(await shop.audit()).toEqual({ problems: [] });
  });

  test.each([
    [items({ NOPE: 1 }), {}, 'UnknownProduct'],
    [items({ BOX: 1 }), {}, 'UnknownProduct'],
    [items({ GONE: 1 }), {}, 'OutOfStock'],
    [[{ sku: 'SET', quantity: 1, price: '0.01' }], {}, 'InvalidValue'],
    [items({ SET: 1 }), { address: undefined }, 'InvalidValue'],
    [[], {}, 'InvalidValue'],
  ])('the site refuses %j %j', async (wanted, more, name) => {
    const shop = await sellerOf([...CATALOG, { sku: 'GONE', price: '1.00', stock: 0 }]);
    await expect(requestFrom(shop, wanted, more)).rejects.toMatchObject({ name });
  });
});

describe('accepting', () => {
  test('makes one pending order that holds its stock, however often it is done', async () => {
    const shop = await seller();
    const { link } = await requestFrom(shop, items({ MUG: 2 }), { note: 'Ring twice' });
    const orders = await Promise.all([link, `Hello\n${link}\nThanks`, link].map((text) => shop.receiveOrder(text)));
    expect(new Set(orders.map(({ id }) => id)).size).toBe(1);
    expect(await shop.orders()).toHaveLength(1);
    expect(orders[0]).toMatchObject({ status: 'pending', isAwaitingPayment: true });
    expect(JSON.stringify(orders[0]).match(/Ring twice/g).length).toBeGreaterThan(0);
    expect(await shop.stockOf('MUG')).toBe(3);
  });

  test('keeps the visitor’s note when nothing more can be saved after the order is written', async () => {
    const shop = await seller();
    const { link } = await requestFrom(shop, items({ MUG: 1 }), { note: 'Ring twice' });
    const { store } = shop.context;
    const change = store.change.bind(store);
    const crash = vi.spyOn(store, 'change').mockImplementationOnce(change).mockRejectedValue(new Error('Closed'));
    await expect(shop.receiveOrder(link)).rejects.toMatchObject({ name: 'SaleNotFinished' });
    crash.mockRestore();

    await shop.catchUp();
    const order = await shop.receiveOrder(link);
    expect(order.isAwaitingPayment).toBe(true);
    const notes = order.facts.filter(({ code }) => code === 'note-added');
    expect(notes.map(({ personal }) => personal.text)).toEqual(['From the customer: Ring twice']);
  });

  test('needs no more than a name from someone who collects', async () => {
    const shop = await seller();
    const { link } = await requestFrom(shop, items({ MUG: 1 }), { email: undefined, handover: 'collect' });
    expect((await shop.receiveOrder(link)).progress.buyer).toEqual({ name: 'Sample Buyer' });
  });

  test('never changes a known customer', async () => {
    const shop = await seller();
    await buy(shop, { MUG: 1 }, { name: 'First Name' });
    const address = { name: 'Other', line1: '9 Other Road', city: 'Elsewhere' };
    await shop.receiveOrder(
      (await requestFrom(shop, items({ MUG: 1 }), { name: 'Other', phone: '12345', address })).link,
    );
    const customer = await customerOf(shop);
    expect([customer.name, customer.phone, customer.addresses.length]).toEqual(['First Name', undefined, 1]);
  });

  test('refuses another shop’s request, even from a shop of the same name and address', async () => {
    const [shop, other] = [await seller(), await seller()];
    await shop.publish({ url: SITE });
    const { link } = await requestFrom(other, items({ MUG: 1 }));
    await expect(shop.receiveOrder(link)).rejects.toMatchObject({ name: 'LinkRefused', fault: 'other-shop' });
  });

  test('refuses shipping once the seller has stopped it', async () => {
    const shop = await seller();
    const { link } = await requestFrom(shop, items({ MUG: 1 }));
    await shop.updateSettings({ shipping: 'collection' });
    await expect(shop.receiveOrder(link)).rejects.toThrow('asks for shipping, which is now switched off');
  });
});

describe('a request is priced again', () => {
  test('a new price is refused until the seller names the new total', async () => {
    const shop = await seller();
    const { link } = await requestFrom(shop, items({ MUG: 2 }));
    await stock(shop, [{ sku: 'MUG', name: 'Mug', price: '12.00' }]);
    expect(await changesIn(shop, link)).toEqual(['Mug was €20.00, and is now €24.00.']);
    for (const expectedTotal of [undefined, '20.00']) {
      await expect(shop.receiveOrder(link, { expectedTotal })).rejects.toMatchObject({ name: 'PriceChanged' });
    }
    expect(await shop.orders()).toEqual([]);
    expect(amountOf((await shop.receiveOrder(link, { expectedTotal: '24.00' })).totals.total)).toBe('24.00');
  });

  test('an altered price or total changes nothing that is charged', async () => {
    const shop = await seller();
    const { link } = await requestFrom(shop, items({ MUG: 2 }));
    const data = readRequest(link).toJSON();
    const cheap = altered(link, { totals: { ...data.totals, total: '0.02' } });
    await expect(shop.receiveOrder(cheap)).rejects.toMatchObject({ name: 'PriceChanged' });
    expect(await changesIn(shop, cheap)).toEqual([expect.stringContaining('may have been altered')]);

    const extras = { discount: { percentage: '99' }, exempt: { reason: 'x' }, channel: 'till', points: 100 };
    const priced = writeFragment(
      { name: 'order' },
      { ...data, ...extras, lines: [['MUG', 2, '0.02', { price: '0.01' }]] },
    );
    expect(amountOf((await shop.receiveOrder(priced)).totals.total)).toBe('20.00');
  });

  test('a code is checked here', async () => {
    const shop = await seller();
    await shop.addDiscount({ code: 'TEN', percentage: '10', maxUses: 1 });
    const [first, second] = [
      await requestFrom(shop, items({ MUG: 1 }), { code: 'ten' }),
      await requestFrom(shop, items({ MUG: 1 }), { code: 'ten' }),
    ];
    expect(await changesIn(shop, first.link)).toEqual(['Their code TEN takes off €1.00.']);
    await expect(shop.receiveOrder(first.link)).rejects.toMatchObject({ name: 'PriceChanged' });
    await shop.receiveOrder(first.link, { expectedTotal: '9.00' });
    await expect(shop.receiveOrder(second.link)).rejects.toMatchObject({
      name: 'CodeRefused',
      message: 'TEN has been used up.',
    });
    expect((await shop.receiveOrder(second.link, { expectedTotal: '10.00' })).totals.discount.isZero).toBe(true);
  });

  test('what is sold out can be dropped', async () => {
    const shop = await seller();
    const { link } = await requestFrom(shop, items({ MUG: 4, CUP: 1 }));
    await buy(shop, { MUG: 2, CUP: 1 });
    await expect(shop.receiveOrder(link)).rejects.toMatchObject({ name: 'OutOfStock' });
    expect(await changesIn(shop, link)).toEqual([
      'Only 3 of Mug are left. They asked for 4.',
      'Cup is sold out. It is left out.',
    ]);
    const order = await shop.receiveOrder(link, { dropSoldOut: true, expectedTotal: '30.00' });
    expect(order.quote.lines.map(({ sku, quantity }) => [sku, quantity])).toEqual([['MUG', 3]]);
  });

  test.each([{ type: 'digital', file: 'a.pdf' }, { type: 'subscription' }, { status: 'draft' }, { openPrice: true }])(
    'a link cannot order what the site does not sell: %j',
    async (kind) => {
      const shop = await seller();
      await stock(shop, [{ sku: 'OTHER', price: '10.00', ...kind }]);
      const { link } = await requestFrom(shop, items({ MUG: 1 }));
      const forged = altered(link, { lines: [{ sku: 'OTHER', quantity: 1, amount: '10.00' }] });
      await expect(shop.receiveOrder(forged, { dropSoldOut: true })).rejects.toThrow(/OTHER/);
      expect(await shop.orders()).toEqual([]);
    },
  );
});

describe('the reply', () => {
  test('gives the amount and the day, and names neither the account nor a cost', async () => {
    const shop = await seller();
    const order = await shop.receiveOrder((await requestFrom(shop, items({ MUG: 2 }))).link);
    const { link, body } = await replyTo(shop.context, order.id);
    const reply = readReply(body);
    expect(body).toContain('2 × Mug\nTotal: €20.00');
    expect(link.startsWith(`${SITE}reply/#`)).toBe(true);
    expect(reply.toJSON()).toMatchObject({
      pay: 'transfer',
      due: '20.00',
      reference: order.id,
      lapsesOn: '2026-03-17',
    });
    expect(JSON.stringify(reply)).not.toMatch(new RegExp(`${IBAN}|3\\.21`));
    await expect(shop.receiveOrder(link)).rejects.toThrow('This is a reply');
  });

  test('waits for a new publication after a change of account', async () => {
    const shop = await seller();
    const order = await shop.receiveOrder((await requestFrom(shop, items({ MUG: 1 }))).link);
    await shop.updateSettings({ payTo: { iban: 'NL91ABNA0417164300' } });
    await expect(replyTo(shop.context, order.id)).rejects.toMatchObject({ name: 'PublishFirst' });
    await shop.publish();
    await expect(replyTo(shop.context, order.id)).resolves.toHaveProperty('link');
  });

  test('opens on a site that was built from a backup, once the shop is told its address', async () => {
    const shop = await seller();
    const { id } = (await new Publisher(shop.context).contents()).shop;
    const { link } = await requestFrom(await seller(), items({ MUG: 1 }));
    const order = await shop.receiveOrder(altered(link, { shop: id }));
    await expect(replyTo(shop.context, order.id)).rejects.toMatchObject({ name: 'PublishFirst' });
    await new Publisher(shop.context).saveSettings({ url: SITE });
    expect(readReply((await replyTo(shop.context, order.id)).link).shop).toBe(id);
  });

  test('says to pay on collection, and the till then takes the money', async () => {
    const shop = await seller({ settings: FREE_OF_CHARGES });
    const order = await shop.receiveOrder((await requestFrom(shop, items({ MUG: 1 }), { handover: 'collect' })).link);
    expect((await replyTo(shop.context, order.id)).body).toContain('pay €10.00 when you do');
    expect((await new AwaitedOrders(shop.context).take(order, CASH)).status).toBe('fulfilled');
  });
});

describe('lapsing', () => {
  test('an unpaid order frees its stock after the seller’s number of days, and is not made again', async () => {
    const clock = testClock();
    const shop = await seller({ clock });
    await shop.publish({ url: SITE, lapseDays: 2 });
    const links = [];
    for (let count = 0; count < 3; count++) links.push((await requestFrom(shop, items({ MUG: 1 }))).link);
    const [unpaid, paid, partPaid] = await Promise.all(links.map((link) => shop.receiveOrder(link)));
    await new OrderDesk(await shop.salesContext()).markPaymentReceived(paid.id);
    await new AwaitedOrders(shop.context).take(partPaid, CASH, '4.00');

    clock.set('2026-03-12T23:59:00Z');
    await shop.catchUp();
    expect(await shop.stockOf('MUG')).toBe(2);
    clock.set('2026-03-13T00:01:00Z');
    await shop.catchUp();
    expect(await shop.stockOf('MUG')).toBe(3);
    expect(hasLapsed(await orderOf(shop, unpaid))).toBe(true);
    expect((await orderOf(shop, partPaid)).status).toBe('pending');
    expect(await shop.receiveOrder(links[0])).toMatchObject({ id: unpaid.id, status: 'cancelled' });
    expect(await shop.audit()).toEqual({ problems: [] });
  });
});
