import { describe, expect, test, vi } from 'vitest';
import { ModifierDesk } from '../../src/app/checkout/modifier-desk.ts';
import { CustomerDesk } from '../../src/app/office/customer-desk.ts';
import { CustomerErasure } from '../../src/app/office/customer-erasure.ts';
import { DiscountDesk } from '../../src/app/office/discount-desk.ts';
import { OrderDesk } from '../../src/app/office/order-desk.ts';
import { OwnFieldDesk } from '../../src/app/office/products/own-field-desk.ts';
import { ProductDesk } from '../../src/app/office/products/product-desk.ts';
import { StockDesk } from '../../src/app/office/products/stock-desk.ts';
import { SubscriptionDesk } from '../../src/app/office/subscription-desk.ts';
import { AwaitedOrders } from '../../src/app/till/awaited-orders.ts';
import { CashDrawer } from '../../src/app/till/cash-drawer.ts';
import { ParkedSales } from '../../src/app/till/parked-sales.ts';
import { Till } from '../../src/app/till/till.ts';
import { creditNoteReference } from '../../src/domain/orders/invoice.ts';
import { CashPayment } from '../../src/domain/vitrine.ts';
import { isShared, ownerOfTable } from '../../src/storage/record-owners.ts';
import { TABLES } from '../../src/storage/row-store.ts';
import { join, meet, send } from '../simulation/devices/device.ts';
import { openEveryPage } from '../simulation/devices/invariants.ts';
import { ADDRESS, amountOf, card, CASH, giveCustomer, items, stock } from '../support/shops.ts';
import { customerOn, edit, kindsOn, meetAndAgree, orderOn, productOn, sell, takingsOn } from './support.ts';
import { settleAndAgree, TRANSFER, twoDevices } from './support.ts';

const desk = async ({ shop }) => new OrderDesk(await shop.salesContext());
const customers = ({ shop }) => new CustomerDesk(shop.context.store);
const shelf = ({ shop }) => new StockDesk(shop.context.store);
const SAM = { email: 'sam@example.com' };

describe('sales', () => {
  test('every sale stands, and each device numbers invoices and credit notes without gaps', async () => {
    const [a, b] = await twoDevices();
    const sold = [await sell(a, { MUG: 1 }), await sell(b, { MUG: 2 }), await sell(b, { MUG: 1 })];
    await meetAndAgree(a, b);
    sold.push(await sell(a, { MUG: 1 }));
    const refunds = [
      await b.shop.refund(sold[0].id, items({ MUG: 1 })),
      await a.shop.refund(sold[1].id, items({ MUG: 1 })),
    ];
    await meetAndAgree(a, b);

    expect(sold.map(({ invoice }) => invoice.reference)).toEqual([
      'INV-000001',
      'INV-B-000001',
      'INV-B-000002',
      'INV-000002',
    ]);
    expect(refunds.map(({ creditNote }) => creditNoteReference(creditNote))).toEqual(['CN-B-000001', 'CN-000001']);
    expect([await b.shop.stockOf('MUG'), await takingsOn(b), await kindsOn(b)]).toEqual([5, 30, []]);
    const found = (text) => a.read(async (books) => (await books.orders.search({ text })).map(({ id }) => id));
    expect([await found('INV-B-000002'), await found('cn b 1')]).toEqual([[sold[2].id], [sold[0].id]]);
  });

  test('both sales of the last unit stand, until a count settles the stock', async () => {
    const [a, b] = await twoDevices();
    await Promise.all([sell(a, { VASE: 1 }), sell(b, { VASE: 1 })]);
    await meetAndAgree(a, b);
    expect([await a.shop.stockOf('VASE'), await takingsOn(a)]).toEqual([-1, 80]);
    expect(await a.attention()).toMatchObject([
      { kind: 'oversold', action: { path: ['manage', 'products', 'edit', 'VASE'] } },
    ]);

    await shelf(b).count('VASE', 0);
    await meetAndAgree(a, b);
    expect(await kindsOn(a)).toEqual([]);
  });

  test('the later count holds, with the movements made after it', async () => {
    const [a, b] = await twoDevices();
    a.wait(1);
    await shelf(a).count('MUG', 8);
    await sell(a, { MUG: 1 });
    b.wait(5);
    await shelf(b).count('MUG', 6);
    a.wait(9);
    await sell(a, { MUG: 2 });
    await meetAndAgree(a, b);
    expect([await a.shop.stockOf('MUG'), await kindsOn(a)]).toEqual([4, []]);
  });

  test('credit that is spent twice is owed, and comes out of the next credit', async () => {
    const [a, b] = await twoDevices((shop) => giveCustomer(shop, { ...SAM, credit: '15.00' }));
    for (const device of [a, b]) await sell(device, { MUG: 1 }, { ...SAM, payment: { method: 'store-credit' } });
    await meetAndAgree(a, b);
    const { id, credit } = await customerOn(a);
    expect([amountOf(credit.balance), amountOf(credit.owed), await kindsOn(a)]).toEqual([
      '0.00',
      '5.00',
      ['overspent'],
    ]);

    await customers(a).addCredit(id, '7.00', 'Paid at the stall');
    await meetAndAgree(a, b);
    expect([amountOf((await customerOn(b)).credit.balance), await kindsOn(b)]).toEqual(['2.00', []]);
  });

  test('points that are spent twice are owed', async () => {
    const [a, b] = await twoDevices((shop) => giveCustomer(shop, { ...SAM, points: 300 }));
    for (const device of [a, b]) await sell(device, { MUG: 1 }, { ...SAM, points: 300 });
    await meetAndAgree(a, b);
    const { points } = await customerOn(a);
    expect([points.balance, points.owed, await kindsOn(a)]).toEqual([0, 300 - 7 - 7, ['overspent']]);

    await giveCustomer(b.shop, { ...SAM, points: 290 });
    await meetAndAgree(a, b);
    expect([(await customerOn(a)).points.balance, await kindsOn(a)]).toEqual([4, []]);
  });

  test.each([{ maxUses: 1 }, { maxUsesPerCustomer: 1 }])('both uses of a code with %o stand', async (limit) => {
    const [a, b] = await twoDevices((shop) => shop.addDiscount({ code: 'ONCE', amount: '2.00', ...limit }));
    for (const device of [a, b]) await sell(device, { MUG: 1 }, { ...SAM, code: 'ONCE' });
    await meetAndAgree(a, b);
    expect([await takingsOn(a), await kindsOn(a)]).toEqual([16, ['overused']]);
    await expect(sell(b, { MUG: 1 }, { ...SAM, code: 'ONCE' })).rejects.toThrow(/used/);

    await settleAndAgree(a, b);
  });

  test('a code that one removed while the other used it is given back when that order is cancelled', async () => {
    const [a, b] = await twoDevices((shop) =>
      shop.addDiscount({ code: 'ONCE', amount: '2.00', maxUsesPerCustomer: 1 }),
    );
    await new DiscountDesk(a.shop.context.store).remove('ONCE');
    const order = await sell(b, { MUG: 1 }, { ...TRANSFER, code: 'ONCE' });
    await meetAndAgree(a, b);
    await (await desk(a)).cancel(order.id);
    await meetAndAgree(a, b);
    expect((await customerOn(a)).timesClaimed('code:ONCE')).toBe(0);
  });

  test('a code that one removed is also given back when its order is refunded and then cancelled', async () => {
    const [a, b] = await twoDevices((shop) => shop.addDiscount({ code: 'OFF', amount: '2.00' }));
    await new DiscountDesk(a.shop.context.store).remove('OFF');
    const order = await sell(b, { MUG: 1 }, { ...TRANSFER, payment: card(), code: 'OFF' });
    await meet(a, b);
    await a.shop.refund(order.id, items({ MUG: 1 }));
    await (await desk(a)).cancel(order.id);
    expect((await customerOn(a)).timesClaimed('code:OFF')).toBe(0);
  });

  test('a renewal is billed once, by the main device', async () => {
    const [a, b] = await twoDevices();
    await sell(b, { CLUB: 1 }, { ...SAM, channel: 'online', payment: card() });
    await meet(a, b);
    for (const device of [a, b]) device.wait(32 * 24 * 60);
    await Promise.all([a.shop.catchUp(), b.shop.catchUp()]);
    expect([(await a.shop.orders()).length, (await b.shop.orders()).length]).toEqual([2, 1]);
    await meetAndAgree(a, b);
    expect(await takingsOn(b)).toBe(10);
  });

  test('a renewal counts once when two devices each take themselves for the main one', async () => {
    const [a, b] = await twoDevices();
    await sell(b, { CLUB: 1 }, { ...SAM, channel: 'online', payment: card() });
    await meet(a, b);
    await (await b.journal()).makeMain('b');
    for (const device of [a, b]) device.wait(32 * 24 * 60);
    await Promise.all([a.shop.catchUp(), b.shop.catchUp()]);
    await meetAndAgree(a, b);
    expect([await takingsOn(b), (await b.shop.orders()).length]).toEqual([10, 2]);
    expect((await (await a.journal()).member()).isMain).toBe(false);
  });

  test('a plan that one device cancels is not started again by the other’s renewal', async () => {
    const [a, b] = await twoDevices();
    await sell(a, { CLUB: 1 }, { ...SAM, channel: 'online', payment: card() });
    await meet(a, b);
    const [{ id }] = await b.read((books) => books.subscriptions.all());
    await new SubscriptionDesk(b.shop.context.store).cancel(id);
    a.wait(32 * 24 * 60);
    await a.shop.catchUp();
    await meetAndAgree(a, b);
    expect((await a.read((books) => books.subscriptions.get(id))).billing).toMatchObject({
      status: 'cancelled',
      periodsPaid: 2,
    });
  });
});

describe('one order on two devices', () => {
  async function bothKnow(request, quantities = { MUG: 1 }) {
    const [a, b] = await twoDevices();
    const order = await sell(a, quantities, request);
    await meet(a, b);
    b.wait(1);
    return [a, b, order];
  }

  test('a unit that is refunded twice is in the books twice, and restocked once', async () => {
    const [a, b, order] = await bothKnow(SAM);
    for (const { shop } of [a, b]) await shop.refund(order.id, items({ MUG: 1 }), { restock: true });
    await meetAndAgree(a, b);
    expect([amountOf((await orderOn(a, order)).refunded), await takingsOn(a)]).toEqual(['20.00', -10]);
    expect([await a.shop.stockOf('MUG'), (await customerOn(a)).points.earned]).toEqual([10, 0]);
    expect(await kindsOn(a)).toEqual(['repeated']);
    expect(amountOf((await customers(a).file((await customerOn(a)).id)).spent)).toBe('0.00');
    expect((await a.attention())[0].action.path).toEqual(['manage', 'orders', order.id]);
    await settleAndAgree(b, a);
  });

  test('two refunds that fit the order together are no conflict', async () => {
    const [a, b, order] = await bothKnow(SAM, { MUG: 2 });
    for (const { shop } of [a, b]) await shop.refund(order.id, items({ MUG: 1 }), { restock: true });
    await meetAndAgree(a, b);
    expect([await a.shop.stockOf('MUG'), await takingsOn(a), await kindsOn(a)]).toEqual([10, 0, []]);
  });

  test.each([0, 1])(
    'an exchange is finished, on either device, when the other has refunded its goods (%i)',
    async (at) => {
      const [a, b, order] = await bothKnow(SAM);
      const exchange = { orderId: order.id, lines: items({ MUG: 1 }) };
      const waiting = await sell(a, { VASE: 1 }, { payment: TRANSFER.payment, exchange });
      await b.shop.refund(order.id, items({ MUG: 1 }), { restock: true });
      await meet(a, b);
      await (await desk([a, b][at])).markPaymentReceived(waiting.id);
      await meetAndAgree(a, b);
      expect([await takingsOn(a), await a.shop.stockOf('MUG'), await kindsOn(a)]).toEqual([30, 10, ['repeated']]);
    },
  );

  test('a transfer that is marked received twice counts once, and the second invoice is void', async () => {
    const [a, b, order] = await bothKnow(TRANSFER, { MUG: 1, CLUB: 1 });
    for (const device of [a, b]) await (await desk(device)).markPaymentReceived(order.id);
    await meetAndAgree(a, b);
    const { invoice, progress } = await orderOn(b, order);
    expect(invoice.reference).toBe('INV-000001');
    expect(progress.history.map(({ text }) => text)).toContain('Invoice INV-B-000001 is void: it repeats another');
    expect([await takingsOn(b), await b.shop.stockOf('MUG'), (await customerOn(b)).points.balance]).toEqual([
      15, 9, 15,
    ]);
    expect([await b.read((books) => books.subscriptions.count()), await kindsOn(b)]).toEqual([1, ['repeated']]);
    expect((await sell(b, { MUG: 1 })).invoice.reference).toBe('INV-B-000002');
    await settleAndAgree(b, a);
  });

  test('a part taken by hand on one device is not counted when the other received it all', async () => {
    const [a, b, order] = await bothKnow(TRANSFER);
    await new AwaitedOrders(a.shop.context).take(await orderOn(a, order), CASH, '4.00');
    await (await desk(b)).markPaymentReceived(order.id);
    await meetAndAgree(a, b);
    expect((await orderOn(a, order)).payments.map(({ method, amount }) => [method, amountOf(amount)])).toEqual([
      ['bank-transfer', '10.00'],
    ]);
    expect(await a.attention()).toMatchObject([{ kind: 'repeated', text: expect.stringContaining('$4.00 by Cash') }]);
  });

  test('shipping on one device and cancelling on the other are both in its history', async () => {
    const [a, b, order] = await bothKnow({ ...SAM, channel: 'online', address: ADDRESS });
    await (await desk(a)).cancel(order.id);
    await (await desk(b)).ship(order.id, 'TRACK');
    await meetAndAgree(a, b);
    const { status, progress } = await orderOn(b, order);
    expect(progress.history.slice(-2).map(({ text }) => text)).toEqual([
      'Cancelled and refunded',
      'Shipped, tracking number TRACK',
    ]);
    expect([status, await kindsOn(a)]).toEqual(['cancelled', ['contradicted']]);
    await settleAndAgree(a, b);
  });

  test.each([
    ['shipped', 'contradicted', (orders, id) => orders.ship(id, 'TRACK')],
    ['cancelled', 'repeated', (orders, id) => orders.cancel(id)],
  ])('a cancellation that was interrupted is finished, though the other has %s the order', async (_, kind, act) => {
    const [a, b, order] = await bothKnow({ ...SAM, channel: 'online', address: ADDRESS });
    const lost = vi.spyOn(CashPayment.prototype, 'refund').mockRejectedValueOnce(new Error('The tab was closed.'));
    await expect((await desk(a)).cancel(order.id)).rejects.toThrow('started but not finished');
    lost.mockRestore();
    await act(await desk(b), order.id);
    await meet(a, b);
    await a.shop.catchUp();
    await meetAndAgree(a, b);
    const { status, isUnfinished } = await orderOn(b, order);
    expect([status, isUnfinished, await kindsOn(a)]).toEqual(['cancelled', false, [kind]]);
  });

  test.each([0, 1])('an order that lapses on one device and is paid on the other is paid (%i)', async (first) => {
    const [a, b] = await twoDevices((shop) => giveCustomer(shop, { ...SAM, credit: '3.00' }));
    const payment = [{ method: 'store-credit', amount: '3.00' }, TRANSFER.payment];
    const order = await sell(a, { MUG: 1 }, { ...TRANSFER, payment });
    await meet(a, b);
    [a, b][first].wait(5);
    await (await desk(a)).cancel(order.id);
    await (await desk(b)).markPaymentReceived(order.id);
    await meetAndAgree(a, b);
    expect([(await orderOn(a, order)).status, await takingsOn(a), await a.shop.stockOf('MUG')]).toEqual([
      'paid',
      10,
      9,
    ]);
    expect([amountOf((await customerOn(a)).credit.balance), await kindsOn(a)]).toEqual(['0.00', ['contradicted']]);
  });

  test('an order that lapses on both frees its stock once, and needs no attention', async () => {
    const [a, b, order] = await bothKnow(TRANSFER);
    for (const device of [a, b]) await (await desk(device)).cancel(order.id);
    await meetAndAgree(a, b);
    expect([await a.shop.stockOf('MUG'), await kindsOn(a)]).toEqual([10, []]);
  });

  const REQUEST = { ...TRANSFER, idempotencyKey: 'request:1', orderId: 'ORD-REQUEST1' };

  test('a request that both accept is one order, with the earlier terms', async () => {
    const [a, b] = await twoDevices();
    b.wait(1);
    await edit(b, 'MUG', { price: '12.00' });
    for (const device of [a, b]) await sell(device, { MUG: 2 }, REQUEST);
    await meetAndAgree(a, b);
    expect((await b.shop.orders()).map(({ status, quote }) => [status, amountOf(quote.total)])).toEqual([
      ['pending', '20.00'],
    ]);
    expect([await b.shop.stockOf('MUG'), (await customerOn(b)).orderCount, await kindsOn(b)]).toEqual([
      8,
      1,
      ['repeated'],
    ]);
  });

  test.each(['10.00', '12.00'])('a payment for the later acceptance, at %s, holds', async (price) => {
    const [a, b] = await twoDevices();
    b.wait(1);
    await edit(b, 'MUG', { price });
    for (const device of [a, b]) await sell(device, { MUG: 1 }, REQUEST);
    await (await desk(b)).markPaymentReceived(REQUEST.orderId);
    await meetAndAgree(a, b);
    expect([await takingsOn(a), await a.shop.stockOf('MUG'), (await a.shop.orders()).length]).toEqual([
      Number(price),
      9,
      1,
    ]);
  });
});

describe('edits', () => {
  test('field by field, the later edit of a product, a customer or a setting holds', async () => {
    const [a, b] = await twoDevices((shop) => giveCustomer(shop, { ...SAM, points: 1 }));
    const { id } = await customerOn(a);
    await edit(a, 'MUG', { name: 'Blue mug', price: '11.00', extra: { shelf: '4' } });
    await customers(a).revise(id, { name: 'Sam', phone: '111' });
    await customers(a).addAddress(id, { line1: '1 High Street', city: 'Leeds' });
    await a.shop.updateSettings({ name: 'Stall', lowStockAt: 5, fees: { card: '2' } });
    b.wait(1);
    await edit(b, 'MUG', { price: '12.00', extra: { glaze: 'Matt' } });
    await customers(b).revise(id, { phone: '222' });
    await customers(b).addAddress(id, { line1: '2 Low Road', city: 'York' });
    await b.shop.updateSettings({ lowStockAt: 6, fees: { paypal: '3' } });
    await meetAndAgree(a, b);

    expect(await productOn(a, 'MUG')).toMatchObject({
      name: 'Blue mug',
      price: '12.00',
      extra: { shelf: '4', glaze: 'Matt' },
    });
    const { name, phone, addresses } = await customerOn(a);
    expect([name, phone, addresses.map(({ city }) => city).sort()]).toEqual(['Sam', '222', ['Leeds', 'York']]);
    expect(await b.shop.settings()).toMatchObject({ name: 'Stall', lowStockAt: 6, fees: { card: '2', paypal: '3' } });
    expect(await kindsOn(a)).toEqual([]);
  });

  test('settings that only make sense together are not mixed', async () => {
    const [a, b] = await twoDevices((shop) => shop.updateSettings({ currency: 'EUR' }));
    await a.shop.updateSettings({ silverFrom: 1500, payTo: { iban: 'DE89370400440532013000', bic: 'COBADEFFXXX' } });
    b.wait(1);
    await b.shop.updateSettings({ goldFrom: 1000, payTo: { iban: 'NL91ABNA0417164300' } });
    const { payTo } = await b.shop.settings();
    await meetAndAgree(a, b);
    expect(await a.shop.updateSettings({ name: 'Stall' })).toMatchObject({ silverFrom: 500, goldFrom: 1000, payTo });
  });

  test('a rate that one device sets is kept when the other changes the rate that it had followed', async () => {
    const [a, b] = await twoDevices((shop) => shop.updateSettings({ reducedTaxRate: '' }));
    await a.shop.updateSettings({ reducedTaxRate: '7' });
    b.wait(1);
    await b.shop.updateSettings({ taxRate: '19', pricesIncludeTax: true });
    await meetAndAgree(a, b);
    expect(await b.shop.settings()).toMatchObject({ taxRate: '19', reducedTaxRate: '7', taxShipping: true });
  });

  test('each can add a field of its own for products', async () => {
    const [a, b] = await twoDevices();
    await new OwnFieldDesk(a.shop.context.store).add({ name: 'Glaze' });
    await new OwnFieldDesk(b.shop.context.store).add({ name: 'Clay' });
    await meetAndAgree(a, b);
    expect((await a.shop.settings()).ownFields.map(({ name }) => name).sort()).toEqual(['Clay', 'Glaze']);
  });

  test('a modifier set never asks for more choices than it has', async () => {
    const set = { name: 'Extras', min: 0, max: 2, choices: [{ name: 'Oat' }, { name: 'Syrup' }] };
    const [a, b] = await twoDevices((shop) => shop.addModifierSet(set));
    await new ModifierDesk(a.shop.context.store).change('Extras', { ...set, min: 2 });
    b.wait(1);
    await new ModifierDesk(b.shop.context.store).change('Extras', { ...set, choices: [{ name: 'Oat' }] });
    await meetAndAgree(a, b);
    expect(await new ModifierDesk(a.shop.context.store).list()).toMatchObject([{ min: 0, choices: [{ name: 'Oat' }] }]);
  });

  test('two bundles that come to hold each other are not for sale, and every page opens', async () => {
    const bundle = (sku) => ({ sku, name: sku, type: 'bundle', bundleItems: items({ MUG: 1 }) });
    const [a, b] = await twoDevices((shop) => stock(shop, [bundle('SET'), bundle('KIT')]));
    await edit(a, 'SET', { bundleItems: items({ KIT: 1 }) });
    await edit(b, 'KIT', { bundleItems: items({ SET: 1 }) });
    await meetAndAgree(a, b);
    await openEveryPage(a);
    expect(await kindsOn(a)).toEqual(['contradicted', 'contradicted']);

    await edit(a, 'KIT', { bundleItems: items({ MUG: 1 }) });
    await meetAndAgree(a, b);
    expect([(await sell(b, { SET: 1 })).status, await kindsOn(b)]).toEqual(['fulfilled', []]);
  });

  test('the currency of a shared shop cannot change, because another device may have sold in it', async () => {
    const [a] = await twoDevices();
    await expect(a.shop.updateSettings({ currency: 'EUR' })).rejects.toThrow(
      'The currency stays USD: the shop is shared',
    );
  });

  test('the sale of a product that the other removed stands', async () => {
    const [a, b] = await twoDevices();
    await a.shop.context.store.change(({ products }) => products.remove(['MUG']));
    const order = await sell(b, { MUG: 1 });
    await new Till(b.shop.context.store).add('MUG');
    await meetAndAgree(a, b);
    expect([await productOn(b, 'MUG'), await takingsOn(a), await kindsOn(a)]).toEqual([undefined, 10, []]);
    expect((await new Till(b.shop.context.store).ticket()).isEmpty).toBe(true);
    await a.shop.refund(order.id, items({ MUG: 1 }), { restock: true });
    await meetAndAgree(a, b);
  });

  test('a bundle whose part the other removed is not for sale until it is mended', async () => {
    const [a, b] = await twoDevices();
    await a.shop.addProduct({ sku: 'SET', name: 'Set', type: 'bundle', bundleItems: items({ MUG: 1, VASE: 1 }) });
    await b.shop.context.store.change(({ products }) => products.remove(['VASE']));
    await meetAndAgree(a, b);
    expect(await kindsOn(b)).toEqual(['contradicted']);
    await expect(sell(b, { SET: 1 })).rejects.toThrow('Set is not for sale');
    expect((await b.shop.products()).map(({ sku }) => sku)).toEqual(['MUG', 'CLUB', 'SET']);
    await edit(b, 'MUG', { price: '9.00' });

    await edit(b, 'SET', { bundleItems: items({ MUG: 2 }) });
    await meetAndAgree(a, b);
    expect([(await sell(a, { SET: 1 })).status, await kindsOn(a)]).toEqual(['fulfilled', []]);
  });

  test('one SKU that both add is one product', async () => {
    const [a, b] = await twoDevices();
    await a.shop.addProduct({ sku: 'BOWL', name: 'Bowl', price: '8.00' });
    b.wait(1);
    await b.shop.addProduct({ sku: 'BOWL', name: 'Soup bowl', price: '9.00' });
    await meetAndAgree(a, b);
    expect([(await productOn(a, 'BOWL')).name, (await a.shop.products()).length]).toEqual(['Soup bowl', 4]);
    expect(await kindsOn(a)).toEqual(['contradicted']);
    await settleAndAgree(a, b);
  });

  test.each([undefined, 'MUG-001', 'MUG-B-001', 'MUGB-7', '100'])(
    'the SKUs suggested after %s never collide',
    async (after) => {
      const [a, b] = await twoDevices();
      const devices = [a, b, await join(a, 'c')];
      const suggested = await Promise.all(devices.map(({ shop }) => new ProductDesk(shop.context).freeSku(after)));
      expect(new Set(suggested).size).toBe(3);
    },
  );
});

describe('customers', () => {
  test('one email that both add is one customer with both histories, whom both ids find', async () => {
    const [a, b] = await twoDevices();
    const orders = [
      await sell(a, { MUG: 1 }, { ...SAM, name: 'Sam' }),
      await sell(b, { MUG: 2 }, { ...SAM, phone: '111' }),
    ];
    const ids = orders.map(({ terms }) => terms.customerId);
    await customers(b).addCredit(ids[1], '5.00', 'A gift');
    await meetAndAgree(a, b);
    for (const id of ids) {
      const { customer, orders: history } = await customers(a).file(id);
      expect([customer.name, customer.phone, customer.points.balance, history.length]).toEqual(['Sam', '111', 30, 2]);
      expect(await customers(a).statement(id, 'credit', {})).toMatchObject([{ reason: 'A gift' }]);
    }
    await customers(a).revise(ids[1], { email: 'samuel@example.com' });
    for (const order of orders) await b.shop.refund(order.id, items({ MUG: 1 }));
    await meetAndAgree(a, b);
    expect([
      await b.read((books) => books.customers.count()),
      (await customerOn(b, 'samuel@example.com')).points.balance,
    ]).toEqual([1, 10]);
  });

  test('an email that one customer gives up and another takes joins nobody, in whatever order that arrives', async () => {
    const [a, b] = await twoDevices((shop) => giveCustomer(shop, { ...SAM, points: 5 }));
    await customers(a).revise((await customerOn(a)).id, { email: 'samuel@example.com' });
    await customers(a).add({ ...SAM, name: 'Samantha' });
    const entries = await (await a.journal()).entriesAfter(await (await b.journal()).held());
    for (const entry of entries.reverse()) await (await b.journal()).takeIn([entry]);
    await meetAndAgree(a, b);
    expect([(await customerOn(b)).points.balance, (await customerOn(b, 'samuel@example.com')).points.balance]).toEqual([
      0, 5,
    ]);
  });

  test('customers with no email stay apart', async () => {
    const [a, b] = await twoDevices();
    for (const device of [a, b]) await customers(device).add({ name: 'Table 4' });
    await meetAndAgree(a, b);
    expect(await a.read((books) => books.customers.count())).toBe(2);
  });

  test('a customer who is erased on one device and buys on the other is erased everywhere', async () => {
    const [a, b] = await twoDevices();
    const buyer = {
      ...SAM,
      name: 'Sam Quince',
      phone: '5550123',
      channel: 'online',
      address: { ...ADDRESS, name: 'Sam Quince' },
    };
    const { customerId } = (await sell(a, { MUG: 1 }, buyer)).terms;
    await customers(a).addCredit(customerId, '1.00', 'For Quince');
    await meet(a, b);
    const stale = await (await b.journal()).entriesAfter({});
    await new CustomerErasure(a.shop.context).erase(customerId);
    await sell(b, { MUG: 1, CLUB: 1 }, { ...buyer, payment: card() });
    await sell(b, { MUG: 1 }, { ...SAM, exempt: { reason: 'Diplomatic card of Quince' } });
    await customers(b).revise(customerId, { name: 'Samuel Quince' });
    await meetAndAgree(a, b);
    const c = await join(a, 'c');
    await (await c.journal()).takeIn(stale);

    for (const device of [a, b, c]) {
      const parts = [];
      for await (const part of (await (await device.journal()).snapshot()).parts) parts.push(part);
      expect(JSON.stringify([await device.dump(), parts])).not.toMatch(/quince|sam@|5550123|Sample Street/i);
    }
    expect([await takingsOn(a), (await b.read((books) => books.subscriptions.all()))[0].status]).toEqual([
      46.98,
      'ended',
    ]);
    const journal = await a.journal();
    expect((await journal.status()).wantsSnapshot).toBe(true);
    await journal.forget((await journal.snapshot()).covers);
    expect([(await journal.status()).wantsSnapshot, await journal.entriesAfter({})]).toEqual([false, []]);
  });

  test('a note that is written after the erasure reaches the other device', async () => {
    const [a, b] = await twoDevices();
    const order = await sell(a, { MUG: 1 }, SAM);
    await new CustomerErasure(a.shop.context).erase(order.terms.customerId);
    await (await desk(a)).addNote(order.id, 'Erased on request');
    await meetAndAgree(a, b);
    expect((await orderOn(b, order)).progress.history.at(-1).text).toBe('Erased on request');
  });
});

describe('what belongs to one device', () => {
  test('the cart, the ticket, parked sales, the drawer and the outbox stay where they are', async () => {
    const [a, b] = await twoDevices();
    await new CashDrawer(a.shop.context.store).open('50');
    await sell(a, { MUG: 1 }, SAM);
    await new Till(a.shop.context.store).add('MUG');
    await new ParkedSales(a.shop.context.store).park();
    await new Till(a.shop.context.store).add('MUG');
    await a.shop.shopping.add((await a.shop.products())[1]);
    await meetAndAgree(a, b);
    const own = TABLES.filter((table) => !isShared(ownerOfTable(table)));
    expect(own).toEqual(['tillDays', 'outbox', 'messages']);
    for (const table of own) expect(await b.table(table)).toEqual([]);
    expect((await b.table('documents')).map(({ id }) => id)).toEqual(['shared:main']);
  });

  test('an order that is being charged is unknown elsewhere until its own device has finished it', async () => {
    const [a, b] = await twoDevices();
    a.reopen({ fault: { kind: 'crash-after', at: 1 } });
    await expect(sell(a, { MUG: 1 }, { payment: { method: 'card-reader' } })).rejects.toThrow();
    expect((await a.reopen().orders()).map(({ status }) => status)).toEqual(['pending']);
    await meet(a, b);
    expect([await b.shop.orders(), await (await join(a, 'c')).shop.orders(), await b.shop.stockOf('MUG')]).toEqual([
      [],
      [],
      10,
    ]);

    await a.shop.catchUp();
    await meetAndAgree(a, b);
    expect(await takingsOn(b)).toBe(10);
  });

  test('a refund that is on its way is finished only by the device that started it', async () => {
    const [a, b] = await twoDevices();
    const order = await sell(a, { MUG: 1 });
    a.reopen({ fault: { kind: 'crash-after', at: 2 } });
    await expect(a.shop.refund(order.id, items({ MUG: 1 }))).rejects.toThrow();
    a.reopen();
    await send(a, b);
    await b.shop.catchUp();
    expect((await orderOn(b, order)).refunds.map(({ creditNote }) => creditNote)).toEqual([undefined]);

    await a.shop.catchUp();
    await meetAndAgree(a, b);
    expect(await takingsOn(b)).toBe(0);
  });
});
