import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { StockDesk } from '../../src/app/office/products/stock-desk.ts';
import { OrderMerge } from '../../src/storage/journal/order-merge.ts';
import { Device, join, meet, overTheWire, send } from '../simulation/devices/device.ts';
import { openEveryPage } from '../simulation/devices/invariants.ts';
import { releasedShop } from '../support/released-shop.ts';
import { amountOf, items } from '../support/shops.ts';
import { customerOn, edit, kindsOn, meetAndAgree, productOn, sell, settleAndAgree } from './support.ts';
import { takingsOn, twoDevices } from './support.ts';

afterEach(() => vi.restoreAllMocks());

const A_YEAR = 365 * 24 * 60;

const invoicesOn = async ({ shop }) => (await shop.orders()).map(({ invoice }) => invoice.reference).sort();
const newsFor = async (to, from) =>
  overTheWire(await (await from.journal()).entriesAfter(await (await to.journal()).held()));
const takeIn = async (device, entries) => (await (await device.journal()).takeIn(entries)).applied;

/** Another browser with a copy of this one's profile. */
async function copyOf(device) {
  const copy = new Device('copy');
  await copy.load(await device.dump());
  return copy;
}

test('a shop that is not shared keeps no journal', async () => {
  const device = new Device('a');
  await device.shop.updateSettings({ name: 'Stall' });
  await device.shop.addProduct({ sku: 'MUG', name: 'Mug', price: '10.00' });
  await sell(device, { MUG: 1 });
  expect(await device.table('journal')).toEqual([]);
});

describe('entries', () => {
  test('that come backwards, one by one and twice, give the same shop', async () => {
    const [a, b] = await twoDevices();
    await a.shop.addProduct({ sku: 'BOWL', name: 'Bowl', price: '8.00', stockPolicy: 'tracked', stock: 5 });
    const order = await sell(a, { BOWL: 2 }, { email: 'sam@example.com' });
    await a.shop.refund(order.id, items({ BOWL: 1 }), { restock: true });
    for (const entry of (await newsFor(b, a)).reverse()) {
      expect([await takeIn(b, [entry, entry]), await takeIn(b, [entry])]).toEqual([1, 0]);
      await openEveryPage(b);
    }
    expect([await meet(a, b), await b.shop.stockOf('BOWL'), await takingsOn(b)]).toEqual([0, 4, 8]);
    await meetAndAgree(a, b);
  });

  test('of two tabs of one device all arrive, with numbers that do not repeat', async () => {
    const [a, b] = await twoDevices();
    const tabs = [{ shop: b.openTab() }, { shop: b.openTab() }];
    await Promise.all([...tabs, ...tabs].map((tab) => sell(tab, { MUG: 1 })));
    const entries = await newsFor(a, b);
    await Promise.all([takeIn(a, entries), takeIn(a, entries), takeIn(b, entries)]);
    await meetAndAgree(a, b);
    expect(await invoicesOn(a)).toEqual(['INV-B-000001', 'INV-B-000002', 'INV-B-000003', 'INV-B-000004']);
    expect([await a.shop.stockOf('MUG'), await kindsOn(a)]).toEqual([6, []]);
  });

  test.each([
    ['an unknown kind of fact', [{ kind: 'voucher' }]],
    ['an order with no terms', [{ kind: 'order', id: 'ORD-X', facts: [] }]],
    ['what is no fact at all', [null, 7]],
  ])('go on after one with %s, which changes nothing', async (_, facts) => {
    const [a, b] = await twoDevices();
    await edit(b, 'VASE', { name: 'Urn' });
    await sell(b, { MUG: 1 });
    const [first, ...later] = await newsFor(a, b);
    expect(await takeIn(a, [{ ...first, facts: [...first.facts, ...facts] }, ...later])).toBe(later.length);
    expect([await takingsOn(a), (await productOn(a, 'VASE')).name]).toEqual([10, 'Vase']);
    expect(await a.shop.audit()).toEqual({ problems: [] });

    await sell(b, { MUG: 1 });
    expect([await send(b, a), await takingsOn(a)]).toEqual([1, 20]);
  });

  test('that failed for a passing reason are applied at the next meeting', async () => {
    const [a, b] = await twoDevices();
    await sell(b, { MUG: 1 });
    const full = vi.spyOn(OrderMerge.prototype, 'merge').mockRejectedValue(new Error('The disk is full.'));
    expect(await send(b, a)).toBe(0);
    full.mockRestore();
    await meetAndAgree(a, b);
    expect(await takingsOn(a)).toBe(10);
  });
});

describe('a clock that is a year ahead', () => {
  test('holds up no sale and no later edit, on its own device or another', async () => {
    const [a, b] = await twoDevices();
    b.wait(A_YEAR);
    await sell(b, { MUG: 1 });
    await edit(b, 'MUG', { price: '12.00' });
    await new StockDesk(b.shop.context.store).count('MUG', 5);
    await meet(a, b);
    await edit(a, 'MUG', { price: '11.00' });
    await sell(a, { MUG: 1 });
    await meetAndAgree(a, b);
    expect([(await productOn(b, 'MUG')).price, await b.shop.stockOf('MUG'), await takingsOn(b)]).toEqual([
      '11.00',
      4,
      21,
    ]);
  });

  test('does not make its device the later one once the two have met', async () => {
    const [a, b] = await twoDevices();
    b.wait(A_YEAR);
    await sell(b, { MUG: 1 });
    await meet(a, b);
    for (const price of ['12.00', '13.00', '14.00']) await edit(b, 'MUG', { price });
    for (const device of [a, b]) device.wait(10);
    await edit(a, 'MUG', { price: '11.00' });
    await meetAndAgree(a, b);
    expect((await productOn(b, 'MUG')).price).toBe('11.00');
  });

  test('bills no renewal early', async () => {
    const [a, b] = await twoDevices();
    await sell(a, { CLUB: 1 }, { email: 'sam@example.com' });
    await meet(a, b);
    b.wait(A_YEAR);
    await b.shop.confirmDate();
    await sell(b, { MUG: 1 });
    await meet(a, b);
    await a.shop.catchUp();
    expect(await a.shop.orders()).toHaveLength(2);
  });
});

describe('two devices with one letter', () => {
  test.each([
    ['a copied profile', (_, b) => copyOf(b)],
    ['one invitation used twice', (a) => join(a, 'twin', 'B')],
  ])('after %s every sale stands as issued, and one device moves to a new letter', async (_, twinOf) => {
    const [a, b] = await twoDevices();
    const twin = await twinOf(a, b);
    for (const device of [b, twin]) await sell(device, { MUG: 1 });
    await meetAndAgree(a, b, twin);
    expect([await invoicesOn(a), await takingsOn(a), await kindsOn(a)]).toEqual([
      ['INV-B-000001', 'INV-B-000001'],
      20,
      ['repeated'],
    ]);

    const next = [await sell(b, { MUG: 1 }), await sell(twin, { MUG: 1 })].map(({ invoice }) => invoice.reference);
    expect(next.sort()).toEqual(['INV-B-000002', expect.stringMatching(/^INV-B[A-Z]{2}-000001$/)]);
    await settleAndAgree(a, b, twin);
  });

  test('the first device, which has no letter, can be copied too', async () => {
    const [a, b] = await twoDevices();
    const copy = await copyOf(a);
    for (const device of [a, copy]) await sell(device, { MUG: 1 });
    await meetAndAgree(a, b, copy);
    const members = await Promise.all([a, copy].map(async (device) => (await device.journal()).member()));
    expect(new Set(members.map(({ letter }) => letter)).size).toBe(2);
    expect(await invoicesOn(b)).toEqual(['INV-000001', 'INV-000001']);
  });

  test.each(['closed', 'open'])(
    'a phone put back to an old state, with its tab %s, still gets its sales out',
    async (tab) => {
      const [a, b] = await twoDevices();
      await sell(b, { MUG: 1 });
      const old = await b.dump();
      await sell(b, { MUG: 2 });
      await meet(a, b);
      await b.load(old);
      if (tab === 'closed') b.reopen();
      await sell(b, { MUG: 3 });
      await meetAndAgree(a, b);
      expect([await invoicesOn(a), await takingsOn(b), await kindsOn(a)]).toEqual([
        ['INV-B-000001', 'INV-B-000002', 'INV-B-000002'],
        60,
        ['repeated'],
      ]);
    },
  );
});

describe('an older release', () => {
  test('keeps newer entries, passes them on, says that it needs an update, and sells', async () => {
    const [a, b] = await twoDevices();
    await sell(b, { MUG: 1 });
    const newer = (await newsFor(a, b)).map((entry) => ({ ...entry, format: entry.format + 1 }));
    expect(await takeIn(a, newer)).toBe(0);
    const journal = await a.journal();
    expect([(await journal.status()).needsUpdate, await a.shop.orders()]).toEqual([true, []]);
    expect((await sell(a, { MUG: 2 })).invoice.reference).toBe('INV-000001');

    await journal.forget(await journal.held());
    expect(await journal.entriesAfter({})).toEqual(newer);
    expect((await journal.snapshot()).covers[newer[0].stream] ?? 0).toBe(0);
  });

  test('refuses a newer snapshot by name, and sells', async () => {
    const [a, b] = await twoDevices();
    const parts = [JSON.stringify({ format: 99, time: 0, facts: [] })];
    const journal = await b.journal();
    await expect(journal.takeSnapshot({ covers: { '-x': 5 }, parts })).rejects.toMatchObject({ name: 'NeedsUpdate' });
    expect([(await journal.status()).needsUpdate, (await journal.held())['-x']]).toEqual([true, undefined]);
    await sell(b, { MUG: 1 });
    await meetAndAgree(a, b);
  });
});

describe('a snapshot', () => {
  test('catches up a phone that was long away, which keeps its own unsent sales', async () => {
    const [a, b] = await twoDevices();
    await sell(b, { MUG: 1 });
    await sell(a, { MUG: 2 });
    await a.shop.context.store.change(({ products }) => products.remove(['VASE']));
    const journal = await a.journal();
    await journal.forget((await journal.snapshot()).covers);
    expect(await journal.entriesAfter({})).toEqual([]);
    await meetAndAgree(a, b);
    expect([await takingsOn(b), await b.shop.stockOf('MUG'), await productOn(b, 'VASE')]).toEqual([30, 7, undefined]);
  });

  test('that is old, or comes twice, undoes nothing', async () => {
    const [a, b] = await twoDevices();
    const order = await sell(a, { MUG: 2 });
    const { covers, parts: stream } = await (await a.journal()).snapshot();
    const parts = [];
    for await (const part of stream) parts.push(part);
    await a.shop.refund(order.id, items({ MUG: 1 }), { restock: true });
    await edit(a, 'MUG', { price: '11.00' });
    await meet(a, b);
    for (const device of [a, b, b]) {
      expect(await (await device.journal()).takeSnapshot({ covers, parts })).toEqual({ applied: 0 });
    }
    await meetAndAgree(a, b);
    expect([await takingsOn(b), await b.shop.stockOf('MUG'), (await productOn(b, 'MUG')).price]).toEqual([
      10,
      9,
      '11.00',
    ]);
  });

  test('of a shop that has left sharing and begun again holds all that it did meanwhile', async () => {
    const [a, b] = await twoDevices();
    const order = await sell(b, { MUG: 3 }, { email: 'sam@example.com' });
    await meet(a, b);
    await (await a.journal()).end();
    await a.shop.refund(order.id, items({ MUG: 1 }), { restock: true });
    await sell(a, { MUG: 1 }, { email: 'sam@example.com' });
    await (await a.journal()).begin({ id: 'a' });
    const c = await join(a, 'c');
    await c.shop.refund(order.id, items({ MUG: 1 }), { restock: true });
    await meetAndAgree(a, c);
    expect([await takingsOn(c), await c.shop.stockOf('MUG')]).toEqual([20, 8]);
  });

  test('does not repeat the stock that was received while the shop was not shared', async () => {
    const [a] = await twoDevices((shop) =>
      shop.addProduct({ sku: 'JUG', name: 'Jug', price: '5.00', stockPolicy: 'backorder', stock: 0 }),
    );
    await sell(a, { JUG: 1 });
    await (await a.journal()).end();
    await new StockDesk(a.shop.context.store).receive('JUG', 5);
    await (await a.journal()).begin({ id: 'a' });
    const c = await join(a, 'c');
    await (await a.journal()).takeSnapshot(await (await c.journal()).snapshot());
    expect(await a.shop.stockOf('JUG')).toBe(4);
    await meetAndAgree(a, c);
  });

  test.each([1, 2])('of a shop that version %i stored gives a newcomer the same shop', async (version) => {
    const { rowStore } = await releasedShop(version);
    const a = new Device('a');
    a.rows = rowStore;
    a.clock.set('2026-12-25T12:00:00Z');
    await (await a.journal()).begin({ id: 'a' });
    const b = await join(a, 'b');
    await meetAndAgree(a, b);

    const [order] = await b.shop.orders();
    await b.shop.confirmDate();
    await b.shop.refund(order.id, order.linesLeft, { restock: true });
    await meetAndAgree(a, b);
    expect((await a.shop.orders())[0].linesLeft).toEqual([]);
  });
});

test('the stored journal, the snapshot and the entries of format 1 are read', async () => {
  const file = new URL('../storage/fixtures/journal-1.json', import.meta.url);
  const { rows, snapshot, entries } = JSON.parse(readFileSync(file, 'utf8'));
  const [main, newcomer] = [new Device('main'), new Device('newcomer')];
  await main.load(rows);
  await (await newcomer.journal()).begin({ id: 'c', letter: 'C' });
  await (await newcomer.journal()).takeSnapshot(snapshot);
  for (const device of [main, newcomer]) {
    expect(await takeIn(device, entries)).toBe(entries.length);
    const { shop } = device;
    expect([(await shop.settings()).name, (await productOn(device, 'MUG')).price]).toEqual(['The Stall', '12.00']);
    expect([await invoicesOn(device), await shop.stockOf('MUG'), await kindsOn(device)]).toEqual([
      ['INV-000001', 'INV-B-000001'],
      6,
      ['oversold'],
    ]);
    expect(amountOf((await customerOn(device)).credit.balance)).toBe('3.00');
  }
  await meetAndAgree(main, newcomer);
});
