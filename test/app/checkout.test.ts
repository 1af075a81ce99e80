import { describe, expect, test } from 'vitest';
import { OrderDesk } from '../../src/app/office/order-desk.ts';
import { OrderProcessor, PaymentResult, PhysicalProduct, productDetails } from '../../src/domain/vitrine.ts';
import { usd } from '../support/domain.ts';
import { ADDRESS, buy, card, CASH, customerOf, DECLINED, giveCustomer, items } from '../support/shops.ts';
import { orderOf, shopWith, stock, testClock } from '../support/shops.ts';

const PRODUCTS = [
  { sku: 'MUG', name: 'Mug', price: '100.00', stock: 2 },
  { sku: 'EBOOK', type: 'digital', price: '10.00', file: 'demo/ebook.pdf' },
  { sku: 'CLUB', type: 'subscription', price: '10.00' },
  { sku: 'PAIR', type: 'bundle', bundleItems: items({ MUG: 2 }) },
  { sku: 'DRAFT', price: '1.00', status: 'draft' },
];
const FREE_OF_EXTRAS = { taxRate: '0', reducedTaxRate: '0', shippingBase: '0', shippingPerFurtherUnit: '0' };
const openShop = (parts = {}) => shopWith(PRODUCTS, { settings: FREE_OF_EXTRAS, ...parts });
const deskOf = async (shop) => new OrderDesk(await shop.salesContext());
const named = (name, more = {}) => expect.objectContaining({ name, ...more });

describe('an order', () => {
  test('for a mixed cart is one order, one charge and one invoice, with each line handled in its own way', async () => {
    const shop = await openShop();
    const order = await buy(shop, { MUG: 1, EBOOK: 1, CLUB: 1 }, { payment: card() });

    expect(order.id).toMatch(/^ORD-/);
    expect([order.status, order.payments.length, order.invoice.reference]).toEqual(['paid', 1, 'INV-000001']);
    expect(order.progress).toMatchObject({ shipment: { items: [{ sku: 'MUG' }] }, grants: [{ sku: 'EBOOK' }] });
    expect(await shop.context.store.read((books) => books.subscriptions.count())).toBe(1);
    expect([await shop.stockOf('MUG'), await shop.stockOf('EBOOK')]).toEqual([1, null]);
    expect((await customerOf(shop)).points.balance).toBe(120);
  });

  test('with nothing to ship is fulfilled at once, and one of 0.00 needs no payment', async () => {
    const shop = await openShop();
    await shop.addDiscount({ code: 'FREE', percentage: '100' });
    const order = await shop.checkout({ items: items({ EBOOK: 1 }), code: 'FREE' });
    expect([order.status, order.payments]).toEqual(['fulfilled', []]);
  });

  test('keeps the names and prices of its day', async () => {
    const shop = await openShop();
    const order = await buy(shop, { MUG: 1 });
    await shop.context.store.change((books) => books.products.clear());
    expect((await orderOf(shop, order)).invoice.quote.lines).toMatchObject([{ name: 'Mug', unitPrice: usd('100.00') }]);
    expect((await shop.refund(order.id, items({ MUG: 1 }))).amount).toEqual(usd('100.00'));
  });

  test.each([
    [{ items: [] }, 'InvalidValue', 'empty'],
    [{ items: undefined }, 'InvalidValue', 'list'],
    [{ items: items({ NOPE: 1 }) }, 'UnknownProduct', 'NOPE'],
    [{ items: items({ DRAFT: 1 }) }, 'NotAllowed', 'not for sale'],
    [{ items: items({ MUG: 3 }) }, 'OutOfStock', 'Only 2 of Mug are left.'],
    [{ items: items({ MUG: 1, PAIR: 1 }) }, 'OutOfStock', 'Only 2 of Mug are left.'],
    [{ items: items({ MUG: 0.5 }) }, 'InvalidValue', 'whole number'],
    [{ items: items({ CLUB: 1 }), email: undefined }, 'InvalidValue', 'email'],
    [{ address: undefined }, 'InvalidValue', 'delivery address'],
    [{ address: { ...ADDRESS, city: '' } }, 'InvalidValue', 'city'],
    [{ email: 'nobody' }, 'InvalidValue', 'email address'],
    [{ code: 'NOPE' }, 'CodeRefused', 'no code NOPE'],
    [{ points: 1 }, 'InsufficientPoints', '0 points'],
    [{ expectedTotal: '99.00' }, 'PriceChanged', 'Nothing was charged'],
    [{ payment: undefined }, 'InvalidValue', 'way to pay'],
    [{ payment: { method: 'shells' } }, 'InvalidValue', 'no payment method'],
    [{ payment: { method: 'cash', tendered: '99.99' } }, 'InvalidValue', 'short'],
    [{ payment: { method: 'store-credit' } }, 'InsufficientCredit', 'store credit'],
    [{ payment: [{ method: 'cash', amount: '60' }] }, 'InvalidValue', 'add up'],
    [{ payment: card('4242 4242 4242 4241') }, 'InvalidValue', 'card number'],
    [{ payment: { ...card(), expiry: '02/26' } }, 'InvalidValue', 'expired'],
    [{ payment: { ...card(), expiry: '13/30' } }, 'InvalidValue', 'MM/YY'],
    [{ payment: { ...card(), cvc: '12' } }, 'InvalidValue', 'security code'],
  ])('with %j is refused by name, and nothing changes', async (request, name, words) => {
    const shop = await openShop();
    await expect(buy(shop, { MUG: 1 }, request)).rejects.toEqual(
      named(name, { message: expect.stringContaining(words) }),
    );
    expect([await shop.orders(), await shop.stockOf('MUG'), await customerOf(shop)]).toEqual([[], 2, undefined]);
  });

  test('on back-order may take stock below zero', async () => {
    const shop = await shopWith([{ sku: 'LAMP', price: '5.00', stock: 1, stockPolicy: 'backorder' }]);
    await buy(shop, { LAMP: 3 });
    expect(await shop.stockOf('LAMP')).toBe(-2);
  });

  test('can be collected, for free and with no address', async () => {
    const order = await buy(await shopWith(PRODUCTS), { MUG: 1 }, { handover: 'collect', address: undefined });
    expect([order.totals.shipping, order.status]).toEqual([usd('0'), 'paid']);
  });

  test('can have its address corrected until it ships, and makes no senseless move', async () => {
    const shop = await openShop();
    const [desk, shipped, cancelled] = [await deskOf(shop), await buy(shop, { MUG: 1 }), await buy(shop, { MUG: 1 })];
    await desk.correctAddress(shipped.id, { ...ADDRESS, city: 'Shelbyville' });
    await desk.ship(shipped.id, 'TRACK-1');
    await desk.cancel(cancelled.id);

    expect(String((await orderOf(shop, shipped)).progress.address)).toContain('Shelbyville');
    const moves = [
      desk.correctAddress(shipped.id, ADDRESS),
      desk.ship(shipped.id),
      desk.cancel(shipped.id),
      desk.ship(cancelled.id),
    ];
    for (const outcome of await Promise.allSettled(moves)) expect(outcome.reason).toEqual(named('IllegalMove'));
  });

  test('allows five downloads for each purchase, and none after a refund', async () => {
    const shop = await openShop();
    const [account, first, second] = [
      await shop.account(),
      await buy(shop, { EBOOK: 1 }),
      await buy(shop, { EBOOK: 1 }),
    ];
    for (let i = 0; i < 5; i += 1) await account.download(first.id, 'EBOOK');
    await expect(account.download(first.id, 'EBOOK')).rejects.toThrow('All 5 downloads');
    expect((await account.download(second.id, 'EBOOK')).source).toBe('demo/ebook.pdf');
    await shop.refund(second.id, items({ EBOOK: 1 }));
    await expect(account.download(second.id, 'EBOOK')).rejects.toThrow('was refunded');
  });
});

describe('payments', () => {
  test.each([
    [{ ...card(), expiry: '03/26' }, 'CC-', 'success', '2.90', true],
    [{ method: 'paypal' }, 'PP-', 'success', '3.40', true],
    [{ method: 'wallet' }, 'WL-', 'success', '0', true],
    [{ method: 'crypto' }, 'CR-', 'pending', '1.00', true],
    [{ method: 'storeCredit' }, 'SC-', 'success', '0', false],
    [CASH, 'CA-', 'success', '0', false],
    [{ method: 'card-reader' }, 'TM-', 'success', '0', false],
    [{ method: 'bank-transfer' }, 'BT-', 'pending', '0', false],
  ])('%j has an id starting %s, and answers %s', async (payment, prefix, status, fee, simulated) => {
    const shop = await openShop();
    await giveCustomer(shop, { credit: '100.00' });
    const order = await buy(shop, { MUG: 1 }, { payment });
    expect(order.payments).toMatchObject([{ fee: usd(fee), simulated, result: { status, amount: usd('100.00') } }]);
    expect(order.payments[0].result.transactionId.slice(0, 3)).toBe(prefix);

    if (status === 'pending') await (await deskOf(shop)).markPaymentReceived(order.id);
    expect((await shop.refund(order.id, items({ MUG: 1 }))).parts[0].result.transactionId).toMatch(/^REF-/);
    expect(await shop.audit()).toEqual({ problems: [] });
  });

  test('cash gives change', async () => {
    const order = await buy(await openShop(), { MUG: 1 }, { payment: { method: 'cash', tendered: '120,50' } });
    expect(order.payments[0].result.change).toEqual(usd('20.50'));
  });

  test.each([
    [DECLINED, 'declined'],
    [card('4000 0000 0000 9995'), 'insufficient funds'],
    [{ method: 'paypal', approval: 'cancel' }, 'cancelled'],
    [[{ method: 'store-credit', amount: '5' }, { method: 'wallet', amount: '5' }, DECLINED], 'declined'],
  ])('a failure of %j releases stock, code, points and credit', async (payment, reason) => {
    const shop = await openShop();
    await giveCustomer(shop, { credit: '5.00', points: 100 });
    await shop.addDiscount({ code: 'ONCE', amount: '1', maxUses: 1 });

    await expect(buy(shop, { MUG: 2 }, { payment, code: 'ONCE', points: 100 })).rejects.toThrow(reason);
    const { credit, points } = await customerOf(shop);
    expect([credit.balance, points.balance]).toEqual([usd('5.00'), 100]);
    expect((await buy(shop, { MUG: 2 }, { code: 'ONCE' })).invoice.number).toBe(1);
    expect(await shop.audit()).toEqual({ problems: [] });
  });

  test('of two unpaid orders, only one gets a one-use code, until it is cancelled', async () => {
    const shop = await openShop();
    await shop.addDiscount({ code: 'ONCE', amount: '1', maxUses: 1 });
    const unpaid = () => buy(shop, { MUG: 1 }, { code: 'ONCE', payment: { method: 'bank-transfer' } });
    const [won, lost] = await Promise.allSettled([unpaid(), unpaid()]);
    expect([won.value.status, lost.reason.message, await shop.stockOf('MUG')]).toEqual([
      'pending',
      'ONCE has been used up.',
      1,
    ]);

    await (await deskOf(shop)).cancel(won.value.id);
    expect((await unpaid()).totals.discount).toEqual(usd('1.00'));
  });

  test('a code limited per customer is refused to that customer only', async () => {
    const shop = await openShop();
    await shop.addDiscount({ code: 'HELLO', amount: '1', maxUsesPerCustomer: 1 });
    await buy(shop, { EBOOK: 1 }, { code: 'HELLO' });
    await expect(buy(shop, { EBOOK: 1 }, { code: 'HELLO', email: 'BUYER@example.com' })).rejects.toThrow(
      'already used',
    );
    expect((await buy(shop, { EBOOK: 1 }, { code: 'HELLO', email: 'other@example.com' })).totals.total).toEqual(
      usd('9'),
    );
  });

  test('a crypto payment that is not confirmed expires, and gives its stock back', async () => {
    const clock = testClock('2026-03-10T12:00:00Z');
    const shop = await openShop({ clock });
    const order = await buy(shop, { MUG: 2 }, { payment: { method: 'crypto' } });
    const statusAt = async (instant) => (clock.set(instant), await shop.catchUp(), (await orderOf(shop, order)).status);
    expect([await statusAt('2026-03-10T12:59:00Z'), await statusAt('2026-03-10T13:00:00Z')]).toEqual([
      'pending',
      'cancelled',
    ]);
    expect(await shop.stockOf('MUG')).toBe(2);
  });

  test('the same key makes one order and one charge, and is not lent to other items', async () => {
    const shop = await openShop();
    const pay = (quantities) => buy(shop, quantities, { payment: card(), idempotencyKey: 'tap' });
    const [one, other] = await Promise.all([pay({ MUG: 2 }), pay({ MUG: 2 })]);
    expect([other.id, await shop.context.store.read((books) => books.gateway.count())]).toEqual([one.id, 1]);
    await expect(pay({ EBOOK: 1 })).rejects.toThrow('has other items');
  });

  test('a lost answer is asked for again, and charges once', async () => {
    const shop = await openShop();
    shop.context.faults.gateway = 'lose-answer';
    const order = await buy(shop, { MUG: 1 }, { payment: card() });
    await shop.refund(order.id, items({ MUG: 1 }));
    expect([order.status, await shop.context.store.read((books) => books.gateway.count())]).toEqual(['paid', 2]);
  });

  test('simulated methods are refused until they are switched on', async () => {
    const shop = await shopWith(PRODUCTS, { settings: { simulatedPayments: false } });
    await expect(buy(shop, { MUG: 1 }, { payment: card() })).rejects.toThrow('simulated, and is switched off');
  });

  test('the first order fixes the currency', async () => {
    const shop = await openShop();
    await shop.updateSettings({ currency: 'JPY' });
    expect((await buy(shop, { MUG: 1 })).totals.total.toJSON()).toEqual({ amount: '100', currency: 'JPY' });
    await expect(shop.updateSettings({ currency: 'USD' })).rejects.toThrow('the first order fixed it');
  });
});

test('a new kind, processor and payment method need only a registration', async () => {
  class PreOrder extends PhysicalProduct {
    get processor() {
      return 'pre-order';
    }
  }
  class PreOrderProcessor extends OrderProcessor {
    fulfil(wanted, { order, now }) {
      order.announce(`${wanted[0].name} ships in May`, now);
    }
  }
  const voucher = {
    displayName: 'Voucher',
    charge: (request) => PaymentResult.success(request, 'VO'),
    refund: PaymentResult.refunded,
  };
  const shop = await openShop();
  const { productKinds, processors, paymentMethods } = await shop.salesContext();
  productKinds.register('pre-order', (data, context) => new PreOrder(productDetails(data, context)));
  processors.register('pre-order', new PreOrderProcessor());
  paymentMethods.register('voucher', { label: 'Voucher', create: () => voucher });
  await stock(shop, [{ sku: 'KITE', type: 'pre-order', price: '5.00' }]);

  const order = await buy(shop, { KITE: 1, MUG: 1 }, { payment: { method: 'voucher' } });
  expect(order.payments[0].result.transactionId).toMatch(/^VO-/);
  expect(order.progress.history.map(({ text }) => text)).toContain('KITE ships in May');
});
