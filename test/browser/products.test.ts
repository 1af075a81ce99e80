import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { useBrowser } from './support/journey.ts';
import { card, expectMessage, field, fillIn, link, productOf, sell } from './support/office.ts';
import { agree, auditOf, seeText } from './support/seller.ts';
import { button, heading, open } from './support/shopper.ts';
import { goOffline, PHONE } from './support/site.ts';

const visit = useBrowser();
const start = async (route, options) =>
  (await visit(`#/manage/products${route}`, { serviceWorkers: 'block', ...options })).page;

async function saveNew(page) {
  await button(page, 'Save product').click();
  await heading(page, 'Products').waitFor();
}

async function largePhoto(page) {
  const url = await page.evaluate(() =>
    Object.assign(document.createElement('canvas'), { width: 3000, height: 2000 }).toDataURL(),
  );
  return { name: 'jug.png', mimeType: 'image/png', buffer: Buffer.from(url.split(',')[1], 'base64') };
}

test('a product with sizes and a photo: errors show as you type, and the photo is small and there offline', async () => {
  const page = await start('/new', { viewport: PHONE, serviceWorkers: 'allow' });
  await field(page, 'Price').waitFor();
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThan(1400);
  for (const name of ['Codes and tax', 'Variants']) await page.getByRole('heading', { name }).click();
  await fillIn(page, { Name: '<b>Jug</b>', Price: '0', SKU: 'HOME-001' });
  await expectMessage(field(page, 'Price'), /above 0/);
  await expectMessage(field(page, 'SKU'), /already a product/);
  await fillIn(page, { Price: '12,50', SKU: 'jug-001' });

  await page
    .getByLabel('Add photos')
    .setInputFiles([
      { name: 'notes.png', mimeType: 'image/png', buffer: Buffer.from('words') },
      await largePhoto(page),
    ]);
  await seeText(page, 'notes.png is not a picture');
  await page.getByLabel('Keep count of stock').check();
  await field(page, 'In stock now').fill('5');
  await button(page, 'Add sizes or colours').click();
  await field(page, 'This one is').fill('S');
  await button(page, 'Add a variant').click();
  const variant = page.getByRole('group', { name: 'New variant 1' });
  for (const [label, value] of Object.entries({ Size: 'L', Price: '15', 'In stock': '2' }))
    await variant.getByLabel(label).fill(value);
  await saveNew(page);
  expect(await productOf(page, 'JUG-001')).toMatchObject({ name: '<b>Jug</b>, S', price: '12.50', stock: 5 });
  expect(await productOf(page, 'JUG-002')).toMatchObject({ name: '<b>Jug</b>, L', price: '15.00', stock: 2 });

  await goOffline(page);
  await link(page, '<b>Jug</b>, L').click();
  const size = () => page.getByAltText('Photo 1').evaluate((image) => [image.naturalWidth, image.naturalHeight]);
  await expect.poll(size, { timeout: 20_000 }).toEqual([1200, 800]);
});

test('a download is flagged until it has a file, which its earlier buyer then gets', async () => {
  const page = await start('/new');
  await page.getByRole('radio', { name: 'Download' }).check();
  await fillIn(page, { Name: 'Pattern', Price: '4', SKU: 'PAT-001' });
  await saveNew(page);
  const orderId = await sell(page, ['PAT-001']);
  await button(page, 'No file').click();
  await link(page, /Pattern.*No file/).click();
  await page
    .getByLabel('Attach a file')
    .setInputFiles({ name: 'pattern.txt', mimeType: 'text/plain', buffer: Buffer.from('knit one') });
  await button(page, 'Save').click();
  await seeText(page, 'Saved.');

  await open(page, `#/order/${orderId}`);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: /^Download/ }).click(),
  ]);
  expect([download.suggestedFilename(), readFileSync(await download.path(), 'utf8')]).toEqual([
    'pattern.txt',
    'knit one',
  ]);
});

test('a subscription and a bundle show what they will cost', async () => {
  const page = await start('/new');
  await page.getByRole('radio', { name: 'Subscription' }).check();
  await fillIn(page, { Name: 'Club', 'Price a month': '9.99', SKU: 'CLUB-001' });
  await field(page, 'Billed').selectOption('annual');
  await seeText(page, 'Each bill is $89.91');
  await saveNew(page);

  await button(page, 'Add another').click();
  await page.getByRole('radio', { name: 'Bundle' }).check();
  await fillIn(page, { Name: 'Two kettles', SKU: 'SET-001', 'Add a part': 'HOME-001' });
  await card(page, 'Parts')
    .getByRole('button', { name: /^Gooseneck Kettle/ })
    .click();
  await page.getByLabel('Quantity of Gooseneck Kettle').fill('2');
  await seeText(page, 'It sells for $115.60');
  await saveNew(page);
  expect(await productOf(page, 'SET-001')).toMatchObject({ type: 'bundle', price: '115.60', stock: 16 });
});

test('stock is counted and received, and a bundle’s part cannot be removed', async () => {
  const page = await start('/edit/HOME-001');
  await button(page, 'Count').click();
  await field(page, 'Quantity on the shelf').fill('1');
  await button(page, 'Save count').click();
  await page.getByText('Movements (2)').click();
  await seeText(page, 'Counted 31 fewer');
  await button(page, 'Remove').click();
  await agree(page, 'Remove');
  await seeText(page, 'is part of Slow Morning Set');

  await open(page, '#/manage/products?view=low');
  await button(page, 'Receive Gooseneck Kettle').click();
  await field(page, 'Quantity received').fill('20');
  await page.keyboard.press('Enter');
  await link(page, 'Gooseneck Kettle').waitFor({ state: 'detached' });
  expect([(await productOf(page, 'HOME-001')).stock, await auditOf(page)]).toEqual([21, []]);
});

test('prices change in bulk after a preview, on every page of the list', async () => {
  const page = await start('?page=2');
  await page.getByLabel(/^Select all/).check();
  await button(page, 'Change prices').click();
  await field(page, 'Percentage').fill('10');
  await button(page, 'Preview').click();
  await seeText(page, '4 products left out');
  expect((await productOf(page, 'HOME-001')).price).toBe('68.00');
  await page.getByRole('button', { name: /^Change \d+ prices/ }).click();
  await seeText(page, /Changed \d+ prices/);

  await page.getByLabel('Search products').fill('HOME-001');
  await page.getByLabel('Select Gooseneck Kettle').check();
  await button(page, 'Archive').click();
  await agree(page, 'Archive');
  await seeText(page, 'Archived 1 product.');
  expect(await productOf(page, 'HOME-001')).toMatchObject({ price: '74.80', status: 'archived' });
});

test('a café makes a modifier set from the form, and sells beans by weight', async () => {
  const page = await start('/new', { viewport: PHONE });
  await page.evaluate(() => window.shop.updateSettings({ features: ['modifiers', 'measures', 'costs'] }));
  await field(page, 'Sold by').selectOption('kg');
  await fillIn(page, { Name: 'Beans', 'Price per kg': '28.90', 'Cost per kg': '14' });
  await seeText(page, 'That leaves $14.90');
  await page.getByLabel('Keep count of stock').check();
  await field(page, 'In stock now (kg)').fill('4.745');

  await button(page, 'New set').click();
  await page.getByLabel('Name of the set').fill('Grind');
  await page.getByLabel('Choice 1', { exact: true }).fill('Fine');
  await page.getByLabel('Choice 1 adds').fill('a lot');
  await button(page, 'Save set').click();
  await expectMessage(page.getByLabel('Choice 1 adds'), /not an amount/);
  await page.getByLabel('Choice 1 adds').fill('0,50');
  await button(page, 'Save set').click();
  await expect.poll(() => page.getByLabel('Grind').isChecked()).toBe(true);
  await saveNew(page);
  await link(page, /Beans.*\$28\.90\/kg.*4\.745 kg in stock/).waitFor();
  await link(page, 'Modifiers').click();
  await seeText(page, 'Fine +$0.50');
});

test('a large catalogue is repriced in a worker, whose refusal shows beside its field', async () => {
  const page = await start('');
  await page.evaluate(async () => {
    const rows = Array.from({ length: 501 }, (_, at) => `B${at},Book ${at},4,Used`);
    await window.shop.importCatalog(new File([`sku,name,price,category\n${rows.join('\n')}`], 'books.csv'));
  });
  await open(page, '#/manage/products?category=Used');
  await page.getByLabel('Select all 501 products').check();
  await button(page, 'Change prices').click();
  await field(page, 'Change').selectOption('lower-amount');
  await field(page, 'Amount (USD)').fill('5');
  const [worker] = await Promise.all([page.waitForEvent('worker'), button(page, 'Preview').click()]);
  expect(worker.url()).toContain('jobs.worker');
  await expectMessage(field(page, 'Amount (USD)'), /does not work for Book \d+, at \$4\.00/);
  await field(page, 'Amount (USD)').fill('0.25');
  await button(page, 'Preview').click();
  await button(page, 'Change 501 prices').click();
  await link(page, /Book 0 .*\$3\.75/).waitFor();
  expect((await productOf(page, 'B500')).price).toBe('3.75');
});
