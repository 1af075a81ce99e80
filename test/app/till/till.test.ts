import { describe, expect, test } from 'vitest';
import { customerWithEmail } from '../../../src/app/checkout/basket.ts';
import { OrderDesk } from '../../../src/app/office/order-desk.ts';
import { NotSaved } from '../../../src/app/ports/store.ts';
import { ParkedSales } from '../../../src/app/till/parked-sales.ts';
import { changeFor, splitOf, TillPayments } from '../../../src/app/till/till-payments.ts';
import { Till } from '../../../src/app/till/till.ts';
import { Money } from '../../../src/domain/money/money.ts';
import { MemoryRowStore } from '../../../src/storage/memory-row-store.ts';
import { amountOf, buy, card, CASH, DECLINED, stock } from '../../support/shops.ts';
import { openStall } from './stall.ts';

const usd = (amount) => Money.of(amount, 'USD');

const addRegular = (store) =>
  store.change(async (books) => {
    const customer = await customerWithEmail(books, 'regular@example.com');
    customer.points.earn(300, 'Welcome', books.now);
    customer.credit.add(usd('8.00'), 'Gift', books.now);
    books.customers.add(customer);
    return customer.id;
  });

describe('ringing up', () => {
  test('the sale in progress is in the books, so a new page finds it', async () => {
    const { till, store } = await openStall();
    await Promise.all([till.add('MUG'), till.add('CARD'), till.add('MUG'), till.addCustomAmount('1,25', 'Gift wrap')]);
    const { quote } = await new Till(store).sale();
    expect(quote.lines.map(({ name, quantity }) => [name, quantity])).toEqual([
      ['Mug', 2],
      ['Card', 1],
      ['Gift wrap', 1],
    ]);
    expect(amountOf(quote.total)).toBe('43.75');
  });

  test('it refuses what cannot be sold, and keeps the rest', async () => {
    const { till, total, setQuantity } = await openStall();
    await setQuantity('MUG', 3);
    await till.add('PDF');
    await expect(till.add('MUG')).rejects.toThrow('Only 3 of Mug are left.');
    await expect(till.add('PDF')).rejects.toThrow('one at a time');
    for (const typed of ['', '0', '-1', 'abc', '1.0055']) {
      await expect(till.addCustomAmount(typed)).rejects.toMatchObject({ field: 'amount' });
    }
    expect(await total()).toBe('64.00');
  });

  test('stock that went elsewhere gives a warning, and the line can still be lowered', async () => {
    const { shop, till, setQuantity } = await openStall();
    await setQuantity('MUG', 3);
    await buy(shop, { MUG: 2 });
    await setQuantity('MUG', 2);
    expect((await till.sale()).warnings).toEqual(['Only 1 of Mug is left.']);
  });

  test('a code replaces a discount, and drops out with its reason when it stops applying', async () => {
    const { shop, till, total, pay, setQuantity } = await openStall();
    await shop.addDiscount({ code: 'FAIR', amount: '5.00', minOrder: '30.00' });
    await till.add('MUG');
    await till.giveDiscount({ percentage: '50' });
    await expect(till.applyCode('fair')).rejects.toMatchObject({ field: 'code' });
    expect(await total()).toBe('10.00');

    await till.add('MUG');
    await till.applyCode('fair');
    expect(await total()).toBe('35.00');
    await setQuantity('MUG', 1);
    expect((await till.sale()).warnings).toEqual([expect.stringContaining('$30.00')]);
    expect(amountOf((await pay()).quote.total)).toBe('20.00');
  });

  test('an erased customer and a removed product leave the ticket', async () => {
    const { till, store, total } = await openStall();
    const id = await addRegular(store);
    await Promise.all([till.add('MUG'), till.add('CARD'), till.chooseCustomer(id), till.spendPoints(100)]);
    await store.change(async (books) => {
      (await books.customers.get(id)).erase();
      await books.products.remove(['CARD']);
    });
    expect((await till.sale()).customer).toBeUndefined();
    expect(await total()).toBe('20.00');
  });
});

describe('paying', () => {
  test('a double tap makes one order, and the next item starts a new sale', async () => {
    const { shop, till, pay } = await openStall();
    await till.add('MUG');
    const seen = await till.sale();
    const [first, second] = await Promise.all([pay({ ...CASH, tendered: '50' }, seen), pay(CASH, seen)]);
    expect(second.id).toBe(first.id);
    expect(amountOf(changeFor(first))).toBe('30.00');
    expect(await till.sale()).toMatchObject({ sold: { id: first.id }, ticket: { isEmpty: true } });

    await till.add('MUG');
    expect((await pay()).id).not.toBe(first.id);
    expect(await shop.stockOf('MUG')).toBe(1);
  });

  test('a price that changed after it was shown is not charged', async () => {
    const { shop, till, pay } = await openStall();
    await till.add('CARD');
    const seen = await till.sale();
    await stock(shop, [{ sku: 'CARD', price: '3.00' }]);
    await expect(pay(CASH, seen)).rejects.toMatchObject({ name: 'PriceChanged' });
    expect(await shop.orders()).toEqual([]);
  });

  test('a declined card keeps the ticket, which can be changed and paid another way', async () => {
    const { till, pay } = await openStall();
    await till.add('MUG');
    await expect(pay(DECLINED)).rejects.toMatchObject({ name: 'PaymentFailed' });
    await till.add('CARD');
    expect(amountOf((await pay()).quote.total)).toBe('22.50');
  });

  test.each([1, 2, 3])(
    'when save %i of a sale fails, the ticket stays, and paying again sells it once',
    async (nth) => {
      const rowStore = new MemoryRowStore();
      const { shop, store, till, pay, total, setQuantity } = await openStall({ rowStore });
      await shop.addDiscount({ code: 'ONCE', amount: '1.00', maxUses: 1 });
      await setQuantity('MUG', 3);
      await till.applyCode('ONCE');
      await till.chooseCustomer(await addRegular(store));
      await till.spendPoints(300);
      const transact = rowStore.transact.bind(rowStore);
      let saves = 0;
      rowStore.transact = (mode, work) =>
        mode === 'write' && ++saves === nth ? Promise.reject(new NotSaved('Not saved.')) : transact(mode, work);

      await expect(pay()).rejects.toThrow(/not saved/i);
      expect(await total()).toBe('56.00');
      if (nth === 3) await expect(till.add('CARD')).rejects.toThrow('not finished');
      await pay();
      expect((await shop.orders()).filter(({ invoice }) => invoice)).toHaveLength(1);
      expect(await shop.audit()).toEqual({ problems: [] });
    },
  );

  test('a sale by bank transfer leaves the till, and does not come back when it is cancelled', async () => {
    const { shop, till, pay } = await openStall();
    await till.add('MUG');
    const { id } = await pay({ method: 'bank-transfer' });
    expect((await till.sale()).ticket.isEmpty).toBe(true);
    await new OrderDesk(await shop.salesContext()).cancel(id);
    expect((await till.sale()).ticket.isEmpty).toBe(true);
  });

  test('points, store credit, cash and the card reader can share one sale', async () => {
    const { shop, store, till, payments } = await openStall();
    await till.add('MUG');
    await till.chooseCustomer(await addRegular(store));
    await expect(till.spendPoints(301)).rejects.toMatchObject({ field: 'points' });
    await till.spendPoints(200);

    await payments.take(await till.sale(), { method: 'store-credit' });
    const sale = await till.sale();
    expect([splitOf(sale).due, splitOf(sale).creditLeft].map(amountOf)).toEqual(['10.00', '0.00']);
    await expect(payments.take(sale, CASH, '10.01')).rejects.toThrow('up to $10.00');
    await expect(payments.take(sale, { ...CASH, tendered: '3' }, '4')).rejects.toThrow('$1.00 short');
    await payments.take(sale, { ...CASH, tendered: '5' }, '4');

    const { order } = await payments.take(await till.sale(), { method: 'card-reader' });
    expect(order.payments.map(({ amount }) => amountOf(amount))).toEqual(['8.00', '4.00', '6.00']);
    expect(amountOf(changeFor(order))).toBe('1.00');
    expect(await shop.audit()).toEqual({ problems: [] });
  });

  test('100% off leaves nothing to pay, and still makes an invoice', async () => {
    const { till, pay } = await openStall();
    await Promise.all([till.add('MUG'), till.giveDiscount({ percentage: '100' })]);
    expect(await pay()).toMatchObject({ status: 'fulfilled', payments: [], invoice: { number: 1 } });
  });
});

describe('a split payment', () => {
  test('a new page finds the parts, with the cash handed over, and finishes the sale', async () => {
    const { shop, till, payments } = await openStall();
    await till.add('MUG');
    await payments.take(await till.sale(), { ...CASH, tendered: '10' }, '7.50');
    expect(await shop.orders()).toEqual([]);

    const { order } = await new TillPayments(shop.context).take(await till.sale(), { method: 'card-reader' });
    expect(order.payments.map(({ amount }) => amountOf(amount))).toEqual(['7.50', '12.50']);
    expect(amountOf(changeFor(order))).toBe('2.50');
    expect((await till.sale()).ticket.parts).toEqual([]);
  });

  test('a card is not saved, so only the page that it was typed on can charge it', async () => {
    const { shop, till, payments, pay } = await openStall();
    await till.add('MUG');
    await payments.take(await till.sale(), card(), '5');
    const sale = await till.sale();
    expect(sale.ticket.parts).toEqual([
      { id: expect.any(String), method: 'card', label: 'Card ending 4242', amount: '5.00' },
    ]);

    await expect(new TillPayments(shop.context).take(sale, CASH)).rejects.toThrow('enter it again');
    expect((await pay()).payments.map(({ amount }) => amountOf(amount))).toEqual(['5.00', '15.00']);
  });

  test('a page that has not seen the latest part can neither add one nor charge', async () => {
    const { shop, till, payments } = await openStall();
    await till.add('MUG');
    const stale = await till.sale();
    await payments.take(stale, CASH, '5');
    await expect(payments.take(stale, CASH, '5')).rejects.toThrow('have just changed');
    await expect(payments.take(stale, CASH)).rejects.toThrow('have just changed');
    expect(amountOf(splitOf(await till.sale()).due)).toBe('15.00');
    expect(await shop.orders()).toEqual([]);
  });

  test('store credit leaves with its customer, and cash stays until it is removed', async () => {
    const { store, till, payments } = await openStall();
    const due = async () => amountOf(splitOf(await till.sale()).due);
    await Promise.all([till.add('MUG'), till.chooseCustomer(await addRegular(store))]);
    await payments.take(await till.sale(), { method: 'store-credit' });
    await payments.take(await till.sale(), CASH, '5');
    await till.chooseCustomer();
    expect(await due()).toBe('15.00');

    const sale = await till.sale();
    await payments.remove(sale, sale.ticket.parts);
    expect(await due()).toBe('20.00');
  });

  test('a method that needs a customer is not limited by their store credit', async () => {
    const { shop, store, till, payments } = await openStall();
    const { paymentMethods } = await shop.context.salesServices();
    paymentMethods.register('tab', { ...paymentMethods.get('card-reader'), needsCustomer: true });
    await till.add('MUG');
    await expect(payments.take(await till.sale(), { method: 'tab' })).rejects.toThrow('cannot be paid that way');

    await till.chooseCustomer(await addRegular(store));
    expect(amountOf((await payments.take(await till.sale(), { method: 'tab' })).amount)).toBe('20.00');
  });
});

describe('parking', () => {
  test('resuming one sale parks the one on the till in its place', async () => {
    const { till, store, total, setQuantity } = await openStall();
    const parked = new ParkedSales(store);
    await expect(parked.park()).rejects.toThrow('nothing to park');
    await setQuantity('MUG', 2);
    await parked.park();
    await till.add('CARD');

    const [{ ticket }] = await parked.list();
    await parked.resume(ticket.key);
    expect(await total()).toBe('40.00');
    expect(await parked.list()).toMatchObject([{ contents: '1 × Card' }]);
    await expect(parked.resume(ticket.key)).rejects.toThrow('no longer parked');

    await parked.discard((await parked.list())[0].ticket.key);
    expect(await parked.list()).toEqual([]);
  });
});
