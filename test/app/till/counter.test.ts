import { describe, expect, test } from 'vitest';
import { ModifierDesk } from '../../../src/app/checkout/modifier-desk.ts';
import { AwaitedOrders } from '../../../src/app/till/awaited-orders.ts';
import { CashDrawer } from '../../../src/app/till/cash-drawer.ts';
import { ParkedSales } from '../../../src/app/till/parked-sales.ts';
import { splitOf } from '../../../src/app/till/till-payments.ts';
import { usualRates } from '../../../src/app/till/latest-sales.ts';
import { wordsFor } from '../../../src/domain/notifications/notice-words.ts';
import { lowStock, orderPlaced } from '../../../src/domain/notifications/notices.ts';
import { amountsOf } from '../../../src/domain/orders/collected.ts';
import { amountOf, CASH } from '../../support/shops.ts';
import { openStall } from './stall.ts';

const READER = { method: 'card-reader' };
const MILK = { name: 'Milk', max: 1, choices: [{ name: 'Oat', price: '0.40' }, { name: 'Skimmed' }] };
const GOODS = [
  { sku: 'LATTE', name: 'Latte', price: '3.20', modifiers: ['Milk'] },
  { sku: 'BEANS', name: 'Beans', price: '28.90', soldBy: 'kg', stock: 1 },
  { sku: 'REPAIR', name: 'Repair', price: '0', openPrice: true },
  { sku: 'DISH', name: 'Dish', price: '35.22' },
  { sku: 'JUG', name: 'Jug', price: '35.23' },
  { sku: 'SMALL', name: 'Small shirt', price: '20.00', stock: 2 },
  { sku: 'LARGE', name: 'Large shirt', price: '25.00', stock: 2 },
];

const bodyOf = ({ content }) => wordsFor(content).body;

async function openCounter(settings = {}) {
  const stall = await openStall({ settings: { taxRate: '0', reducedTaxRate: '0', ...settings } }, GOODS);
  await new ModifierDesk(stall.store).add(MILK);
  const drawer = new CashDrawer(stall.store);
  await drawer.open('50');
  return { ...stall, drawer, inDrawer: async () => amountOf((await drawer.current()).expected) };
}

describe('lines', () => {
  test('choices, a weighing and an open price are charged, and each line can be changed by itself', async () => {
    const { shop, till, total, pay } = await openCounter();
    await till.add('LATTE', { modifiers: ['oat'] });
    await till.add('LATTE', { modifiers: ['Milk: Oat'] });
    await till.add('LATTE');
    await till.add('BEANS', { measure: '0,255' });
    await till.add('REPAIR', { price: '12,50' });
    expect(await total()).toBe('30.27'); // 7.20 + 3.20 + 7.37 + 12.50

    const [, plain] = (await till.ticket()).lineIds;
    await till.revise(plain, { price: '2', note: 'For Sam' });
    const { lines } = (await pay()).quote;
    expect(lines.map(({ paid }) => amountOf(paid))).toEqual(['7.20', '2.00', '7.37', '12.50']);
    expect(lines[1].note).toBe('For Sam');
    expect(await shop.stockOf('BEANS')).toBe(0.745);
  });

  test.each([
    ['BEANS', { measure: '0.2555' }, 'measure'],
    ['BEANS', {}, 'measure'],
    ['LATTE', { modifiers: ['Oat', 'Skimmed'] }, 'modifiers'],
    ['REPAIR', {}, 'price'],
  ])('%s with %j is refused at its field', async (sku, choices, field) => {
    const { till } = await openCounter();
    await expect(till.add(sku, choices)).rejects.toMatchObject({ field });
    expect((await till.ticket()).isEmpty).toBe(true);
  });

  test('weighings together cannot take more than is in stock', async () => {
    const { till } = await openCounter();
    await till.add('BEANS', { measure: '0.6' });
    await expect(till.add('BEANS', { measure: '0.5' })).rejects.toThrow('Only 1 kg of Beans is left.');
    await expect(till.revise((await till.ticket()).lineIds[0], { measure: '1.001' })).rejects.toThrow('Only 1');
  });

  test('a line whose choice is no longer offered leaves the sale, which says so and keeps the rest', async () => {
    const { store, till, total } = await openCounter();
    await till.add('LATTE', { modifiers: ['Oat'] });
    await till.add('DISH');
    await new ModifierDesk(store).change('Milk', { ...MILK, choices: [{ name: 'Soya' }] });
    expect(await total()).toBe('35.22');
    expect((await till.sale()).warnings).toEqual([expect.stringContaining('1 × Latte, Milk: Oat')]);
  });

  test('a custom amount has a rate of its own, and an exempt sale has no tax', async () => {
    const { till, total, pay } = await openCounter({ taxRate: '20' });
    await till.addCustomAmount('10');
    await till.addCustomAmount('10', 'Book', '5');
    expect(await total()).toBe('22.50');
    await expect(till.exempt(' ')).rejects.toMatchObject({ field: 'reason' });
    await till.exempt('Certificate 42');
    const { quote } = await pay();
    expect([amountOf(quote.total), quote.exemption]).toEqual(['20.00', 'Certificate 42']);
  });
});

describe('tips and cash rounding', () => {
  test.each([
    ['DISH', '35.20', '-0.02'],
    ['JUG', '35.25', '0.02'],
  ])('cash for %s is %s, in the drawer too', async (sku, cash, rounding) => {
    const { shop, till, pay, inDrawer } = await openCounter({ cashRounding: '0.05' });
    await till.add(sku);
    const amounts = amountsOf(await pay({ ...CASH, tendered: cash }));
    expect([amountOf(amounts.collected), amountOf(amounts.rounding)]).toEqual([cash, rounding]);
    expect(await inDrawer()).toBe((50 + Number(cash)).toFixed(2));
    expect(await shop.audit()).toEqual({ problems: [] });
  });

  test('in a split only the cash is rounded, with the tip, and its change is known at once', async () => {
    const { shop, till, payments, pay, inDrawer } = await openCounter({ cashRounding: '0.05' });
    await till.add('DISH');
    await expect(till.setTip('-1')).rejects.toMatchObject({ field: 'tip' });
    await till.setTip('1,01');
    await payments.take(await till.sale(), { ...CASH, tendered: '20' }, '10');
    expect(amountOf(splitOf(await till.sale()).change)).toBe('10.00');
    await payments.take(await till.sale(), READER, '20');
    const order = await pay();
    expect(order.payments.map(({ amount }) => amountOf(amount))).toEqual(['10.00', '20.00', '6.25']);
    expect([amountOf(order.quote.total), amountOf(amountsOf(order).tip)]).toEqual(['35.22', '1.01']);
    expect(await inDrawer()).toBe('66.25');
    expect(await shop.audit()).toEqual({ problems: [] });
  });

  test('a part in cash is rounded to coins that exist, and the reader takes the exact rest', async () => {
    const { shop, till, payments, pay, inDrawer } = await openCounter({ cashRounding: '0.05' });
    await till.add('DISH');
    await expect(payments.take(await till.sale(), CASH, '0.02')).rejects.toMatchObject({ field: 'share' });
    await payments.take(await till.sale(), { ...CASH, tendered: '20' }, '17.61');
    expect(amountOf(splitOf(await till.sale()).change)).toBe('2.40');
    expect((await pay(READER)).payments.map(({ amount }) => amountOf(amount))).toEqual(['17.60', '17.62']);
    expect(await inDrawer()).toBe('67.60');
    expect(await shop.audit()).toEqual({ problems: [] });
  });

  test('two cents that are left after the reader round to no cash at all', async () => {
    const { shop, till, payments, pay, inDrawer } = await openCounter({ cashRounding: '0.05' });
    await till.add('DISH');
    await payments.take(await till.sale(), READER, '35.20');
    expect(amountOf(amountsOf(await pay()).collected)).toBe('35.20');
    expect(await inDrawer()).toBe('50.00');
    expect(await shop.audit()).toEqual({ problems: [] });
  });

  test('a tip that another tab has added is not charged unseen', async () => {
    const { till, pay } = await openCounter();
    await till.add('DISH');
    const seen = await till.sale();
    await till.setTip('5');
    await expect(pay(READER, seen)).rejects.toThrow('just changed');
  });

  test.each([
    ['DISH', '35.20'],
    ['JUG', '35.25'],
  ])('an order for %s that waited for a transfer is paid off with %s in cash', async (sku, cash) => {
    const { shop, till, pay, inDrawer } = await openCounter({ cashRounding: '0.05' });
    await till.add(sku);
    const awaited = new AwaitedOrders(shop.context);
    const partly = await awaited.take(await pay({ method: 'bank-transfer' }), CASH, '10.01');
    const paid = await awaited.take(partly, CASH);
    expect([paid.status, amountOf(amountsOf(paid).collected)]).toEqual(['fulfilled', cash]);
    expect(await inDrawer()).toBe((50 + Number(cash)).toFixed(2));
    expect(await shop.audit()).toEqual({ problems: [] });
  });

  test('a card is never credited with the rounding of earlier cash, which a refund would then pay to it', async () => {
    const { shop, till, pay } = await openCounter({ cashRounding: '0.05' });
    await till.add('DISH');
    const awaited = new AwaitedOrders(shop.context);
    const partly = await awaited.take(await pay({ method: 'bank-transfer' }), CASH, '20.00');
    await expect(awaited.take(partly, READER, '15.20')).rejects.toThrow('Take all of the $15.22 that is left');
    expect(amountOf(amountsOf(await awaited.take(partly, READER)).collected)).toBe('35.22');
  });
});

describe('exchanges', () => {
  async function exchanging(bought, wanted) {
    const counter = await openCounter();
    await counter.till.add(bought);
    const first = await counter.pay();
    await counter.till.takeBack({ orderId: first.id, lines: [{ line: 0, quantity: 1 }], restock: true });
    await counter.till.add(wanted);
    return { ...counter, first };
  }

  test('a dearer shirt leaves the difference to pay', async () => {
    const { shop, till, pay, inDrawer } = await exchanging('SMALL', 'LARGE');
    expect(amountOf(splitOf(await till.sale()).due)).toBe('5.00');
    await pay();
    expect([await inDrawer(), await shop.stockOf('SMALL'), await shop.stockOf('LARGE')]).toEqual(['75.00', 2, 1]);
    expect(await shop.audit()).toEqual({ problems: [] });
  });

  test('a cheaper one takes the difference out of the drawer, once', async () => {
    const { shop, till, payments, inDrawer } = await exchanging('LARGE', 'SMALL');
    const sale = await till.sale();
    const { parts } = await payments.refundFor(sale);
    expect(parts.map(({ method, amount }) => `${method} ${amount}`)).toEqual(['exchange $20.00', 'cash $5.00']);
    await Promise.all([payments.finish(sale), payments.finish(sale)]);
    expect(await inDrawer()).toBe('70.00');
    expect(await shop.audit()).toEqual({ problems: [] });
  });

  test('goods that were refunded in the meantime give no credit, and no money is taken', async () => {
    const { shop, till, pay, first, inDrawer } = await exchanging('SMALL', 'LARGE');
    await shop.refund(first.id, [{ line: 0, quantity: 1 }]);
    expect((await till.sale()).warnings).toEqual(['Only 0 of Small shirt can still be refunded.']);
    await expect(pay()).rejects.toThrow('can still be refunded');
    expect(await inDrawer()).toBe('50.00');
  });
});

describe('tabs', () => {
  test('a tab has a name of its own, takes further rounds and shows today’s total', async () => {
    const { shop, store, till } = await openCounter();
    const tabs = new ParkedSales(store);
    await till.add('LATTE');
    await expect(tabs.parkAsTab(' ')).rejects.toMatchObject({ field: 'name' });
    await tabs.parkAsTab('Window');
    await till.add('LATTE');
    await till.addCustomAmount('1');
    await expect(tabs.parkAsTab('window')).rejects.toMatchObject({ field: 'name' });
    await tabs.addTo((await tabs.list())[0].ticket.key);
    await shop.updateSettings({ taxRate: '10' });

    const [{ ticket, contents, total }, other] = await tabs.listWithTotals();
    expect([ticket.name, contents, amountOf(total)]).toEqual(['Window', '2 × Latte; 1 × Custom amount', '8.14']);
    expect([other, (await till.ticket()).isEmpty]).toEqual([undefined, true]);
  });

  test('a round with a discount is not added to a tab, and both stay as they were', async () => {
    const { store, till, total } = await openCounter();
    const tabs = new ParkedSales(store);
    await till.add('DISH');
    await tabs.parkAsTab('Window');
    await till.add('LATTE');
    await till.giveDiscount({ percentage: '50' });
    await expect(tabs.addTo((await tabs.list())[0].ticket.key)).rejects.toThrow('a tab of its own');
    expect([await total(), (await tabs.list())[0].contents]).toEqual(['1.60', '1 × Dish']);
  });
});

describe('cash in and out', () => {
  test('it needs an amount and a reason, and counts in what the drawer should hold', async () => {
    const { drawer, inDrawer } = await openCounter();
    await expect(drawer.move('out', '0', 'Milk')).rejects.toMatchObject({ field: 'amount' });
    await expect(drawer.move('out', '5', '')).rejects.toMatchObject({ field: 'reason' });
    await expect(drawer.move('out', '50.01', 'Milk')).rejects.toThrow('should hold only $50.00');
    await drawer.move('out', '4,30', 'Milk');
    await drawer.move('in', '20', 'Change');
    expect(await inDrawer()).toBe('65.70');
    expect(amountOf(await drawer.close('65.70'))).toBe('0.00');
  });

  test('with no day open it changes the float that is suggested', async () => {
    const { drawer } = await openCounter();
    await drawer.close('50');
    await drawer.move('out', '10', 'Milk');
    expect(amountOf(await drawer.likelyFloat())).toBe('40.00');
  });
});

test('a custom amount is offered the rates of the latest sales, and an empty rate is refused', async () => {
  const { till, store, pay } = await openCounter({ taxRate: '23', reducedTaxRate: '23' });
  expect(await store.read(usualRates)).toEqual(['23', '0']);
  await expect(till.addCustomAmount('10', 'Soup', '')).rejects.toMatchObject({ field: 'taxRate' });
  await till.addCustomAmount('10', 'Paper', '9');
  await till.addCustomAmount('10', 'Soup', '13,50');
  await pay();
  expect(await store.read(usualRates)).toEqual(['23', '13.5', '9', '0']);
});

test('the notices of a sale name its choices, and say what stock is measured in', async () => {
  const { till, pay } = await openCounter();
  await till.add('LATTE', { modifiers: ['Oat'] });
  await till.add('BEANS', { measure: '0.25' });
  const order = await pay();
  expect(bodyOf(orderPlaced(order))).toBe('1 × Latte (Oat), 1 × Beans (0.25 kg). Paid: $10.83.');
  expect(bodyOf(lowStock(order.terms.stock[0], 0.75))).toBe('BEANS: 0.75 kg left.');
});

test('cash leads the methods until the reader is used more', async () => {
  const { till, payments, pay } = await openCounter();
  const leading = [];
  for (const choice of [CASH, READER, READER, READER]) {
    leading.push((await payments.methods())[0].name);
    await till.add('DISH');
    await pay(choice);
  }
  expect(leading).toEqual(['cash', 'cash', 'cash', 'card-reader']);
});
