import { expect, test } from 'vitest';
import { useBrowser } from './support/journey.ts';
import { field, fillIn, openFold, productOf, sell } from './support/office.ts';
import { agree, auditOf, seeText } from './support/seller.ts';
import { button, heading, open } from './support/shopper.ts';
import { PHONE } from './support/site.ts';

const visit = useBrowser();
const start = async (route) => (await visit(route, { viewport: PHONE, serviceWorkers: 'block' })).page;
const choose = (page, csv) =>
  page.getByLabel('Choose a file').setInputFiles({ name: 'sheet.csv', mimeType: 'text/csv', buffer: Buffer.from(csv) });

test('a second sheet asks about a name that the shop has, and is undone after a sale and a reload', async () => {
  const page = await start('#/manage/import');
  await page.evaluate(() => window.shop.importCatalog(new File(['name,price,stock\nBlue vase,12,5'], 'pots.csv')));
  await choose(page, 'name,price,stock\nBlue vase,30,9\nTumbler,4,1');
  await seeText(page, 'already has a “Blue vase”');
  await button(page, 'The same: update the shop').click();
  await button(page, 'Import 2 items').click();
  await seeText(page, '1 added, 1 updated');
  await sell(page, ['BLUE-VASE']);

  await page.reload();
  await button(page, 'Undo import').click();
  await agree(page, 'Undo');
  await seeText(page, 'Undone.');
  expect(await productOf(page, 'BLUE-VASE')).toMatchObject({ price: '12.00', stock: 4 });
  expect(await auditOf(page)).toEqual([]);
});

test('the price and stock dialogs keep what was typed, and a bulk edit says what it stops and is undone', async () => {
  const page = await start('#/manage/products/edit/HOME-001');
  await button(page, 'Receive').click();
  await field(page, 'Quantity received').fill('17');
  await page.reload();
  await button(page, 'Receive').click();
  await expect.poll(() => field(page, 'Quantity received').inputValue()).toBe('17');
  await page.keyboard.press('Escape');

  await open(page, '#/manage/products?q=HOME-001');
  await page.getByLabel('Select Gooseneck Kettle').check();
  await button(page, 'Change prices').click();
  await field(page, 'Percentage').fill('10');
  await button(page, 'Preview').click();
  await button(page, 'Change 1 price').waitFor();
  await page.keyboard.press('Escape');
  await button(page, 'Change prices').click();
  await expect.poll(() => field(page, 'Percentage').inputValue()).toBe('10');
  await page.keyboard.press('Escape');

  await button(page, 'Archive').click();
  await seeText(page, 'The bundle Slow Morning Set goes off sale too');
  await agree(page, 'Archive');
  await button(page, 'Undo').click();
  await seeText(page, 'Undone.');
  expect((await productOf(page, 'HOME-001')).status).toBe('active');
});

test('a service is made on the form, and “Add another” asks before it leaves other typing', async () => {
  const page = await start('#/manage/products/new');
  await openFold(page, 'Kind');
  await openFold(page, 'Codes and tax');
  await page.getByRole('radio', { name: 'Service' }).check();
  await fillIn(page, { Name: 'Workshop', Price: '25', SKU: 'CLASS-001' });
  await button(page, 'Save product').click();
  // A toast stays while the pointer is on it.
  await button(page, 'Add another').hover();
  await open(page, '#/manage/products/edit/CLASS-001');
  await heading(page, 'Workshop').waitFor();
  await field(page, 'Name').fill('Evening workshop');
  await button(page, 'Add another').click();
  await agree(page, 'Stay');
  expect(await field(page, 'Name').inputValue()).toBe('Evening workshop');
  expect(await productOf(page, 'CLASS-001')).toMatchObject({ type: 'service', price: '25.00' });
});
