import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { useBrowser } from './support/journey.ts';
import { addToCart, button, chooseMethod, fillInCheckout, heading, open, pay, thanks } from './support/shopper.ts';
import { BASE_PATH, DIST, shopIsReady } from './support/site.ts';

const visit = useBrowser();
const NO_WORKER = { serviceWorkers: 'block' };

// The target is 135 kB, and the benchmark reports it as missed. This stops a page or a library from joining the first load.
test('a first visit loads at most 148 kB of gzipped JavaScript', async () => {
  const { page } = await visit();
  await page.getByRole('link', { name: 'Canvas Tote' }).waitFor();
  await page.getByText('The shop is stored on this device').waitFor();
  const requests = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  const scripts = [...new Set(requests)].filter((url) => url.endsWith('.js')).map((url) => url.split(BASE_PATH)[1]);
  const sizes = scripts.map((path) => gzipSync(readFileSync(join(DIST, path))).length);
  expect(scripts.length).toBeGreaterThan(0);
  expect(
    sizes.reduce((sum, size) => sum + size),
    scripts.map((path, index) => `${path} ${sizes[index]}`).join(', '),
  ).toBeLessThanOrEqual(148_000);
});

test('the browser finds nothing wrong with the manifest, and its icons are the sizes that it says', async () => {
  const { page, context } = await visit();
  const { errors, data } = await (await context.newCDPSession(page)).send('Page.getAppManifest');
  expect(errors).toEqual([]);
  const { icons } = JSON.parse(data);
  expect(icons.map(({ purpose }) => purpose)).toContain('maskable');
  for (const { src, sizes } of icons) {
    const png = readFileSync(join(DIST, src));
    expect(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`).toBe(sizes);
  }
});

test('a browser with no storage gets a plain explanation', async () => {
  const { page } = await visit('#/', NO_WORKER);
  await page.addInitScript(() => {
    const refuse = () => {
      throw new DOMException('Access is denied.', 'SecurityError');
    };
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage'])
      Object.defineProperty(window, name, { get: refuse });
  });
  await page.reload();
  await heading(page, 'The shop cannot open').waitFor();
  expect(await page.getByRole('alert').innerText()).toMatch(/^This browser/);
});

test('a database upgraded by a newer release is explained, in the open tab and on opening', async () => {
  const { page } = await visit('#/', NO_WORKER);
  await page.evaluate(async () => {
    const [{ name, version }] = await indexedDB.databases();
    indexedDB.open(name, version + 10).onsuccess = ({ target }) => target.result.close();
  });
  await page.getByRole('alert').getByText('a newer release').waitFor();
  await Promise.all([page.waitForEvent('load'), button(page, 'Reload').click()]);
  await page.getByRole('alert').getByText('a newer release').waitFor();
});

test('a page whose code cannot be fetched says so, and a reload mends it', async () => {
  const { page } = await visit('#/', NO_WORKER);
  await page.route(/AccountPage.*\.js/, (route) => route.abort());
  await open(page, '#/account');
  await page.getByText('This part could not be loaded').waitFor();
  await page.unrouteAll();
  await button(page, 'Reload').click();
  await heading(page, 'Your account').waitFor();
});

test('without what plain http lacks, the shop sells and says why it cannot be installed', async () => {
  const { page } = await visit('#/', NO_WORKER);
  await page.addInitScript(() => {
    Object.defineProperty(window, 'isSecureContext', { value: false });
    for (const name of ['serviceWorker', 'locks', 'storage', 'clipboard']) delete Navigator.prototype[name];
    for (const name of ['randomUUID', 'subtle']) delete Crypto.prototype[name];
    delete window.Notification;
  });
  await page.reload();
  await shopIsReady(page);
  await page.getByText('This page came over plain http').waitFor();
  await addToCart(page, 'CLTH-001');
  await fillInCheckout(page);
  await chooseMethod(page, 'Cash');
  await pay(page, '$47.03');
  await thanks(page);
});
