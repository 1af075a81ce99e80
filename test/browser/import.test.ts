import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sample } from '../files/support/reading.ts';
import { expectAccessible } from './support/accessible.ts';
import { useBrowser } from './support/journey.ts';
import { goOffline, PHONE } from './support/site.ts';

const visit = useBrowser();
const ROUTE = '#/manage/import';
const MANY = 20_000;
const MANY_ROWS = `sku,name,price,stock\n${Array.from({ length: MANY }, (_, at) => `BIG-${at},Item ${at},5,3`).join('\n')}`;

const choose = (page, content, name = 'products.csv') =>
  page.getByLabel('Choose a file').setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(content) });
const press = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' }).click();
const see = (page, text) => page.getByText(text).first().waitFor();
const countOf = (page) => page.evaluate(() => window.shop.context.store.read((books) => books.products.count()));
const priceOf = (page, sku) =>
  page.evaluate(
    async (sku) =>
      (await window.shop.products())
        .find((one) => one.sku === sku)
        ?.toJSON()
        .price.toJSON().amount,
    sku,
  );

test('offline, a seller previews a Shopify file, imports it in place of the demo, and exports it again', async () => {
  const { page, foreignRequests } = await visit(ROUTE, { viewport: PHONE });
  await goOffline(page);
  const before = await countOf(page);
  await choose(page, sample('shopify-old.csv'));
  await see(page, 'New SKU LINEN-APRON-S: $19.99, 4 in stock');
  await see(page, /Read as a Shopify file.*USD, before tax/s);
  expect(await countOf(page)).toBe(before);

  await page.getByLabel(/First remove/).check();
  await page.getByRole('progressbar').waitFor({ state: 'hidden' });
  await press(page, 'Import 3 items');
  await press(page, 'Remove and import');
  await see(page, '3 added, 0 updated, 0 skipped');
  expect(await countOf(page)).toBe(3);

  const download = page.waitForEvent('download');
  await press(page, 'Export Vitrine');
  await choose(page, readFileSync(await (await download).path()));
  await see(page, 'LINEN-APRON-S is already in the shop, just the same.');
  expect(await page.getByRole('button', { name: 'Nothing to import' }).isDisabled()).toBe(true);

  await page.goto(`${visit.site.url}#/`);
  await see(page, 'Linen apron');
  expect(foreignRequests).toEqual([]);
});

test('a seller picks a location, overrules the format, leaves stock alone, and imports customers', async () => {
  const { page } = await visit(ROUTE, { viewport: PHONE });
  const square = (price) =>
    `Token,Item Name,SKU,Price,Current Quantity Quay,Current Quantity Mill\nT,Bun,BUN,${price},5,8`;
  await choose(page, square(2));
  await see(page, 'Which is meant?');
  await expectAccessible(page);
  await press(page, 'Quay');
  await press(page, 'Change your answers');
  await press(page, 'Mill');
  await see(page, 'New SKU BUN: $2.00, 8 in stock');
  await page.getByText('Read it as another kind of file').click();
  await page.getByLabel('The file comes from').selectOption('Another spreadsheet');
  await see(page, 'What is in each column?');
  await expectAccessible(page);
  await page.getByLabel('The file comes from').selectOption('Square');
  await press(page, 'Mill');
  await press(page, 'Import 1 item');
  await see(page, '1 added');

  await choose(page, square(0.5));
  await press(page, 'Quay');
  await see(page, 'stock 8 → 5');
  await page.getByLabel('Stock of products').selectOption('Leave stock alone');
  await see(page, /BUN: price 2 → 0.5$/);
  await expectAccessible(page);
  await press(page, 'Import 1 item');
  await see(page, '1 updated');

  const buffer = Buffer.from('Name,Email,Points\nAda Reed,ada.reed@example.com,40');
  await press(page, 'Import customers');
  await page.getByLabel('Customer list').setInputFiles({ name: 'people.csv', mimeType: 'text/csv', buffer });
  await press(page, 'Import 1 customer');
  await see(page, /people.csv:\s+1 added/);
  await expectAccessible(page);
});

test('a dropped sheet is matched, its doubtful number is asked about, and the matching is remembered', async () => {
  const { page } = await visit(ROUTE);
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['Thing;How much\nSofa;1,800'], 'list.csv'));
    return transfer;
  });
  await page.getByRole('heading', { name: 'Import products' }).dispatchEvent('drop', { dataTransfer });
  await page.getByLabel('Thing').selectOption('Name');
  await press(page, 'Continue');
  await see(page, 'No column was found for the price.');
  await page.getByLabel('How much').selectOption('Price');
  await press(page, 'Continue');
  await see(page, 'could mean 1800 or 1.8');
  await press(page, '1800');
  await press(page, 'Import 1 item');
  await see(page, '1 added');
  expect(await priceOf(page, 'SOFA')).toBe('1800.00');

  await page.reload();
  await choose(page, 'Thing;How much\nSofa;1750');
  await press(page, 'The same: update the shop');
  await see(page, 'SOFA: price 1800 → 1750');
});

test('a bad file is explained, its markup stays text, and its sound rows can be imported', async () => {
  const { page } = await visit(ROUTE);
  await choose(page, 'name,price\n"Mug,5');
  await see(page, 'Row 2 has a quotation mark');

  await choose(page, 'sku,name,price\nA,Mug,5\nB,Bowl,<img src=x>');
  await see(page, '“<img src=x>” in the column “price” is not a number.');
  expect(await page.getByRole('button', { name: 'Import 1 item' }).isDisabled()).toBe(true);
  await page.getByLabel('Leave out the faulty rows').check();
  await press(page, 'Import 1 item');
  await see(page, '1 added, 0 updated, 1 skipped');

  const refusal = await page.evaluate(() =>
    window.shop
      .importCatalog(new File(['name,price\nSofa,"1,800"'], 'a.csv'))
      .catch(({ name, message }) => ({ name, message })),
  );
  expect(refusal).toEqual({ name: 'AmbiguousCell', message: expect.stringContaining('Row 2: “1,800”') });
});

test('pictures are fetched only after the seller agrees, and then show offline, scaled down', async () => {
  const { page, context, foreignRequests } = await visit(ROUTE);
  const asked = [];
  const dataUrl = await page.evaluate(() =>
    Object.assign(document.createElement('canvas'), { width: 2800, height: 2000 }).toDataURL(),
  );
  const picture = Buffer.from(dataUrl.split(',')[1], 'base64');
  await context.route('https://pictures.example/**', (route) => {
    asked.push(route.request().url());
    const body = route.request().url().endsWith('/apron.png') ? picture : '<p>Not a picture</p>';
    return route.fulfill({ body, contentType: 'image/png', headers: { 'access-control-allow-origin': '*' } });
  });
  await choose(page, sample('shopify-old.csv'));
  await press(page, 'Import 3 items');
  await see(page, '2 pictures on pictures.example');
  expect(asked).toEqual([]);

  await press(page, 'Fetch pictures');
  await see(page, /1 picture kept for offline use.\s+1 picture could not be fetched/);
  await page.goto(`${visit.site.url}#/product/LINEN-APRON-S`);
  await goOffline(page);
  await page.waitForFunction(() => document.querySelector('img[src^="blob:"]')?.naturalWidth === 1400);
  expect([asked.length, foreignRequests]).toEqual([2, []]);
});

test('the page looks for pictures again when the catalogue changes, and at no other commit', async () => {
  const { page } = await visit(ROUTE, { serviceWorkers: 'block' });
  const importPicture = (sku) =>
    page.evaluate(
      (rows) => window.shop.importCatalog(new File([rows], 'products.csv')),
      `sku,name,price,images\n${sku},Apron,5,https://pictures.example/${sku}.png`,
    );
  await importPicture('APRON-1');
  await see(page, '1 picture on pictures.example');
  await page.evaluate(() => {
    window.workersStarted = 0;
    window.Worker = class extends Worker {
      constructor(address, options) {
        super(address, options);
        if (options.name === 'transfer') window.workersStarted += 1;
      }
    };
  });

  for (const name of ['First name', 'Second name']) {
    await page.evaluate((name) => window.shop.updateSettings({ name }), name);
    await expect.poll(() => page.title()).toContain(name);
  }
  expect(await page.evaluate(() => window.workersStarted)).toBe(0);

  await importPicture('APRON-2');
  await see(page, '2 pictures on pictures.example');
  expect(await page.evaluate(() => window.workersStarted)).toBeGreaterThan(0);
});

test('cancelling an import that is under way leaves the shop untouched', async () => {
  const { page } = await visit(ROUTE);
  const before = await countOf(page);
  await choose(page, MANY_ROWS);
  await see(page, 'Check before importing');
  // A busy transaction keeps the import from finishing before the click, however slow this machine is.
  await page.evaluate(() => {
    window.shop.context.store.change(async (books) => {
      while (!window.isReleased) await books.assets.count();
    });
  });
  await press(page, 'Import 20,000 items');
  await page.getByRole('progressbar').waitFor();
  await press(page, 'Cancel');
  await page.evaluate(() => (window.isReleased = true));
  await see(page, 'Import cancelled. Nothing was changed.');
  expect(await countOf(page)).toBe(before);
});

test.each(['checking', 'saving'])('a tab closed while %s leaves the shop untouched or complete', async (stage) => {
  const { page, newTab } = await visit(ROUTE);
  const before = await countOf(page);
  await page.evaluate(
    async ([rows, stage]) => {
      const transfer = await window.shop.context.transfer();
      await new Promise((reached) =>
        transfer
          .startImport(new Blob([rows]), (progress) => progress.stage === stage && reached())
          .commit({ replace: true }),
      );
    },
    [MANY_ROWS, stage],
  );
  await page.close();

  const reopened = await newTab(ROUTE);
  const [count, stock, audit] = await reopened.evaluate(async () => [
    (await window.shop.products()).length,
    await window.shop.stockOf('BIG-19999').catch(() => 'absent'),
    await window.shop.audit(),
  ]);
  expect([
    [before, 'absent'],
    [MANY, 3],
  ]).toContainEqual([count, stock]);
  expect(audit).toEqual({ problems: [] });
});
