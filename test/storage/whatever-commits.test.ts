import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ShopError } from '../../src/domain/shared/errors.ts';
import { assembleTransfer } from '../../src/composition/transfer.ts';
import { CashDrawer } from '../../src/app/till/cash-drawer.ts';
import { recordsOf, shopWithBackups } from '../support/backups.ts';
import { buy, CASH, card, giveCustomer, items, stock } from '../support/shops.ts';

// Each value is ordinary about half of the time, so that the extreme ones meet a shop with something in it.
const anAmount = fc.constantFrom(
  '0',
  '1.00',
  '19.99',
  '0.001',
  '99999999999999',
  '999999999999999',
  '1' + '0'.repeat(15),
);
const aCount = fc.constantFrom(1, 1, 2, 3, 100_000, 2 ** 53 - 1);
const aSku = fc.constantFrom('JAM', 'JAM', 'TEA', 'BOX-0', 'BOX-21');
const aText = fc.constantFrom('Plum', 'Plum', '', '__proto__', '\ud800', 'a\u2028b\n', 'x'.repeat(201));
const aType = fc.constantFrom('physical', 'physical', 'digital', 'subscription', 'bundle', 'hologram');

const box = (depth) => ({
  sku: `BOX-${depth}`,
  type: 'bundle',
  bundleItems: [{ sku: depth === 0 ? 'JAM' : `BOX-${depth - 1}`, quantity: 1 }],
});

/** What a seller or a script can do. Any of it may be refused. */
const DEEDS = {
  addProduct: (shop, { sku, type, amount, text }) => stock(shop, [{ sku, type, price: amount, name: text }]),
  importProduct: (shop, { sku, amount, count }) =>
    shop.importCatalog(new File([`sku,name,price,stock\n${sku},Imported,${amount},${count}\n`], 'list.csv')),
  async nestBundles(shop) {
    for (let depth = 0; depth < 22; depth += 1) await stock(shop, [box(depth)]);
  },
  sell: (shop, { sku, count, text, flag }) =>
    buy(shop, { [sku]: count }, { name: text, payment: flag ? CASH : card() }),
  tender: (shop, { amount }) => buy(shop, { JAM: 1 }, { payment: { method: 'cash', tendered: amount } }),
  refund: async (shop, { sku }) => shop.refund((await shop.orders()).at(-1)?.id ?? 'none', items({ [sku]: 1 })),
  giveCredit: (shop, { amount }) => giveCustomer(shop, { credit: amount }),
  givePoints: (shop, { count }) => giveCustomer(shop, { points: count }),
  addDiscount: (shop, { amount }) => shop.addDiscount({ code: 'OFF', amount }),
  changeSettings: (shop, { amount, text }) => shop.updateSettings({ shippingBase: amount, name: text }),
  openDrawer: (shop, { amount }) => new CashDrawer(shop.context.store).open(amount),
};

const aDeed = fc.record({
  deed: fc.constantFrom(...Object.keys(DEEDS), 'sell', 'sell'),
  sku: aSku,
  type: aType,
  amount: anAmount,
  count: aCount,
  text: aText,
  flag: fc.boolean(),
});

const everythingIn = async (shop) =>
  JSON.stringify([await shop.settings(), await shop.products(), await shop.orders(), await shop.search('')]);

test('whatever commits can be read, backed up and restored', async () => {
  const outcomes = { committed: 0, refused: 0 };
  const property = fc.asyncProperty(fc.array(aDeed, { minLength: 10, maxLength: 10 }), async (deeds) => {
    const transfer = async (context) => assembleTransfer(context);
    const shop = await shopWithBackups([{ sku: 'JAM', price: '4.00' }], { transfer });
    for (const values of deeds) {
      try {
        await DEEDS[values.deed](shop, values);
        outcomes.committed += 1;
      } catch (error) {
        if (!(error instanceof ShopError)) throw error;
        outcomes.refused += 1;
      }
    }
    await shop.catchUp();
    expect(await shop.audit()).toEqual({ problems: [] });
    expect(await shop.context.store.read((books) => books.orders.unfinished())).toEqual([]);

    const [backup, other] = [await shop.exportBackup(), await shopWithBackups()];
    await other.restoreBackup(backup);
    expect(await everythingIn(other)).toBe(await everythingIn(shop));
    expect(await recordsOf(await other.exportBackup())).toEqual(await recordsOf(backup));
  });
  await fc.assert(property, { seed: 14, numRuns: 40 });
  expect(Math.min(outcomes.committed, outcomes.refused)).toBeGreaterThan(100);
}, 120_000);
