import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { recordsOf } from '../support/backups.ts';
import { loadDatabases } from '../support/database-files.ts';
import { expectFixtureShop, expectReleasedAnswers, fixture } from '../support/fixture-shop.ts';
import { useBrowser } from './support/journey.ts';
import { button, heading, open } from './support/shopper.ts';
import { goOffline, PHONE, shopIsReady } from './support/site.ts';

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

const sellJam = (page, quantity = 1) =>
  page.evaluate(async (request) => (await window.shop.checkout(request)).invoice.number, {
    items: [{ sku: 'JAM', quantity }],
    channel: 'till',
    payment: { method: 'cash' },
  });

const standing = (page) =>
  page.evaluate(async () => ({
    invoices: (await window.shop.orders()).map(({ invoice }) => invoice.number),
    products: (await window.shop.products()).length,
    ...(await window.shop.audit()),
  }));

/** A seller's own shop, on its home page, with one sale. */
async function jamStall(options) {
  const visitor = await visit('#/cart', options);
  const { page } = visitor;
  await page.evaluate(() => void window.shop.startOwnShop({ name: 'Jam / Stall' }));
  await ownShopIsOpen(page);
  await page.evaluate(() =>
    window.shop.importCatalog(new File(['sku,name,price,stock\nJAM,Jam,4.00,10\n'], 'jam.csv')),
  );
  await sellJam(page, 3);
  return visitor;
}

test('a seller is reminded to back up, and the shop moves to a new phone, offline', async () => {
  const { page } = await jamStall();
  const reminder = page.getByRole('region', { name: 'Backup reminder' });
  await reminder.getByText('1 sale and other changes are only on this device').waitFor();
  const { name, bytes } = await backUp(page);
  expect(name).toMatch(/^Jam - Stall \d{4}-\d\d-\d\d [\d.]{8}\.vitrine$/);
  expect(await reminder.innerText()).toContain('No backup has been saved yet');
  await page.reload();
  await button(page, 'Yes, it is saved').click();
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
  await page.evaluate(async () => void (await window.shop.context.deviceShops()).startOwnShop({ name: 'Stall' }, '#/'));
  await ownShopIsOpen(page);
  await page.evaluate(async () => {
    const { store, deviceShops } = window.shop.context;
    await store.change(({ documents }) => documents.set({ id: 'pin' }, { salt: 'a', hash: 'b', turn: 'c' }));
    (await deviceShops()).open('demo', '#/');
  });
  await page.waitForFunction(() => window.shop?.kind === 'demo');
  const refusal = await page.evaluate(async () => {
    return (await window.shop.context.deviceShops()).backupsOf('own').catch(String);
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
  expect((await started).url()).toContain('jobs.worker');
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

test('a backup whose worker cannot be loaded says so', async () => {
  const { page, context } = await visit('#/manage/backup', { serviceWorkers: 'block' });
  await context.route(/jobs\.worker/, (route) => route.abort());
  await button(page, 'Back up now').click();
  expect(await page.getByRole('alert').innerText()).toMatch(/^No backup was made.*Reload/);
});

test('a restore says what is newer, another till follows it, and one tap undoes it', async () => {
  const { page, newTab } = await jamStall();
  const { bytes } = await backUp(page);
  await sellJam(page);
  await sellJam(page);
  const till = await newTab('#/manage/till');
  await till.getByText('3 sales are only on this device.').waitFor();

  await open(page, '#/manage/backup');
  await choose(page, bytes);
  await button(page, 'Restore this backup').click();
  expect(await page.getByRole('dialog').innerText()).toContain('2 sales are newer than this backup.');
  await button(page, 'Replace everything').click();
  await till.getByText('only on this device').waitFor({ state: 'detached' });
  expect(await sellJam(till)).toBe(4);
  // An import runs in a worker, which has to find the restored shop too.
  await till.evaluate(() => window.shop.importCatalog(new File(['sku,name,price\nTEA,Tea,2\n'], 'tea.csv')));
  expect(await standing(page)).toEqual({ invoices: [1, 4], products: 2, problems: [] });

  await page.reload();
  await button(page, 'Bring it back').click();
  await page.getByText('is back as it was').first().waitFor();
  await sellJam(till);
  expect(await standing(page)).toEqual({ invoices: [1, 2, 3, 5], products: 1, problems: [] });
});

test('closing the day saves a backup into the chosen folder, with no tap', async () => {
  const { page } = await jamStall();
  await page.evaluate(() => (window.showDirectoryPicker = () => navigator.storage.getDirectory()));
  await open(page, '#/manage/backup');
  await button(page, 'Choose a folder').click();
  await page.getByText('Last backup:').waitFor();
  await sellJam(page);

  await open(page, '#/manage/till/day');
  await page.getByLabel('Float').fill('0');
  await button(page, 'Open the day').click();
  await page.waitForURL(/till$/);
  await open(page, '#/manage/till/day');
  await page.getByLabel('Counted cash').fill('0');
  await button(page, 'Count and close').click();
  await button(page, 'Close the day').click();
  const ordersInLatest = () =>
    page.evaluate(async () => {
      const files = await Array.fromAsync((await navigator.storage.getDirectory()).values());
      const latest = files
        .filter(({ name }) => name.endsWith('.vitrine'))
        .sort((a, b) => (a.name < b.name ? 1 : -1))[0];
      return (await (await window.shop.context.backups()).inspect(await latest.getFile()).catch(() => ({}))).orders;
    });
  await expect.poll(ordersInLatest, { timeout: 30_000 }).toBe(2);
  await page.getByRole('region', { name: 'Backup reminder' }).waitFor({ state: 'detached' });
});

test('a shop that the browser has dropped says so, and numbers go on after its restore', async () => {
  const { page } = await jamStall();
  const { bytes } = await backUp(page);
  await sellJam(page);
  await page.getByText('2 sales and other changes').waitFor();
  await page.evaluate(() => void indexedDB.deleteDatabase('vitrine-own'));
  const notice = heading(page, 'This browser has cleared your shop');
  await notice.waitFor();
  await page.reload();
  await notice.waitFor();

  await choose(page, bytes);
  await button(page, 'Restore this backup').click();
  await heading(page, 'Jam / Stall').waitFor();
  expect(await sellJam(page)).toBe(3);
  expect(await standing(page)).toEqual({ invoices: [1, 3], products: 1, problems: [] });
});

test('a tab keeps its shop, and the demo is marked however far a phone scrolls', async () => {
  const { page, newTab } = await jamStall({ viewport: PHONE });
  const other = await newTab();
  await other.evaluate(async () => (await window.shop.context.deviceShops()).open('demo', '#/'));
  await other.waitForFunction(() => window.shop?.kind === 'demo');
  await page.reload();
  await shopIsReady(page);
  const mark = (tab) => tab.getByRole('complementary', { name: 'This is the demo shop' });
  expect([await page.evaluate(() => window.shop.kind), await mark(page).count()]).toEqual(['own', 0]);

  await other.locator('footer').scrollIntoViewIfNeeded();
  expect((await mark(other).boundingBox()).y).toBe(0);
});

test.each([1, 2, 3])('a version %i backup opens whole', async (format) => {
  const { page } = await visit('#/cart');
  await page.evaluate(
    (bytes) => window.shop.restoreBackup(new File([new Uint8Array(bytes)], 'old.vitrine')),
    [...fixture(`version-${format}.vitrine`)],
  );
  await page.reload();
  await shopIsReady(page);
  if (format === 2) await expectReleasedAnswers(page);
  await expectFixtureShop(page);
});

test.each([1, 2, 3])('a version %i database opens whole', async (format) => {
  const { page } = await visit('#/cart');
  // The shop of version 3 has been restored once, so it has two databases.
  await loadDatabases(page, JSON.parse(fixture(`version-${format}-database.json`)));
  await page.evaluate(() => sessionStorage.setItem('vitrine.shop', 'own'));
  await page.reload();
  await ownShopIsOpen(page);
  const kept = await page.evaluate(async () => (await window.shop.context.backups()).keptShops());
  expect(kept.length).toBe(format < 3 ? 0 : 1);
  if (format === 2) await expectReleasedAnswers(page);
  await expectFixtureShop(page);
});
