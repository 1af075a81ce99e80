import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { CustomerDesk } from '../../src/app/office/customer-desk.ts';
import { CustomerErasure } from '../../src/app/office/customer-erasure.ts';
import { OrderDesk } from '../../src/app/office/order-desk.ts';
import { ParkedSales } from '../../src/app/till/parked-sales.ts';
import { loadTicket } from '../../src/app/till/stored-ticket.ts';
import { Till } from '../../src/app/till/till.ts';
import { toPlain } from '../../src/storage/json.ts';
import { meetAndAgree, sell, twoDevices } from '../merging/support.ts';
import { Device, meet } from '../simulation/devices/device.ts';
import { releasedShop } from '../support/released-shop.ts';
import { card, stock } from '../support/shops.ts';

const EMAIL = 'zebedee@quagmire.example';
const ADDRESS = { name: 'Zebedee Quagmire', line1: '9 Xanadu Row', city: 'Yggdrasil', phone: '07700 900123' };
const TRACES = /zebedee|quagmire|xanadu|yggdrasil|900123/i;
const REPAIR = { name: 'Repair for Zebedee', amount: '8.00' };

/** The customer leaves a mark wherever one can be left. Gives their id. */
async function trade(device) {
  const { shop } = device;
  const { store } = shop.context;
  const [orders, customers, till] = [
    new OrderDesk(await shop.salesContext()),
    new CustomerDesk(store),
    new Till(store),
  ];
  const shipped = await sell(
    device,
    { MUG: 1, CLUB: 1 },
    { channel: 'online', email: EMAIL, address: ADDRESS, payment: card() },
  );
  const id = shipped.terms.customerId;
  await orders.ship(shipped.id, 'XANADU-1');
  await orders.addNote(shipped.id, 'Zebedee rang');
  await orders.addInvoiceNote(shipped.id, 'For Mr Quagmire');
  await store.change(async (books) =>
    (await books.orders.get(shipped.id)).addReceiptLine('Seat of Zebedee', books.now),
  );
  await customers.revise(id, { email: EMAIL, name: ADDRESS.name, phone: ADDRESS.phone });
  await customers.addAddress(id, ADDRESS);
  await customers.addCredit(id, '5', 'Sorry, Zebedee');
  await customers.addPoints(id, 10, 'For Zebedee');

  const items = [{ sku: 'MUG', quantity: 1, note: 'Engrave Zebedee' }];
  const typed = { email: EMAIL, items, customAmounts: [REPAIR, REPAIR], exempt: { reason: 'Quagmire is a diplomat' } };
  const repair = await sell(device, {}, typed);
  await shop.refund(repair.id, [{ line: 1, quantity: 1 }], { reason: 'Zebedee complained' });
  await sell(device, { MUG: 1 }, { exchange: { orderId: repair.id, lines: [{ line: 2, quantity: 1 }] } });

  for (const isParked of [true, false]) {
    await till.chooseCustomer(id);
    await till.add('MUG', { note: 'For Zebedee' });
    await till.addCustomAmount('2.00', 'Gift for Zebedee');
    if (isParked) await new ParkedSales(store).parkAsTab('Zebedee');
  }
  await shop.catchUp();
  return id;
}

async function rowsOn(device) {
  return new Map((await device.dump()).flatMap(([table, rows]) => rows.map((row) => [`${table} ${row.id}`, row])));
}

/** The rows that `work` has deleted, rewritten or added, with the changing parts of their ids left out. */
async function rowsTouchedBy(device, work) {
  const before = await rowsOn(device);
  expect(JSON.stringify([...before])).toMatch(TRACES);
  await work();
  const after = await rowsOn(device);
  expect(JSON.stringify([...after]).match(TRACES)).toBeNull();
  const touched = [...after.keys()].filter((name) => !isDeepStrictEqual(before.get(name), after.get(name)));
  const kinds = (names) => [...new Set(names.map((name) => name.replace(/([A-Z]*-|\d).*/, '…')))].sort();
  return {
    deleted: kinds([...before.keys()].filter((name) => !after.has(name))),
    rewritten: kinds(touched.filter((name) => before.has(name))),
    added: kinds(touched.filter((name) => !before.has(name))),
  };
}

test('erasing deletes rows. It rewrites only the plan that it ends, the open sales and a counter', async () => {
  const device = new Device('own');
  await device.shop.updateSettings({ simulatedPayments: true });
  await stock(device.shop, [
    { sku: 'MUG', price: '10.00' },
    { sku: 'CLUB', type: 'subscription', price: '5.00' },
  ]);
  const id = await trade(device);
  expect(await rowsTouchedBy(device, () => new CustomerErasure(device.shop.context).erase(id))).toEqual({
    deleted: ['ledger …', 'messages …', 'personal customers/…', 'personal orders/…'],
    rewritten: ['documents till:parked', 'documents till:ticket', 'meta changeCounts', 'subscriptions …'],
    added: ['documents shopper', 'personal customers/…'],
  });
  const { store } = device.shop.context;
  expect((await new CustomerDesk(store).search('', {})).map(({ name }) => name)).toEqual(['Erased customer']);
  expect((await new ParkedSales(store).listWithTotals()).map(({ total }) => `${total}`)).toEqual(['$12.96']);
  expect((await store.read(loadTicket)).ticket.state.customAmounts.map(({ name }) => name)).toEqual(['Custom amount']);
  expect(await device.shop.audit()).toEqual({ problems: [] });
});

test('in a shared shop it changes no figure and no entry, on the device that erases or on one that hears of it', async () => {
  let id;
  const [a, b] = await twoDevices(async (shop) => {
    id = (await sell({ shop }, { MUG: 1 }, { email: EMAIL })).terms.customerId;
  });
  await trade(a);
  await meetAndAgree(a, b);
  const journal = ['journal edits/subscriptions/…', 'journal stream/…'];
  const inJournal = ['journal edits/customers/…', 'journal personal/entry/…'];
  const personal = ['personal customers/…', 'personal orders/…'];
  const counters = ['meta changeCounts', 'meta logicalClock'];
  const added = ['documents shopper', 'journal entry/…', 'journal erased/…', 'personal customers/…'];
  expect(await rowsTouchedBy(a, () => new CustomerErasure(a.shop.context).erase(id))).toEqual({
    deleted: [...inJournal, 'ledger …', 'messages …', ...personal],
    rewritten: ['documents till:parked', 'documents till:ticket', ...journal, ...counters, 'subscriptions …'],
    added,
  });
  expect(await rowsTouchedBy(b, () => meet(a, b))).toEqual({
    deleted: [...inJournal, 'ledger …', ...personal],
    rewritten: [...journal, ...counters, 'subscriptions …'],
    added,
  });
  await meetAndAgree(a, b);
});

test('an entry that had to wait keeps nothing of a customer who was erased before it came', async () => {
  const [a, b] = await twoDevices();
  const { customerId } = (await sell(a, { MUG: 1 }, { email: EMAIL })).terms;
  await meet(a, b);
  await new CustomerErasure(a.shop.context).erase(customerId);
  await sell(b, { MUG: 1 }, { email: EMAIL });
  const [ours, theirs] = [await a.journal(), await b.journal()];
  const entries = await theirs.entriesAfter(await ours.held());
  await ours.takeIn(entries.map((entry) => ({ ...entry, format: 99 })));
  // As after an update, it can now read them.
  const readable = JSON.stringify(await a.dump()).replaceAll('\\"format\\":99', '\\"format\\":1');
  await a.load(JSON.parse(readable));
  expect(await ours.takeIn([])).toEqual({ applied: entries.length });
  expect(JSON.stringify(await a.dump())).not.toMatch(TRACES);
});

test('a custom amount keeps its typed name, and is found by it, until its buyer is erased', async () => {
  const [device] = await twoDevices();
  const { shop } = device;
  const { id, terms } = await sell(device, {}, { email: EMAIL, customAmounts: [REPAIR] });
  await shop.refund(id, [{ line: 0, quantity: 1 }]);
  const found = async (text) => (await device.read(({ orders }) => orders.search({ text }))).map((order) => order.id);
  expect([await namesOn(shop, id), await found('repair'), await found('zeb INV-000001')]).toEqual([
    [REPAIR.name],
    [id],
    [id],
  ]);
  await new CustomerErasure(shop.context).erase(terms.customerId);
  expect([await namesOn(shop, id), await found('repair'), await found('INV-000001')]).toEqual([
    ['Custom amount'],
    [],
    [id],
  ]);
});

async function namesOn(shop, id) {
  const order = (await shop.orders()).find((one) => one.id === id);
  const { quote, items, refunds } = toPlain(order);
  const lines = [quote.lines[0], items[0], refunds[0].lines[0], order.invoice.quote.lines[0]];
  return [...new Set(lines.map(({ name }) => name))];
}

test('so does one in an order that version 2 stored', async () => {
  const { shop, rowStore, stored } = await releasedShop(2);
  const row = stored.orders.find(({ progress }) => progress.refunds.length > 0);
  const { sku, name } = row.terms.quote.lines[0];
  const text = JSON.stringify({ ...row, terms: { ...row.terms, stock: [] } })
    .replaceAll(`"${sku}"`, '"CUSTOM-1"')
    .replaceAll(`"${name}"`, `"${REPAIR.name}"`);
  await rowStore.transact('write', (rows) => rows.put('orders', [JSON.parse(text)]));
  expect(await namesOn(shop, row.id)).toEqual([REPAIR.name]);

  await shop.context.store.change(async ({ orders }) => orders.add(await orders.get(row.id)));
  expect(await namesOn(shop, row.id)).toEqual([REPAIR.name]);
  expect(JSON.stringify(await rowStore.transact('read', (rows) => rows.get('orders', [row.id])))).not.toMatch(TRACES);
});

test('customers of version 2 and of today are listed together, by name and in pages', async () => {
  const { shop, stored } = await releasedShop(2);
  const desk = new CustomerDesk(shop.context.store);
  for (const name of ['Zoe', 'Ann']) await desk.add({ name });
  const names = async (page) => (await desk.search('', page)).map(({ displayName }) => displayName.toLowerCase());
  const all = [...stored.customers.map(({ state }) => (state.name ?? state.email).toLowerCase()), 'ann', 'zoe'].sort();
  expect([await names({}), await names({ offset: 1, limit: 2 })]).toEqual([all, all.slice(1, 3)]);
});

test('a note written after the buyer was erased, and before the shop was shared, is kept on every device', async () => {
  let id;
  const [a, b] = await twoDevices(async (shop) => {
    const order = await sell({ shop }, { MUG: 1 }, { email: EMAIL });
    id = order.id;
    await new CustomerErasure(shop.context).erase(order.terms.customerId);
    await new OrderDesk(await shop.salesContext()).addNote(id, 'The mug came back chipped');
  });
  await b.shop.refund(id, [{ line: 0, quantity: 1 }]);
  await meetAndAgree(a, b);
  for (const { shop } of [a, b]) {
    const kept = JSON.stringify(await shop.orders());
    expect(kept).toContain('The mug came back chipped');
    expect(kept).not.toMatch(TRACES);
  }
});
