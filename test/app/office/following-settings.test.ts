import { expect, test } from 'vitest';
import { assembleShop } from '../../../src/composition/assemble-shop.ts';
import { openMemoryShop } from '../../../src/composition/memory-shop.ts';
import { seedDemo } from '../../../src/demo/seed.ts';
import { reviseSettings } from '../../../src/domain/settings/revise-settings.ts';
import { settingsFrom } from '../../../src/domain/settings/shop-settings.ts';
import { MemoryRowStore } from '../../../src/storage/memory-row-store.ts';
import { amountOf, items, shopWith } from '../../support/shops.ts';

test('in a seller’s own shop, downloads follow the main rate until they are given their own', async () => {
  const shop = await shopWith([{ sku: 'PDF', type: 'digital', price: '100.00' }], { kind: 'own' });
  const taxAfter = async (changes) => {
    await shop.updateSettings(changes);
    return amountOf((await shop.quote({ items: items({ PDF: 1 }) })).tax);
  };
  expect(await taxAfter({ taxRate: '19' })).toBe('19.00');
  expect(await taxAfter({ ...(await shop.settings()), taxRate: '20' })).toBe('20.00');
  expect(await taxAfter({ reducedTaxRate: '20' })).toBe('20.00');
  expect(await taxAfter({ taxRate: '21' })).toBe('20.00');
  expect(await taxAfter({ reducedTaxRate: '' })).toBe('21.00');
  expect(await taxAfter({ ...(await shop.settings()), reducedTaxRate: '7' })).toBe('7.00');
});

test('the demo keeps its two rates', async () => {
  const shop = await openMemoryShop();
  expect(await shop.updateSettings({ taxRate: '10' })).toMatchObject({ taxRate: '10', reducedTaxRate: '5' });
});

test('a shop that an earlier release set up has one rate, and taxed shipping where its prices include tax', () => {
  const settings = settingsFrom({ taxRate: '19', reducedTaxRate: '19', pricesIncludeTax: true });
  expect(reviseSettings(settings, { taxRate: '20' })).toMatchObject({ reducedTaxRate: '20', taxShipping: true });

  const withTwoRates = settingsFrom({ taxRate: '19', reducedTaxRate: '7' });
  expect(reviseSettings(withTwoRates, { taxRate: '20' })).toMatchObject({ reducedTaxRate: '7', taxShipping: false });
});

test.each(['XCG', 'ZWG', 'SLE'])('%s is a currency', (currency) => {
  expect(reviseSettings(settingsFrom(null), { currency }).currency).toBe(currency);
});

test('a time zone that the browser does not know gives way to UTC', async () => {
  const shop = assembleShop({ kind: 'demo', rowStore: new MemoryRowStore() });
  await seedDemo(shop.context.store, 'Etc/Unknown');
  expect((await shop.settings()).timeZone).toBe('UTC');
  expect(settingsFrom({ timeZone: 'Etc/Unknown' }).timeZone).toBe('UTC');
});
