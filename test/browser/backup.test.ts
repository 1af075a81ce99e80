import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { recordsOf } from '../support/backups.ts';
import { useBrowser } from './support/journey.ts';
import { button, open } from './support/shopper.ts';
import { goOffline, shopIsReady } from './support/site.ts';

const visit = useBrowser();
const ownShopIsOpen = (page) => page.waitForFunction(() => window.shop?.kind === 'own');
const choose = (page, buffer) =>
  page
    .getByLabel('Choose a backup')
    .setInputFiles({ name: 'stall.vitrine', mimeType: 'application/octet-stream', buffer });

async function backUp(page) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Back up now').click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

test('a seller is reminded to back up, and the shop moves to a new phone, offline', async () => {
  const { page } = await visit();
  await page.evaluate(
    async () => void (await window.shop.context.premises()).startOwnShop({ name: 'Jam / Stall' }, '#/manage'),
  );
  await ownShopIsOpen(page);
  await page.evaluate(async () => {
    await window.shop.importCatalog(new File(['sku,name,price,stock\nJAM,Jam,4.00,10\n'], 'jam.csv'));
    await window.shop.checkout({ items: [{ sku: 'JAM', quantity: 3 }], channel: 'till', payment: { method: 'cash' } });
  });
  const reminder = page.getByRole('region', { name: 'Backup reminder' });
  expect(await reminder.innerText()).toContain('1 sale is only on this device');
  const { name, bytes } = await backUp(page);
  expect(name).toMatch(/^Jam - Stall \d{4}-\d\d-\d\d\.vitrine$/);
  await reminder.waitFor({ state: 'detached' });

  const { page: newPhone } = await visit('#/manage/backup');
  await goOffline(newPhone);
  await choose(newPhone, bytes.subarray(0, -20));
  expect(await newPhone.getByRole('alert').innerText()).toMatch(/cut short.*Nothing was changed/);
  await choose(newPhone, bytes);
  await newPhone.getByRole('heading', { name: 'Jam / Stall' }).waitFor();
  await button(newPhone, 'Restore this backup').click();
  await ownShopIsOpen(newPhone);

  expect(await newPhone.evaluate(async () => [await window.shop.stockOf('JAM'), await window.shop.audit()])).toEqual([
    7,
    { problems: [] },
  ]);
  await open(newPhone, '#/manage/backup');
  await newPhone.getByText('Last backup:').waitFor();
  const again = await backUp(newPhone);
  expect(await recordsOf(new Blob([again.bytes]))).toEqual(await recordsOf(new Blob([bytes])));
});

test('the demo cannot be used to restore over a shop that has a PIN', async () => {
  const { page } = await visit();
  await page.evaluate(async () => void (await window.shop.context.premises()).startOwnShop({ name: 'Stall' }, '#/'));
  await ownShopIsOpen(page);
  await page.evaluate(async () => {
    const { store, premises } = window.shop.context;
    await store.change(({ documents }) => documents.set({ id: 'pin' }, { salt: 'a', hash: 'b', turn: 'c' }));
    (await premises()).open('demo', '#/');
  });
  await page.waitForFunction(() => window.shop?.kind === 'demo');
  const refusal = await page.evaluate(async () => {
    return (await window.shop.context.premises()).restoreOwnShop(await window.shop.exportBackup(), '#/').catch(String);
  });
  expect(refusal).toContain('has a PIN');
});

test('a restore shows at once in this tab and another, and a refusal keeps its name', async () => {
  const { page, newTab } = await visit('#/cart');
  const other = await newTab('#/cart');
  await page.evaluate(async () => {
    await window.shop.updateSettings({ name: 'Before' });
    window.backup = await window.shop.exportBackup();
    await window.shop.updateSettings({ name: 'After' });
  });
  const shown = (name) => Promise.all([page, other].map((tab) => tab.getByRole('banner').getByText(name).waitFor()));
  await shown('After');
  const started = page.waitForEvent('worker');
  await page.evaluate(() => window.shop.restoreBackup(window.backup));
  expect((await started).url()).toContain('backups.worker');
  await shown('Before');

  const refusals = await page.evaluate(() =>
    Promise.all(
      [window.backup.slice(0, -9), () => 'no file'].map((file) => window.shop.restoreBackup(file).catch(String)),
    ),
  );
  expect(refusals).toEqual([
    expect.stringMatching(/^BackupRefused: .*cut short/),
    'BackupRefused: Give the backup as a file.',
  ]);
});

test('a backup is made and restored even when its worker cannot be loaded', async () => {
  const { page, context } = await visit('#/cart', { serviceWorkers: 'block' });
  let refused = 0;
  await context.route(/backups\.worker/, (route) => route.abort().then(() => refused++));
  const [products, restored] = await page.evaluate(async () => [
    (await window.shop.products()).length,
    await window.shop.restoreBackup(await window.shop.exportBackup()),
  ]);
  expect([refused, restored.shopKind]).toEqual([2, 'demo']);
  expect(restored.products).toBeGreaterThanOrEqual(products);
});

const fixture = (name) => readFileSync(new URL(`../storage/fixtures/${name}`, import.meta.url));

/** What the fixtures of every version hold, and that the shop in them still sells. */
async function expectFixtureShop(page) {
  const seen = await page.evaluate(async () => {
    const { shop } = window;
    const firstOrders = (await shop.orders()).slice(0, 5);
    const next = await shop.checkout({
      items: [{ sku: 'JAM', quantity: 1 }],
      channel: 'till',
      payment: { method: 'cash' },
    });
    const customer = await shop.context.store.read((books) => books.customers.withEmail('buyer@example.com'));
    return {
      name: (await shop.settings()).name,
      products: (await shop.products()).map(({ sku }) => sku),
      found: (await shop.search('recipe')).map(({ sku }) => sku),
      orders: firstOrders.map(({ status, totals, invoice }) => [status, totals.total.toJSON().amount, invoice?.number]),
      isNumberedOn: next.invoice.number > 3,
      stock: await shop.stockOf('JAM'),
      credit: customer.credit.balance.toJSON(),
      file: new TextDecoder().decode((await shop.browsing.asset('asset:recipes')).bytes),
      cart: shop.shopping.cart.totalQuantity,
      ...(await shop.audit()),
    };
  });
  expect(seen).toEqual({
    name: 'The Jam Stall',
    products: ['JAM', 'RECIPES', 'CLUB', 'GIFT'],
    found: ['RECIPES'],
    orders: [
      ['fulfilled', '19.99', 1],
      ['fulfilled', '8.00', 2],
      ['cancelled', '9.99', undefined],
      ['pending', '9.99', undefined],
      ['fulfilled', '12.00', 3],
    ],
    isNumberedOn: true,
    stock: 14,
    credit: { amount: '5.80', currency: 'EUR' },
    file: 'Boil the fruit.',
    cart: 2,
    problems: [],
  });
}

test.each([1, 2])('a version %i backup opens whole', async (format) => {
  const { page } = await visit('#/cart');
  await page.evaluate(
    (bytes) => window.shop.restoreBackup(new File([new Uint8Array(bytes)], 'old.vitrine')),
    [...fixture(`version-${format}.vitrine`)],
  );
  await page.reload();
  await shopIsReady(page);
  await expectFixtureShop(page);
});

test.each([1, 2])('a version %i database opens whole', async (format) => {
  const { page } = await visit('#/cart');
  await page.evaluate(
    async ({ name, version, stores }) => {
      const opening = indexedDB.open(name, version);
      opening.onupgradeneeded = () => {
        for (const { name: table, keyPath, indexes, rows } of stores) {
          const store = opening.result.createObjectStore(table, { keyPath });
          for (const index of indexes) store.createIndex(index.name, index.keyPath, index);
          for (const row of rows) store.put(row.bytes ? { ...row, bytes: new Uint8Array(row.bytes) } : row);
        }
      };
      await new Promise((resolve) => (opening.onsuccess = resolve));
      localStorage.setItem('vitrine.shop', 'own');
    },
    JSON.parse(fixture(`version-${format}-database.json`)),
  );
  await page.reload();
  await ownShopIsOpen(page);
  await expectFixtureShop(page);
});
