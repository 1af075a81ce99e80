import { expect, test } from 'vitest';
import { useBrowser } from './support/journey.ts';
import { goOffline, PHONE, shopIsReady } from './support/site.ts';

const visit = useBrowser();
/** Enough for the shop to search from an index. */
const SIZE = 600;
const CATALOG = Array.from({ length: SIZE }, (_, at) => `ITEM-${at + 1},Teapot ${at + 1},${at + 1}.00,Kitchen`);

const importRows = (page, rows, options) =>
  page.evaluate(
    async ([text, options]) => void (await window.shop.importCatalog(new File([text], 'shop.csv'), options)),
    [['sku,name,price,category,weight_kg', ...rows.map((row) => `${row},1`)].join('\n'), options],
  );

async function largeShop(options) {
  const visitor = await visit('#/cart', options);
  await importRows(visitor.page, CATALOG, { replace: true });
  return visitor;
}

const skusFor = (page, text) =>
  page.evaluate(async (text) => (await window.shop.search(text)).map(({ sku }) => sku), text);

test('a worker builds the index once, and it serves every later start, offline too', async () => {
  const { page } = await visit('#/cart');
  const workers = [];
  await page.exposeFunction('noteWorker', (name) => name === 'index' && workers.push(name));
  const noteWorkers = () => {
    window.Worker = class extends Worker {
      constructor(address, options) {
        super(address, options);
        window.noteWorker(options.name);
      }
    };
  };
  await Promise.all([page.addInitScript(noteWorkers), page.evaluate(noteWorkers)]);
  await importRows(page, CATALOG, { replace: true });
  expect(await skusFor(page, 'taepot 599')).toEqual(['ITEM-599']);
  const isStored = () => page.evaluate(() => window.shop.context.store.read(({ cache }) => cache.get('index')));
  expect(await isStored()).toBeTruthy();

  await goOffline(page);
  expect(await skusFor(page, 'item-60')).toEqual(['ITEM-60', 'ITEM-600']);
  expect(workers).toHaveLength(1);
});

test('the storefront says that it is loading while the index of an earlier release is built again', async () => {
  const { page } = await largeShop();
  await skusFor(page, 'teapot');
  await page.evaluate(() => window.shop.context.store.change(({ cache }) => cache.set('index', { format: 1 })));
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    const released = new Promise((resolve) => (window.releaseWorkers = resolve));
    Worker.prototype.postMessage = function (...message) {
      void released.then(() => post.apply(this, message));
    };
  });
  await page.reload();
  await page.evaluate(() => (location.hash = '#/'));
  const products = page.locator('section', { hasText: 'All products' });
  await products.getByRole('status').filter({ hasText: 'Loading' }).waitFor();
  expect(await products.getByRole('link').count()).toBe(0);

  await page.evaluate(() => window.releaseWorkers());
  await products.getByText('600 products').waitFor();
});

test('search works when its worker cannot start', async () => {
  const { page, context } = await visit('#/cart', { serviceWorkers: 'block' });
  let refused = 0;
  await context.route('**/unreachable.js', (route) => route.abort().then(() => refused++));
  await page.evaluate(() => {
    window.Worker = class extends Worker {
      constructor(address, options) {
        super(options.name === 'index' ? 'unreachable.js' : address, options);
      }
    };
  });
  await importRows(page, CATALOG, { replace: true });
  expect(await skusFor(page, 'teapot 599')).toEqual(['ITEM-599']);
  expect(refused).toBe(1);
});

test("search sees another tab's edit at once, and results on screen follow it", async () => {
  const { page: office, newTab } = await largeShop();
  const shopper = await newTab('#/?q=samovar');
  await shopper.getByText('Nothing here matches').waitFor();

  await importRows(office, ['ITEM-599,Samovar,599.00,Kitchen']);
  expect(await skusFor(shopper, 'samovar')).toEqual(['ITEM-599']);
  expect(await skusFor(shopper, 'teapot 599')).toEqual([]);
  await shopper.getByRole('link', { name: 'Samovar' }).waitFor();

  await shopper.reload();
  await shopIsReady(shopper);
  expect(await skusFor(shopper, 'samovar')).toEqual(['ITEM-599']);
});

async function placeOrders(page) {
  await page.evaluate(async () => {
    const sale = { items: [{ sku: 'ITEM-1', quantity: 1 }], channel: 'till', payment: { method: 'cash' } };
    for (let count = 0; count < 50; count++) await window.shop.checkout(sale);
  });
}

test.each([
  { list: '#/?sort=price-high', entry: '#/product/', size: 24 },
  { list: '#/manage/products', entry: '#/manage/products/edit/', size: 40 },
  { list: '#/manage/orders', entry: '#/manage/orders/ORD', size: 25, prepare: placeOrders },
])('$list is paged, and Back returns to the same page and place', async ({ list, entry, size, prepare }) => {
  const { page } = await largeShop({ viewport: PHONE });
  await prepare?.(page);
  await page.evaluate((hash) => (location.hash = hash), list);
  const links = page.locator(`main a[href^="${entry}"]`);
  const shown = () => links.evaluateAll((all) => all.map((link) => link.hash));
  await expect.poll(shown).toHaveLength(size);
  const firstPage = await shown();

  await page.getByRole('link', { name: 'Next' }).click();
  await expect.poll(async () => (await shown()).filter((hash) => !firstPage.includes(hash))).toHaveLength(size);
  const secondPage = await shown();
  await page.mouse.wheel(0, 1);
  await links.nth(size - 4).evaluate((link) => link.scrollIntoView({ block: 'center', behavior: 'instant' }));
  const place = await page.evaluate(() => scrollY);
  expect(place).toBeGreaterThan(500);

  await links.nth(size - 4).click();
  await expect.poll(shown).not.toEqual(secondPage);
  await page.goBack();
  await expect.poll(shown).toEqual(secondPage);
  await expect.poll(async () => Math.abs((await page.evaluate(() => scrollY)) - place)).toBeLessThan(3);
});
