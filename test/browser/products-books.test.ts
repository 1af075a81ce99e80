import { expect, test } from 'vitest';
import { expectAccessible } from './support/accessible.ts';
import { useBrowser } from './support/journey.ts';
import { card, field, fillIn, link, productOf, sell } from './support/office.ts';
import { agree, auditOf, dialog, seeText } from './support/seller.ts';
import { button, heading, open } from './support/shopper.ts';
import { PHONE, shopIsReady } from './support/site.ts';

const visit = useBrowser();
const ISBN = '9780000000002';

const SETTINGS = {
  features: ['costs', 'ownFields', 'stocktake', 'modifiers'],
  ownFields: [{ name: 'Author', shown: true }],
};
const start = async (options) => (await visit('#/cart', { serviceWorkers: 'block', viewport: PHONE, ...options })).page;

test('a book has a cost and fields, and customers see and find only those that are shown', async () => {
  const page = await start();
  await Promise.all([
    page.waitForEvent('load'),
    page.evaluate((settings) => void window.shop.startOwnShop({ name: 'Tide Books', ...settings }), SETTINGS),
  ]);
  await shopIsReady(page);
  await open(page, '#/manage/products/new');
  await fillIn(page, { Name: 'Tide Tables', Price: '8', Cost: '2,50', Barcode: ISBN, Author: 'Marlow Finch' });
  await button(page, 'New field').click();
  await field(page, 'Name of the field').fill('Shelf');
  await button(page, 'Save field').click();
  await field(page, 'Shelf (private)').fill('Mezzanine');
  await page.getByLabel('Keep count of stock').check();
  await page.getByLabel('One of a kind').check();
  await seeText(page, 'That leaves $5.50');
  await expectAccessible(page);
  await button(page, 'Save product').click();

  await page.getByLabel('Search products').fill('mezzanine');
  await page.getByText('1 product', { exact: true }).waitFor();
  await link(page, /Tide Tables Marlow Finch.*Mezzanine.*1 in stock/).waitFor();
  for (const route of ['products/fields', 'products/modifiers']) {
    await open(page, `#/manage/${route}`);
    await expectAccessible(page);
  }
  await button(page, 'New set').click();
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await open(page, '#/?q=finch');
  await link(page, 'Tide Tables').first().click();
  await heading(page, 'Tide Tables').waitFor();
  const shown = await page.locator('main').innerText();
  expect([/Marlow Finch/.test(shown), /Mezzanine|2\.50/.test(shown)]).toEqual([true, false]);
  const found = await page.evaluate(() =>
    window.shop.browsing.find({ scope: 'storefront', text: 'mezzanine', offset: 0, limit: 1 }),
  );
  expect(found.total).toBe(0);

  await open(page, '#/manage/reports');
  await card(page, 'Stock value').getByText('$2.50').first().waitFor();
  await page.evaluate(async () => {
    const items = [{ sku: 'ITEM-001', quantity: 1 }];
    await window.shop.checkout({ items, handover: 'collect', payment: { method: 'cash', tendered: '20' } });
  });
  await card(page, 'Margin').getByText('Sales of $8.00 without tax, less $2.50 of cost.').waitFor();
  await card(page, 'Stock value').getByText('No counted product is in stock.').waitFor();
  await expectAccessible(page);
});

test('a stocktake outlasts a reload and a sale, and loses no scan to a question', async () => {
  const page = await start({ colorScheme: 'dark' });
  await page.evaluate(async (settings) => void (await window.shop.updateSettings(settings)), SETTINGS);
  await open(page, '#/manage/products/stocktake');
  await page.evaluate(async (barcode) => {
    const book = { name: 'Tide Tables', price: '8', stock: 1, oneOff: true, barcode };
    await window.shop.addProduct({ ...book, sku: 'USED-001', fields: { Condition: 'Good', Shelf: 'A1' } });
    await window.shop.addProduct({ ...book, sku: 'USED-002', fields: { Condition: 'Fine', Shelf: 'A1' } });
  }, ISBN);
  await heading(page, 'Stocktake').waitFor();
  await page.keyboard.type(`HOME-001\nHOME-001\n${ISBN}\n`);
  const question = dialog(page, 'Which one is it?');
  await question.waitFor();
  await page.keyboard.type('HOME-001\n');
  await seeText(page, 'Gooseneck Kettle: 3');
  await expectAccessible(page);
  await question.getByRole('button', { name: /Fine/ }).click();
  await seeText(page, '2 products counted');

  await page.reload();
  await seeText(page, '2 products counted');
  await expectAccessible(page);
  await sell(page, ['HOME-001']);
  await link(page, 'Check and finish').click();
  await field(page, 'Narrow by').selectOption('Shelf');
  await field(page, 'Shelf').selectOption('A1');
  await page.getByLabel('Write these off').check();
  await expectAccessible(page);
  await button(page, 'Finish the stocktake').click();
  await agree(page, 'Write off and finish');
  await seeText(page, 'Corrected the stock of 2 products.');
  const stock = await Promise.all(
    ['HOME-001', 'USED-001', 'USED-002'].map(async (sku) => (await productOf(page, sku)).stock),
  );
  expect([stock, await auditOf(page)]).toEqual([[2, 0, 1], []]);
});
