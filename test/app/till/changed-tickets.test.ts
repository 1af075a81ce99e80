import { expect, test } from 'vitest';
import { ParkedSales } from '../../../src/app/till/parked-sales.ts';
import { takeOffTheTill } from '../../../src/app/till/till-documents.ts';
import { stock } from '../../support/shops.ts';
import { openStall } from './stall.ts';

async function warningsAfterParking(meanwhile) {
  const { shop, store, till } = await openStall();
  const parked = new ParkedSales(store);
  await till.add('MUG');
  await till.add('CARD');
  await parked.park();
  await meanwhile(shop, store);
  await parked.resume((await parked.list())[0].ticket.key);
  return (await till.sale()).warnings;
}

test('a parked sale that comes back as it was says nothing', async () => {
  expect(await warningsAfterParking(() => undefined)).toEqual([]);
});

test('a parked sale says what became dearer', async () => {
  expect(await warningsAfterParking((shop) => stock(shop, [{ sku: 'CARD', name: 'Card', price: '3.00' }]))).toEqual([
    'Card was $2.50 when it was rung up, and is now $3.00.',
    'This sale was parked at $22.50, and now comes to $23.00.',
  ]);
});

test('a parked sale says when only the tax has changed', async () => {
  expect(await warningsAfterParking((shop) => shop.updateSettings({ taxRate: '10' }))).toEqual([
    'This sale was parked at $22.50, and now comes to $24.75.',
  ]);
});

test('a parked sale names a removed product', async () => {
  const warnings = await warningsAfterParking((_, store) => store.change((books) => books.products.remove(['CARD'])));
  expect(warnings).toContain('Card has left the catalogue, and is off this sale.');
});

test('a later product with a removed one’s SKU is not on the parked sale', async () => {
  const warnings = await warningsAfterParking(async (shop, store) => {
    await store.change((books) => takeOffTheTill(books, ['CARD']));
    await stock(shop, [{ sku: 'CARD', name: 'Video', price: '120.00' }]);
  });
  expect(warnings).toContain('Card has left the catalogue, and is off this sale.');
});

test('a product with the SKU CUSTOM-1 is sold beside a custom amount, and is not taken for one', async () => {
  const { shop, till, pay } = await openStall();
  await stock(shop, [{ sku: 'CUSTOM-1', name: 'Engraving', price: '7.00' }]);
  await till.add('CUSTOM-1');
  await till.addCustomAmount('2', 'Wrapping');
  const order = await pay();
  expect(order.quote.lines.map(({ sku, name, paid }) => [name, `${paid}`, order.isCustomAmount(sku)])).toEqual([
    ['Engraving', '$7.00', false],
    ['Wrapping', '$2.00', true],
  ]);
});
