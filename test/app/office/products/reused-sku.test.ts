import { describe, expect, test } from 'vitest';
import { BulkEdits } from '../../../../src/app/office/products/bulk-edits.ts';
import { currentFile } from '../../../../src/app/office/products/current-file.ts';
import { ProductDesk } from '../../../../src/app/office/products/product-desk.ts';
import { StockDesk } from '../../../../src/app/office/products/stock-desk.ts';
import { loadHolders } from '../../../../src/app/checkout/order-books.ts';
import { PARKED } from '../../../../src/app/till/till-documents.ts';
import { releaseHolds } from '../../../../src/domain/orders/holds.ts';
import { buy, items, orderOf, stock } from '../../../support/shops.ts';
import { fileOf, shopFrom } from '../../transfer/support.ts';
import { create, edit, withFile } from './support.ts';

const remove = (shop, sku) => new BulkEdits(shop.context).remove([sku]);
const fileFor = (shop, { id }) =>
  shop.context.store.read(async (books) => {
    const order = await books.orders.get(id);
    return (await currentFile(books, order, order.download('X', books.now))).fileName;
  });

describe.each([
  ['the form', (shop) => create(shop, { sku: 'X', name: 'Jug', price: '30', stockPolicy: 'tracked', stock: '4' })],
  ['an import', (shop) => shop.importCatalog(fileOf('sku,name,price,stock\nX,Jug,30,4'))],
])('a product that takes a removed SKU through %s', (_, addJug) => {
  async function shopWithMugs() {
    const shop = await shopFrom();
    await stock(shop, [{ sku: 'X', name: 'Mug', price: '10', stock: 9 }]);
    return shop;
  }

  test('has its own stock, which the old reservations and refunds do not touch', async () => {
    const shop = await shopWithMugs();
    const sold = await buy(shop, { X: 2 });
    const pending = await buy(shop, { X: 3 }, { payment: { method: 'bank-transfer' } });
    await remove(shop, 'X');
    await addJug(shop);
    expect(await shop.stockOf('X')).toBe(4);

    await shop.refund(sold.id, items({ X: 2 }), { restock: true });
    expect(await shop.audit()).toEqual({ problems: [] });
    const { paymentMethods } = await shop.salesContext();
    const order = await orderOf(shop, pending);
    await shop.context.store.change(async (books) =>
      releaseHolds(order, await loadHolders(books, order, paymentMethods)),
    );
    expect(await new StockDesk(shop.context.store).card('X')).toMatchObject({ sku: 'X', onHand: 4, movements: [{}] });
    await expect(buy(shop, { X: 5 })).rejects.toMatchObject({ name: 'OutOfStock', sku: 'X', left: 4 });
    await shop.importCatalog(fileOf('sku,stock\nX,6'));
    expect(await shop.stockOf('X')).toBe(6);
  });

  test('is in no cart and no parked sale', async () => {
    const shop = await shopWithMugs();
    await shop.shopping.add((await shop.products())[0]);
    const parked = [
      { ticket: { key: 'key', items: [{ sku: 'X', quantity: 2 }], customAmounts: [] }, parkedAt: '', contents: '' },
    ];
    await shop.context.store.change(async (books) => {
      books.documents.set(PARKED, parked);
      await books.products.remove(['X']);
    });
    await addJug(shop);
    await shop.shopping.refresh();
    expect(shop.shopping.cart.isEmpty).toBe(true);
    expect((await shop.context.store.read((books) => books.documents.get(PARKED)))[0].ticket.items).toEqual([]);
  });
});

describe('the buyer of a pattern', () => {
  const VIDEO = 'sku,name,price,file,file_name\nX,Video,120,https://a.example/video.mp4,video.mp4';

  test.each([
    [
      'the form',
      async (shop) => (
        await remove(shop, 'X'),
        create(shop, { sku: 'X', type: 'digital', name: 'Video', price: '120' }, withFile('video.mp4'))
      ),
    ],
    ['an import', async (shop) => (await remove(shop, 'X'), shop.importCatalog(fileOf(VIDEO)))],
    ['a replacing import', (shop) => shop.importCatalog(fileOf(VIDEO), { replace: true })],
  ])('does not get the video that takes its SKU through %s', async (_, reuse) => {
    const shop = await shopFrom('sku,name,type,price\nX,Pattern,digital,4');
    const order = await buy(shop, { X: 1 });
    await edit(shop, 'X', {}, withFile('pattern.pdf'));
    await reuse(shop);
    expect(await fileFor(shop, order)).toBe('pattern.pdf');
    expect(await fileFor(shop, await buy(shop, { X: 1 }))).toBe('video.mp4');
  });
});

test('the form never suggests a SKU that was in use', async () => {
  const shop = await shopFrom();
  const desk = new ProductDesk(shop.context);
  await remove(shop, await create(shop, { name: 'Mug', price: '1' }));
  expect([(await desk.blankDraft()).sku, await desk.freeSku('ITEM-000')]).toEqual(['ITEM-002', 'ITEM-002']);
});

test('variants that shared a removed product’s count share its successor’s only when a file says so', async () => {
  const SIZES = 'sku,name,price,stock,stock_sku\nS,Small,5,7,\nL,Large,5,,S';
  const shop = await shopFrom(SIZES);
  await remove(shop, 'S');
  await shop.importCatalog(fileOf('sku,name,price,stock\nS,Spoon,1,2'));
  expect([await shop.stockOf('S'), await shop.stockOf('L')]).toEqual([2, 7]);
  await shop.importCatalog(fileOf(SIZES.replace('7', '3')));
  expect([await shop.stockOf('S'), await shop.stockOf('L')]).toEqual([3, 3]);
});
