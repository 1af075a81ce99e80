import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BulkEdits } from '../../../src/app/office/products/bulk-edits.ts';
import { StockDesk } from '../../../src/app/office/products/stock-desk.ts';
import { amountOf, buy, items } from '../../support/shops.ts';
import { assetIdsOf, edit, photo, withFile } from '../office/products/support.ts';
import { dataOf, fileOf, pricesOf, shopFrom } from './support.ts';

const importing = (shop, csv, options) => shop.importCatalog(fileOf(csv), options);
const undo = async (shop, id) => (await shop.context.transfer()).undo(id);
const MUGS = 'sku,name,price,stock\nA,Red mug,10,50\nB,Blue mug,12,\nC,Jug,20,3';

describe('what needs no shipping', () => {
  test.each([
    'Handle,Title,Variant SKU,Variant Price,Variant Requires Shipping\nclass,Workshop,T,25,FALSE',
    'Type,SKU,Name,Regular price\n"simple, virtual",T,Workshop,25',
    'sku,name,type,price\nT,Workshop,service,25',
    'sku,name,type,price\nT,Workshop,virtual,25',
  ])('is a service, and three cost three times as much: %#', async (csv) => {
    const shop = await shopFrom(csv);
    const order = await shop.checkout({ items: items({ T: 3 }), payment: { method: 'cash' } });
    expect([order.quote.subtotal, order.quote.tax, order.quote.shipping].map(amountOf)).toEqual([
      '75.00',
      '6.00',
      '0.00',
    ]);
    expect(order.status).toBe('fulfilled');
  });

  test.each(['vitrine', 'shopify', 'woocommerce'])('is still a service after an export as %s', async (format) => {
    const exported = await (await shopFrom('sku,name,type,price\nT,Workshop,service,25')).exportCatalog(format);
    expect(await dataOf(await shopFrom(exported))).toMatchObject([{ sku: 'T', type: 'service', price: '25' }]);
  });

  test('stays a download once it has a file', async () => {
    const shop = await shopFrom('sku,name,type,price\nT,Guide,digital,25');
    await edit(shop, 'T', {}, withFile('guide.pdf'));
    await shop.importCatalog(await shop.exportCatalog('shopify'));
    expect(await dataOf(shop)).toMatchObject([{ type: 'digital', fileName: 'guide.pdf' }]);
  });
});

test('a price lowered below an old sale price is the one charged', async () => {
  const shop = await shopFrom('sku,name,price,sale_price\nBELT,Belt,65,55');
  const { warnings } = await importing(shop, 'sku,price\nBELT,52');
  expect(await pricesOf(shop)).toEqual({ BELT: '52.00' });
  expect(warnings).toEqual(['Row 2: Its sale price is not below its price, so the sale does not apply.']);
});

test.each([
  ['sku,price,stock\nA,11,', {}],
  ['sku,price,stock,stock_policy\nA,11,,', {}],
  ['Type,SKU,Regular price,In stock?,Stock\nsimple,A,11,1,', {}],
  ['sku,name,price,stock\nA,Red mug,11,', { replace: true }],
])('a blank stock cell leaves the count alone: %j', async (csv, options) => {
  const shop = await shopFrom(MUGS);
  await importing(shop, csv, options);
  expect([(await pricesOf(shop)).A, await shop.stockOf('A')]).toEqual(['11.00', 50]);
  await expect(buy(shop, { A: 500 })).rejects.toThrow('Only 50');
});

describe('photos and files from the device', () => {
  async function shopWithAssets() {
    const shop = await shopFrom('sku,name,type,price\nA,Mug,physical,10\nG,Guide,digital,4\nOLD,Old guide,digital,3');
    for (const sku of ['A', 'OLD']) await edit(shop, sku, { images: [`asset:${sku}`] }, { pictures: [photo(sku)] });
    for (const sku of ['G', 'OLD']) await edit(shop, sku, {}, withFile(`${sku}.pdf`));
    return shop;
  }

  test.each([
    ['sku,name,price\nA,Mug,11\nG,Guide,5', { replace: true }],
    ['sku,name,price,images,file,file_name\nA,Mug,11,,,\nG,Guide,5,,,', { replace: true }],
    ['sku,name,price,images,file,file_name\nA,Mug,11,,,\nG,Guide,5,,,', {}],
  ])('stay with a SKU that is in the file: %j %j', async (csv, options) => {
    const shop = await shopWithAssets();
    await importing(shop, csv, options);
    const [mug, guide] = await dataOf(shop);
    expect(mug).toMatchObject({ price: '11', images: ['asset:A'] });
    expect(guide).toMatchObject({ price: '5', type: 'digital', fileName: 'G.pdf' });
    expect((await shop.browsing.asset(guide.file)).name).toBe('G.pdf');
  });

  test('stay in front of the pictures that a sheet gives', async () => {
    const shop = await shopWithAssets();
    await importing(shop, 'sku,images\nA,https://a.example/1.png');
    expect((await dataOf(shop))[0].images).toEqual(['asset:A', 'https://a.example/1.png']);
  });

  test('leave with a product that is replaced, and return with an undo', async () => {
    const shop = await shopWithAssets();
    const before = [await dataOf(shop), await assetIdsOf(shop)];
    await importing(shop, 'sku,name,price\nNEW,Bowl,1\nG,Guide,5\nA,Mug,11', { replace: true });
    expect((await dataOf(shop)).map(({ sku }) => sku)).toEqual(['NEW', 'G', 'A']);
    expect(await assetIdsOf(shop)).toHaveLength(2);
    await undo(shop);
    expect([await dataOf(shop), await assetIdsOf(shop)]).toEqual(before);
  });

  test('stay for a buyer', async () => {
    const shop = await shopWithAssets();
    await buy(shop, { OLD: 1 });
    const { file } = (await dataOf(shop))[2];
    await importing(shop, 'sku,name,price\nNEW,Bowl,1', { replace: true });
    expect(await assetIdsOf(shop)).toEqual([file.replace('asset:', '')]);
  });
});

test('replacing keeps a product whose row is left out for a fault', async () => {
  const shop = await shopFrom(MUGS);
  await importing(shop, 'sku,name,price\nA,Mug,11\nb,Cup,cheap', { replace: true, skipFaults: true });
  expect(await pricesOf(shop)).toEqual({ A: '11.00', B: '12.00' });
});

describe('a second sheet without SKUs', () => {
  const POTTERY = 'name,price\nBlue vase,12\nBowl,5\nPlate,6';
  const GLASS = 'name,price\nBlue vase,30\nTumbler,4';

  test('keeps both products of one name, says so, and adds nothing when it is imported again', async () => {
    const shop = await shopFrom(POTTERY);
    const { warnings } = await importing(shop, GLASS);
    expect(warnings.join()).toContain('already has a “Blue vase”. Both were kept, this one as BLUE-VASE-2.');
    expect(await importing(shop, GLASS)).toMatchObject({ added: 0, updated: 0, warnings: [] });
    await importing(shop, GLASS.replace('30', '31'));
    expect(await pricesOf(shop)).toMatchObject({ 'BLUE-VASE': '12.00', 'BLUE-VASE-2': '31.00' });
  });

  test.each([
    ['update', { VASE: '30.00' }],
    [undefined, { VASE: '12.00', 'BLUE-VASE': '30.00' }],
  ])(
    'also asks about a namesake with a SKU of its own, and updates it only when told: %s',
    async (sameNames, prices) => {
      const shop = await shopFrom('sku,name,price\nVASE,Blue vase,12');
      const { question } = await (await shop.context.transfer()).startImport(fileOf(GLASS)).preview({});
      expect(question.text).toContain('“Blue vase” at $12.00, and the file has one at $30.00');
      await importing(shop, GLASS, { sameNames });
      expect(await pricesOf(shop)).toEqual({ TUMBLER: '4.00', ...prices });
    },
  );

  test('updates when it is the same sheet with a new price, and says so', async () => {
    const shop = await shopFrom(POTTERY);
    const result = await importing(shop, POTTERY.replace('12', '13'));
    expect(result).toMatchObject({ added: 0, updated: 1, warnings: [expect.stringContaining('the same product')] });
  });

  test.each([
    ['update', { 'BLUE-VASE': '30.00' }],
    ['add', { 'BLUE-VASE': '12.00', 'BLUE-VASE-2': '30.00' }],
  ])('makes the page ask, and follows the answer: %s', async (answer, prices) => {
    const shop = await shopFrom(POTTERY);
    const running = (await shop.context.transfer()).startImport(fileOf(GLASS));
    const { question } = await running.preview({});
    expect(question.text).toContain('“Blue vase”');
    await running.commit({ answers: { [question.id]: answer } });
    expect(await pricesOf(shop)).toEqual({ BOWL: '5.00', PLATE: '6.00', TUMBLER: '4.00', ...prices });
  });
});

describe('warnings', () => {
  test('name each barcode that leads to two products on sale', async () => {
    const shop = await shopFrom();
    const csv = readFileSync(new URL('../../files/samples/till-barcodes.csv', import.meta.url));
    expect((await importing(shop, csv)).warnings).toEqual([
      'Row 2: The barcode 2000000000015 of Nettle Tea is also the barcode of Sloe Tea. The till will ask which is meant.',
      'Row 8: The barcode 22 of Felt Cap is also the SKU of Wool Sock. The till will ask which is meant.',
    ]);
    const { warnings } = await importing(shop, 'sku,name,price,barcode\nX,Fig Jam,5,0200000000011');
    expect(warnings.join()).toContain('also the barcode of Quince Jam');
  });

  test('name a bundle that stops with its part', async () => {
    const shop = await shopFrom('sku,name,price,bundle_items\nA,Mug,10,\nKIT,Pair,,A*2');
    const { warnings } = await importing(shop, 'sku,status\nA,draft');
    expect(warnings).toEqual(['Row 2: It goes off sale, and so does the bundle Pair, which needs it.']);
  });
});

describe('undoing an import', () => {
  const UPDATE = 'sku,name,price,stock\nA,Mug,1,80\nB,Blue mug,2,9\nD,Bowl,3,4';

  test('puts back prices and counts, and leaves the sales made since', async () => {
    const shop = await shopFrom(MUGS);
    const before = await dataOf(shop);
    await importing(shop, UPDATE);
    await buy(shop, { A: 2, D: 1 });
    expect(await undo(shop)).toEqual({ leftAlone: [], notRestored: [] });
    expect(await dataOf(shop)).toEqual(before);
    expect([await shop.stockOf('A'), await shop.stockOf('B')]).toEqual([48, null]);
    expect(await shop.orders()).toHaveLength(1);
    expect(await shop.audit()).toEqual({ problems: [] });
  });

  test('leaves what the seller has edited or counted since', async () => {
    const shop = await shopFrom(MUGS);
    await importing(shop, UPDATE);
    await edit(shop, 'A', { price: '7' });
    await edit(shop, 'D', { description: 'Hand-thrown' });
    await new StockDesk(shop.context.store).count('A', 33);
    expect(await undo(shop)).toMatchObject({ leftAlone: ['A', 'D'] });
    expect(await pricesOf(shop)).toEqual({ A: '7.00', B: '12.00', C: '20.00', D: '3.00' });
    expect([(await dataOf(shop))[0].name, await shop.stockOf('A')]).toEqual(['Red mug', 33]);
  });

  test('leaves a later count whose note happens to be “Import”', async () => {
    const shop = await shopFrom(MUGS);
    await importing(shop, UPDATE);
    await new StockDesk(shop.context.store).count('A', 33, 'Import');
    await undo(shop);
    expect(await shop.stockOf('A')).toBe(33);
  });

  test('names a product that cannot return because its SKU is taken', async () => {
    const shop = await shopFrom(MUGS);
    await new BulkEdits(shop.context).remove(['A', 'B']);
    await shop.addProduct({ sku: 'A', name: 'Video', price: '120' });
    expect(await undo(shop)).toMatchObject({ notRestored: ['Red mug'] });
    expect(await pricesOf(shop)).toEqual({ A: '120.00', B: '12.00', C: '20.00' });
  });

  test('goes back through the last five edits, newest first, and none twice', async () => {
    const shop = await shopFrom(MUGS);
    for (const figure of [1, 2, 3, 4, 5]) await importing(shop, `sku,price,stock\nA,${figure},${figure}`);
    const { id } = await new BulkEdits(shop.context).latest();
    await undo(shop, id);
    await expect(undo(shop, id)).rejects.toThrow('can no longer be undone');
    for (let left = 4; left > 0; left--) await undo(shop);
    expect([(await pricesOf(shop)).A, await shop.stockOf('A')]).toEqual(['10.00', 50]);
    await expect(undo(shop)).rejects.toThrow('no import or bulk edit');
  });

  test.each([
    ['prices', (edits) => edits.changePrices(['A', 'C'], { way: 'set', figure: '1' })],
    ['a status', (edits) => edits.setStatus(['A', 'C'], 'archived')],
    ['a removal', (edits) => edits.remove(['A', 'B'])],
  ])('works for a bulk edit too: %s', async (_, deed) => {
    const shop = await shopFrom(MUGS);
    const before = await dataOf(shop);
    await deed(new BulkEdits(shop.context));
    expect(await dataOf(shop)).not.toEqual(before);
    await undo(shop);
    expect([await dataOf(shop), await shop.stockOf('A')]).toEqual([before, 50]);
  });
});
