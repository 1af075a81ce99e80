import { describe, expect, test } from 'vitest';
import { LocalLocks } from '../../../src/adapters/locks.ts';
import { OrderDesk } from '../../../src/app/office/order-desk.ts';
import { NotSaved } from '../../../src/app/ports/store.ts';
import { CashDrawer } from '../../../src/app/till/cash-drawer.ts';
import { ParkedSales } from '../../../src/app/till/parked-sales.ts';
import { changeFor, splitOf, TillPayments } from '../../../src/app/till/till-payments.ts';
import { whatBecameOfTheMoney } from '../../../src/domain/orders/unpaid-order.ts';
import { TillDay } from '../../../src/domain/till/till-day.ts';
import { MemoryRowStore } from '../../../src/storage/memory-row-store.ts';
import { amountOf, buy, card, CASH, DECLINED, items, stock, testClock } from '../../support/shops.ts';
import { openStall } from './stall.ts';

const READER = { method: 'card-reader' };
const TRANSFER = { method: 'bank-transfer' };

/** A day opened with 50.00, and a 20.00 mug on the till. */
async function mugOnTheTill(parts = {}) {
  const stall = await openStall(parts);
  const drawer = new CashDrawer(stall.store);
  await drawer.open('50');
  await stall.till.add('MUG');
  return {
    ...stall,
    drawer,
    desk: new OrderDesk(await stall.shop.salesContext()),
    inDrawer: async () => amountOf((await drawer.current()).expected),
    due: async () => amountOf(splitOf(await stall.till.sale()).due),
    part: async (choice, share) => stall.payments.take(await stall.till.sale(), choice, share),
  };
}

/** Makes the nth save from now fail. */
function failSave(rowStore, nth) {
  const transact = rowStore.transact.bind(rowStore);
  let saves = 0;
  rowStore.transact = (mode, work) =>
    mode === 'write' && ++saves === nth ? Promise.reject(new NotSaved('Not saved.')) : transact(mode, work);
}

describe('cash that is entered', () => {
  test('is in that day’s drawer, and not in the next one’s too', async () => {
    const { drawer, part, pay, inDrawer, shop } = await mugOnTheTill();
    await part(CASH, '10');
    expect(amountOf(await drawer.close('60'))).toBe('0.00');
    await drawer.open('50');
    await pay(READER);
    expect(await inDrawer()).toBe('50.00');
    expect(await shop.audit()).toEqual({ problems: [] });
  });

  test('counts once when the rest comes by transfer on another day', async () => {
    const { drawer, part, pay, inDrawer, desk } = await mugOnTheTill();
    await part(CASH, '10');
    const order = await pay(TRANSFER);
    expect(amountOf(order.amountDue)).toBe('10.00');
    expect(amountOf(await drawer.close('60'))).toBe('0.00');
    await drawer.open('50');
    await desk.markPaymentReceived(order.id);
    expect(await inDrawer()).toBe('50.00');
  });

  test('by script is in the drawer at once, and leaves it when the unpaid order is cancelled', async () => {
    const { shop, inDrawer, desk } = await mugOnTheTill();
    const order = await buy(shop, { MUG: 1 }, { channel: 'till', payment: [{ ...CASH, amount: '10' }, TRANSFER] });
    expect(await inDrawer()).toBe('60.00');
    await expect(desk.cancelUnpaid(order.id)).rejects.toThrow('A part of order');
    const cancelled = await desk.cancel(order.id);
    expect(await inDrawer()).toBe('50.00');
    expect(whatBecameOfTheMoney(cancelled)).toBe('$10.00 by Cash was taken, and is handed back.');
  });

  test('at the till leaves the drawer when the order that waits for a transfer is cancelled', async () => {
    const { part, pay, inDrawer, desk } = await mugOnTheTill();
    await part(CASH, '10');
    await desk.cancel((await pay(TRANSFER)).id);
    expect(await inDrawer()).toBe('50.00');
  });

  test('leaves only by being handed back, once, and that is on record', async () => {
    const { till, payments, drawer, part, inDrawer, due } = await mugOnTheTill();
    await part(CASH, '10');
    await part(READER, '4');
    await expect(till.clear()).rejects.toThrow('Hand that back first');
    const sale = await till.sale();
    await Promise.all([payments.remove(sale, sale.ticket.parts), payments.remove(sale, sale.ticket.parts)]);
    expect([await inDrawer(), await due()]).toEqual(['50.00', '20.00']);
    const { handedBack } = (await drawer.current()).state;
    expect(handedBack.map(({ label, amount }) => `${label} ${amount}`)).toEqual(['Cash $10.00', 'Card reader $4.00']);
  });

  test('is parked with its sale, even an emptied one, which cannot be discarded', async () => {
    const { till, store, part, setQuantity } = await mugOnTheTill();
    const parked = new ParkedSales(store);
    await parked.park();
    await till.add('CARD');
    await part(CASH, '1');
    await setQuantity('CARD', 0);
    await parked.resume((await parked.list())[0].ticket.key);
    const [{ ticket }] = await parked.list();
    expect(ticket.parts).toMatchObject([{ amount: '1.00', isTaken: true }]);
    await expect(parked.discard(ticket.key)).rejects.toThrow('hand that back first');
  });

  test('stays with the sale when a card part is declined, and nobody is told that nothing was charged', async () => {
    const { shop, till, payments, part, pay, inDrawer, due } = await mugOnTheTill();
    await part(DECLINED, '5');
    await expect(pay(CASH)).rejects.toMatchObject({ name: 'PaymentFailed' });
    expect(await inDrawer()).toBe('65.00');
    expect(whatBecameOfTheMoney((await shop.orders())[0])).toBe(
      '$15.00 by Cash was taken, and stays with the sale on the till.',
    );
    const sale = await till.sale();
    await payments.remove(sale, [sale.ticket.parts[0]]);
    expect(await due()).toBe('5.00');
    await pay(card());
    expect(await inDrawer()).toBe('65.00');
    expect(await shop.audit()).toEqual({ problems: [] });
  });

  test('makes its sale after a reload in the last step, with the same change', async () => {
    const rowStore = new MemoryRowStore();
    const { shop, till, part, pay, inDrawer } = await mugOnTheTill({ rowStore });
    await part(READER, '5');
    failSave(rowStore, 3);
    await expect(pay({ ...CASH, tendered: '50' })).rejects.toMatchObject({ name: 'SaleNotFinished' });
    await shop.catchUp();
    const { sold } = await till.sale();
    expect([sold.status, amountOf(changeFor(sold)), await inDrawer()]).toEqual(['fulfilled', '35.00', '65.00']);
  });

  test('is not asked for again when the order could not be written', async () => {
    const rowStore = new MemoryRowStore();
    const { shop, till, pay, inDrawer } = await mugOnTheTill({ rowStore });
    failSave(rowStore, 2);
    await expect(pay(CASH)).rejects.toMatchObject({ name: 'NotSaved' });
    expect(splitOf(await till.sale()).isComplete).toBe(true);
    expect((await new TillPayments(shop.context).finish(await till.sale())).status).toBe('fulfilled');
    expect(await inDrawer()).toBe('70.00');
  });

  test('is not lost to a card that a tab without locks charges at the same moment', async () => {
    const rowStore = new MemoryRowStore();
    const { shop, till, payments, inDrawer } = await mugOnTheTill({ rowStore });
    const seen = await till.sale();
    const otherTab = new TillPayments({ ...shop.context, locks: new LocalLocks() });
    const transact = rowStore.transact.bind(rowStore);
    rowStore.transact = async (mode, work) => {
      if (mode === 'write') {
        rowStore.transact = transact;
        await otherTab.take(seen, CASH, '10');
      }
      return transact(mode, work);
    };
    await expect(payments.take(seen, card())).rejects.toThrow('have just changed');
    expect([await inDrawer(), await shop.orders()]).toEqual(['60.00', []]);
  });

  test('still counts after cash is switched off', async () => {
    const { shop, part, pay } = await mugOnTheTill();
    await part(CASH, '10');
    await shop.updateSettings({ disabledPayments: ['cash'] });
    expect((await pay(READER)).status).toBe('fulfilled');
  });

  test('for a part that an earlier release only noted reaches the drawer with the sale', async () => {
    const { store, pay, inDrawer } = await mugOnTheTill();
    const parts = [{ id: '1', method: 'cash', label: 'Cash', amount: '10.00', details: {} }];
    const ticket = { key: 'till-old', items: items({ MUG: 1 }), customAmounts: [], parts };
    await store.change((books) => books.documents.set({ id: 'till:ticket' }, ticket));
    await pay(READER);
    expect(await inDrawer()).toBe('60.00');
  });
});

describe('a sale that cannot be made', () => {
  test.each([
    [
      'archived',
      (shop) => stock(shop, [{ sku: 'MUG', name: 'Mug', price: '20.00', status: 'archived' }]),
      'not for sale',
    ],
    ['sold out', (shop) => buy(shop, { MUG: 3 }, { payment: READER }), 'Mug'],
  ])('takes no part: its product is %s', async (_, spoil, reason) => {
    const { shop, part, inDrawer, due } = await mugOnTheTill();
    await spoil(shop);
    await expect(part(CASH, '10')).rejects.toThrow(reason);
    expect([await inDrawer(), await due()]).toEqual(['50.00', '20.00']);
  });

  test('keeps a part that was taken before, and is not made while the parts are above its total', async () => {
    const { shop, till, part, pay, inDrawer, setQuantity } = await mugOnTheTill();
    await till.add('CARD');
    await part(CASH, '10');
    await stock(shop, [{ sku: 'MUG', name: 'Mug', price: '20.00', status: 'archived' }]);
    await expect(pay(READER)).rejects.toThrow('not for sale');
    await setQuantity('MUG', 0);
    await expect(pay(CASH)).rejects.toThrow('$7.50 above the total');
    expect([await inDrawer(), await shop.orders()]).toEqual(['60.00', []]);
  });
});

describe('the drawer', () => {
  test('counts what moves while no day is open, and the next float allows for it', async () => {
    const { shop, drawer, pay } = await mugOnTheTill();
    const order = await pay(CASH);
    await drawer.close('70');
    await shop.refund(order.id, items({ MUG: 1 }));
    expect(await drawer.current()).toBeUndefined();
    expect(amountOf((await drawer.sinceClosing()).expected)).toBe('-20.00');
    expect(amountOf(await drawer.likelyFloat())).toBe('30.00');
    await expect(drawer.close('0')).rejects.toThrow('No day is open.');

    await drawer.open('30');
    expect(amountOf((await drawer.current()).expected)).toBe('30.00');
    const between = (await drawer.closedDays()).filter(({ state }) => state.isBetweenDays);
    expect(between.map(({ state }) => amountOf(state.cashOut))).toEqual(['20.00']);
  });

  test('of a day that ran past midnight covers both dates, also as an earlier release stored it', async () => {
    const clock = testClock('2026-03-10T20:00:00Z');
    const { drawer } = await mugOnTheTill({ clock });
    clock.set('2026-03-11T01:30:00Z');
    await drawer.close('50');
    const [day] = await drawer.closedDays();
    expect(day.span('America/Lima')).toEqual({ from: '2026-03-10', to: '2026-03-11' });
    expect(new TillDay({ ...day.state, closedOn: undefined }).span('UTC')).toEqual(day.span('UTC'));
  });
});
