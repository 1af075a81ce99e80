import { expect, test } from 'vitest';
import { assembleTransfer } from '../../../src/composition/transfer.ts';
import { openMemoryShop } from '../../../src/composition/memory-shop.ts';
import { recordsOf } from '../../files/support/reading.ts';
import { ADDRESS, buy } from '../../support/shops.ts';
import { pricesOf, shopFrom } from './support.ts';

const demoShop = () => openMemoryShop({ transfer: async (context) => assembleTransfer(context) });

test('the demo catalogue leaves and comes back in Vitrine’s format with nothing changed', async () => {
  const [demo, empty] = [await demoShop(), await shopFrom()];
  const file = await demo.exportCatalog('vitrine');
  expect(await demo.importCatalog(file)).toMatchObject({ added: 0, updated: 0 });
  await empty.importCatalog(file);
  expect(await pricesOf(empty)).toEqual(await pricesOf(demo));
  expect(await (await empty.exportCatalog('vitrine')).text()).toBe(await file.text());
});

test.each(['shopify', 'woocommerce'])('%s’s format carries every SKU at today’s price', async (format) => {
  const [demo, empty] = [await demoShop(), await shopFrom()];
  await empty.importCatalog(await demo.exportCatalog(format));
  expect(await pricesOf(empty)).toEqual(await pricesOf(demo));
});

test('an unknown format is refused', async () => {
  await expect((await shopFrom()).exportCatalog('orders')).rejects.toThrow('one of vitrine, shopify, woocommerce');
});

test('orders, lines and customers agree with the invoice', async () => {
  const shop = await shopFrom('sku,name,price\n0017,=Mug,10', { settings: { timeZone: 'Asia/Tokyo' } });
  const order = await buy(shop, { '0017': 2 }, { address: { ...ADDRESS, name: '@Buyer' } });
  await shop.refund(order.id, [{ sku: '0017', quantity: 1 }]);
  const records = async (name) => recordsOf(await (await (await shop.context.transfer()).export(name)).blob.text());

  expect(await records('orders')).toMatchObject([
    {
      Order: order.id,
      Placed: '2026-03-10 21:00:00',
      Invoice: 'INV-000001',
      Subtotal: '20.00',
      Tax: '1.60',
      Shipping: '7.49',
      Total: '29.09',
      'Paid by': 'Cash',
      'Ship to': expect.stringMatching(/^'@Buyer, /),
    },
    { 'Credit note': 'CN-000001', Tax: '-0.80', Total: '-10.80' },
  ]);
  expect(await records('order-lines')).toMatchObject([
    {
      SKU: "'0017",
      Name: "'=Mug",
      Quantity: '2',
      'Tax rate (%)': '8',
      Total: '21.60',
    },
    { Name: 'Shipping', Tax: '0.00', Total: '7.49' },
    { SKU: "'0017", Quantity: '-1', Total: '-10.80' },
  ]);
  expect(await records('customers')).toMatchObject([
    { Email: 'buyer@example.com', Orders: '1', 'Store credit': '0.00' },
  ]);
});
