import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import axe from 'axe-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { qrCode, useCamera } from './camera/video.ts';
import { decoded, newFolder, pixelsOfCode, unzipInto } from './online/published.ts';
import { useBrowser } from './support/journey.ts';
import { BASE_PATH, DIST, goOffline, LAPTOP, PHONE, serveSite, shopIsReady, staticFiles } from './support/site.ts';

const IBAN = 'DE89370400440532013000';
const MARKUP = '<img src=x><x-trap>"';
const BUYER = { name: 'Sam Reed', email: 'sam@example.com', handover: 'collect' };
const camera = useCamera();
const visit = useBrowser(camera.args);
const folder = newFolder();
let isHostDown = false;

// One host has the app, and the site in a folder inside it: the closest that the two can stand.
beforeAll(async () => {
  const [app, site] = [staticFiles(DIST, BASE_PATH), staticFiles(folder, `${BASE_PATH}shop/`)];
  visit.site.close();
  visit.site = await serveSite((request, response) => {
    if (isHostDown) request.destroy();
    else (request.url.startsWith(`${BASE_PATH}shop/`) ? site : app)(request, response);
  });
});
afterAll(() => rmSync(folder, { recursive: true }));

const button = (page, name) => page.getByRole('button', { name });
const textOf = async (page) => (await page.locator('main').innerText()).replace(/\s+/g, ' ');

async function follow(page, control) {
  await Promise.all([page.waitForEvent('load'), control.click()]);
  await shopIsReady(page);
}
const followLink = (page, name) => follow(page, page.getByRole('link', { name }).first());

/** On a phone in the dark theme, and on a laptop in the light one. */
async function expectAccessible(page) {
  expect(await textOf(page), 'the advice for a browser without scripts').not.toContain('JavaScript');
  await page.evaluate(axe.source);
  for (const [viewport, colorScheme] of [
    [PHONE, 'dark'],
    [LAPTOP, 'light'],
  ]) {
    await Promise.all([page.setViewportSize(viewport), page.emulateMedia({ colorScheme })]);
    await page.waitForFunction(() => document.getAnimations().every(({ playState }) => playState !== 'running'));
    const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
    expect(
      violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
      page.url(),
    ).toEqual([]);
    expect(
      await page.evaluate(() => document.documentElement.scrollWidth - innerWidth),
      page.url(),
    ).toBeLessThanOrEqual(0);
  }
}

/** A seller with three products and no photos. */
async function openHoneyShop() {
  const seller = await visit('#/manage');
  const settings = { name: 'Hill Honey', currency: 'EUR', taxRate: '0', colour: '#f2b705', payTo: { iban: IBAN } };
  await Promise.all([
    seller.page.waitForEvent('load'),
    seller.page.evaluate((chosen) => void window.shop.startOwnShop(chosen), settings),
  ]);
  await shopIsReady(seller.page);
  await seller.page.evaluate(async (markup) => {
    await window.shop.addModifierSet({
      name: 'Wrapping',
      min: 1,
      max: 1,
      choices: [{ name: 'Paper' }, { name: `Box ${markup}`, price: '2.00' }],
    });
    await window.shop.addProduct({ sku: 'JAR', name: 'Heather honey', price: '8.50', modifiers: ['Wrapping'] });
    await window.shop.addProduct({ sku: 'WAX', name: 'Beeswax', price: '24.00', soldBy: 'kg' });
    await window.shop.addProduct({ sku: 'COMB', name: `Comb ${markup}`, price: '5.00', stock: 1 });
  }, MARKUP);
  await publish(seller.page);
  return seller;
}

async function publish(page) {
  const options = {
    url: `${visit.site.url}shop/`,
    email: 'orders@example.com',
    whatsapp: '+44 7700 900123',
    terms: '# Terms\nBe kind.',
  };
  const zip = await page.evaluate(
    async (given) => [...new Uint8Array(await (await window.shop.publish(given)).arrayBuffer())],
    options,
  );
  unzipInto(folder, zip);
}

const changeProduct = (page, sku, changes) =>
  page.evaluate(
    ([wanted, fields]) =>
      window.shop.context.store.change(async ({ products }) =>
        products.put([{ ...(await products.dataOf([wanted])).get(wanted), ...fields }]),
      ),
    [sku, changes],
  );

test('from the demo: preview the site, order as a visitor, receive that order and open the reply', async () => {
  const { page, foreignRequests } = await visit('#/manage/online');
  await page.getByText('Not published yet').waitFor();
  await button(page, 'Publish').click();
  await page.getByText('Enter the web address at which the site will stand.').waitFor();
  await page.getByLabel('Headline').fill('Made to last');
  await expectAccessible(page);
  await follow(page, button(page, 'Preview'));
  expect(await page.locator('h1').innerText()).toBe('Made to last');
  await expectAccessible(page);

  await followLink(page, 'Canvas Tote');
  await page.getByRole('radio', { name: 'Clay' }).check();
  await page.reload();
  await shopIsReady(page);
  await button(page, 'Add to cart').click();
  await expectAccessible(page);
  await followLink(page, 'View cart');
  await page.getByLabel('Full name').fill('Sam Reed');
  await page.getByLabel('Email').fill('sam@example.com');
  await button(page, 'Review and send').click();
  await page.getByText('Enter the street address.').waitFor();
  await expectAccessible(page);
  await page.getByRole('radio', { name: 'I will collect it' }).check();
  await follow(page, button(page, 'Review and send · $41.04'));
  expect(await textOf(page)).toContain('1 × Canvas Tote, Clay');
  expect(await decoded(await page.evaluate(pixelsOfCode, 'This order request'))).toBe(page.url());
  await expectAccessible(page);

  await followLink(page, 'Receive it as the seller');
  await button(page, 'Accept for $41.04').waitFor();
  await expectAccessible(page);
  await button(page, 'Accept for $41.04').click();
  await followLink(page, 'Open it as the visitor');
  expect(await textOf(page)).toContain('Pay $41.04 when you collect');
  expect(foreignRequests).toEqual([]);
});

test('a visitor chooses modifiers and a measure, is told what a new publication changed, and orders offline', async () => {
  const seller = await openHoneyShop();
  const { page, foreignRequests } = await visit('shop/');
  await expectAccessible(page);
  await followLink(page, 'Heather honey');
  await button(page, 'Add to cart').click();
  await page.getByText('Choose 1 from Wrapping.').waitFor();
  await page.getByRole('radio', { name: 'Box' }).check();
  await button(page, 'Add to cart · €10.50').click();
  await expectAccessible(page);
  await followLink(page, 'Comb');
  await button(page, 'Add to cart').click();

  await changeProduct(seller.page, 'JAR', { name: 'Heather honey, 340 g', price: '9.00' });
  await seller.page.evaluate(() =>
    window.shop
      .checkout({ items: [{ sku: 'COMB', quantity: 1 }], channel: 'till', payment: { method: 'cash' } })
      .then(String),
  );
  await seller.page.goto(`${visit.site.url}#/manage/online`);
  await seller.page.getByText('Edited, sold out or back in stock: Heather honey, 340 g, Comb').waitFor();
  await publish(seller.page);
  await followLink(page, 'View cart');
  expect(await textOf(page)).toContain('This was “Heather honey” when you added it.');
  expect(await textOf(page)).toContain('The price has changed from €10.50 to €11.00.');
  expect(await textOf(page)).toContain(`Comb ${MARKUP} is sold out. It is left out of your order.`);
  expect(await page.locator('x-trap').count()).toBe(0);

  // The new publication's worker has taken over once the old one's cache is gone.
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect
    .poll(() =>
      page.evaluate(async () => {
        const { installing, waiting, active } = await navigator.serviceWorker.ready;
        return !installing && !waiting && active.state === 'activated' && (await caches.keys()).length;
      }),
    )
    .toBe(1);
  isHostDown = true;
  onTestFinished(() => void (isHostDown = false));
  await page.getByRole('searchbox').fill('beswax');
  await follow(page, button(page, 'Search'));
  await expectAccessible(page);
  await followLink(page, 'Beeswax');
  await page.getByLabel('Amount in kg').fill('0,25');
  await button(page, 'Add to cart · €6.00').click();
  await followLink(page, 'View cart');
  await button(page, 'One more Heather honey').click();
  await page.getByLabel('Full name').fill(MARKUP);
  await page.getByLabel('Email').fill('sam@example.com');
  await page.getByRole('radio', { name: 'I will collect it' }).check();
  await follow(page, button(page, 'Review and send · €28.00'));
  expect(await page.locator('x-trap').count()).toBe(0);
  const message = new URL(
    await page.getByRole('link', { name: 'Send by WhatsApp' }).getAttribute('href'),
  ).searchParams.get('text');
  isHostDown = false;
  expect(
    await seller.page.evaluate(async (text) => String((await window.shop.receiveOrder(text)).totals.total), message),
  ).toBe('€28.00');
  expect(foreignRequests).toEqual([]);
});

test('a card shows a small copy of a photo, which stands in for the whole one offline', async () => {
  const seller = await openHoneyShop();
  await seller.page.evaluate(async () => {
    const pen = new OffscreenCanvas(1200, 900).getContext('2d');
    pen.fillRect(0, 0, 600, 900);
    const bytes = new Uint8Array(await (await pen.canvas.convertToBlob({ type: 'image/jpeg' })).arrayBuffer());
    await window.shop.context.store.change(({ assets }) => {
      assets.add({ id: 'jar', name: 'jar.jpg', type: 'image/jpeg', bytes });
      assets.add({ id: 'broken', name: 'broken.jpg', type: 'image/jpeg', bytes: bytes.slice(0, 9) });
    });
  });
  await changeProduct(seller.page, 'JAR', { images: ['asset:jar'] });
  await changeProduct(seller.page, 'WAX', { images: ['asset:broken'] });
  await publish(seller.page);
  const { page } = await visit('shop/');
  const sizeOf = (selector) =>
    page.locator(selector).evaluate((img) => img.decode().then(() => [img.naturalWidth, img.naturalHeight]));
  expect(await sizeOf('.card:has-text("Heather honey") img')).toEqual([720, 540]);

  const address = await page.locator('.card:has-text("Heather honey") img').evaluate(({ src }) => src);
  const isStored = async (url) =>
    Boolean(navigator.serviceWorker.controller?.scriptURL.endsWith('offline.js') && (await caches.match(url)));
  await expect.poll(() => page.evaluate(isStored, address)).toBe(true);
  isHostDown = true;
  onTestFinished(() => void (isHostDown = false));
  await followLink(page, 'Heather honey');
  expect(await sizeOf('#gallery img')).toEqual([720, 540]);

  isHostDown = false;
  await page.reload();
  expect(await sizeOf('#gallery img')).toEqual([1200, 900]);
});

test('the seller scans a request, drops what is sold out and replies; the site pays only its own account', async () => {
  const seller = await openHoneyShop();
  const { page, context } = await visit('shop/');
  const items = [
    { sku: 'COMB', quantity: 1 },
    { sku: 'WAX', quantity: 1, measure: '0.5' },
  ];
  const link = await page.evaluate(async (wish) => (await window.shop.requestOrder(wish)).link, { items, ...BUYER });
  await changeProduct(seller.page, 'COMB', { status: 'archived' });

  await seller.page.goto(`${visit.site.url}#/manage/online/receive`);
  await seller.page.getByLabel('Message or link').fill(link.slice(0, -20));
  await button(seller.page, 'Open request').click();
  await seller.page.getByText('This order request is cut short').waitFor();
  camera.show(qrCode(link));
  await button(seller.page, 'Scan its code').click();
  await seller.page.getByText('is no longer for sale. It is left out.').waitFor();
  await button(seller.page, 'Accept the rest for €12.00').click();
  const reply = (await seller.page.getByLabel('The reply').inputValue()).split('\n').at(-1);
  await expectAccessible(seller.page);

  await page.goto(reply);
  await shopIsReady(page);
  expect(await decoded(await page.evaluate(pixelsOfCode, 'Payment code'))).toContain(`${IBAN}\nEUR12.00`);
  expect(await textOf(page)).toContain(`Comb ${MARKUP} is left out. The total was €17.00, and is €12.00.`);
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await button(page, 'Copy: IBAN').click();
  await page.getByText('Copied.').waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('DE89 3704 0044 0532 0130 00');
  await expectAccessible(page);

  // The seller changes account and publishes, but the host still has the old site.
  await seller.page.evaluate(() => window.shop.updateSettings({ payTo: { iban: 'NL91ABNA0417164300' } }));
  await seller.page.getByText('Publish again, and then send the reply.').waitFor();
  await seller.page.evaluate(() => window.shop.publish().then(String));
  await page.goto((await seller.page.getByLabel('The reply').inputValue()).split('\n').at(-1));
  await page.getByText('Ask before you pay').waitFor();
  expect(await page.locator('svg.qr').count()).toBe(0);
  await page.goto(reply.slice(0, -9));
  await page.getByText('This reply is cut short').waitFor();
});

test('the code that publishes is stored once the web shop is on, and then publishes and previews offline', async () => {
  const { page } = await visit('#/manage/settings');
  const storedCode = () =>
    page.evaluate(async () => {
      const { scope } = await navigator.serviceWorker.ready;
      const stored = await (await caches.open(`vitrine-release ${scope}`)).keys();
      return stored.flatMap(({ url }) => url.match(/OnlinePage(?=-.*js)|site-code/) ?? []).sort();
    });
  expect(await storedCode()).toEqual([]);
  await page.evaluate(() => window.shop.updateSettings({ features: ['online'] }));
  await expect.poll(storedCode).toEqual(['OnlinePage', 'site-code']);
  await page.evaluate(() => (location.hash = '#/'));
  await page.getByText('The shop is stored on this device').waitFor();
  isHostDown = true;
  onTestFinished(() => void (isHostDown = false));
  await goOffline(page);

  await page.evaluate(() => (location.hash = '#/manage/online'));
  await page.getByLabel('Web address').fill('shop.example');
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Publish').click()]);
  const paths = unzipInto(folder, readFileSync(await download.path()));
  expect(paths).toEqual(expect.arrayContaining(['index.html', 'static/site.js', expect.stringMatching(/^pictures/)]));
  await follow(page, button(page, 'Preview'));
  expect(await textOf(page)).toContain('Canvas Tote');
});

test('on the app’s own origin, the site touches neither the app’s data nor its service worker', async () => {
  const { page, newTab } = await openHoneyShop();
  await page.goto(`${visit.site.url}#/manage/products/edit/WAX`);
  const address = await page.getByRole('link', { name: 'View on your site' }).getAttribute('href');
  const appState = () =>
    page.evaluate(async () => ({
      worker: (await navigator.serviceWorker.ready).active.scriptURL,
      databases: await indexedDB.databases(),
      caches: (await caches.keys()).filter((name) => !name.startsWith('shop ')),
      stored: Object.entries(localStorage)
        .filter(([key]) => !key.startsWith('shop '))
        .sort(),
    }));
  const before = await appState();
  const site = await newTab(address.slice(visit.site.url.length));
  await button(site, 'Add to cart').click();
  await site.waitForFunction(() => navigator.serviceWorker.controller?.scriptURL.endsWith('/shop/offline.js'));
  expect(await appState()).toEqual(before);
  await page.reload();
  await shopIsReady(page);
  expect(await page.evaluate(() => navigator.serviceWorker.controller.scriptURL)).toBe(before.worker);
});

test('`vitrine publish` builds a site from a backup, `vitrine serve` shows it, and the shop takes its orders', async () => {
  const run = (...words) => promisify(execFile)(process.execPath, words);
  const [scratch, { page }] = [newFolder(), await visit()];
  onTestFinished(() => rmSync(scratch, { recursive: true }));
  const backup = join(scratch, 'shop.vitrine');
  writeFileSync(
    backup,
    Buffer.from(
      await page.evaluate(async () => [...new Uint8Array(await (await window.shop.exportBackup()).arrayBuffer())]),
    ),
  );
  await run('--import', 'tsx', 'src/tooling/site/bundle-command.ts');
  const vitrine = (...words) => run('src/cli/vitrine.js', ...words);

  await expect(vitrine('publish', backup, scratch)).rejects.toThrow('holds other files');
  await expect(vitrine('publish', 'package.json', join(scratch, 'none'))).rejects.toThrow(/backup/);
  expect(readdirSync(scratch)).toEqual(['shop.vitrine']);
  rmSync(folder, { recursive: true });
  expect((await vitrine('publish', backup, folder)).stdout).toContain('give its address with --url');
  writeFileSync(join(folder, 'products', 'removed.html'), '');
  await vitrine('publish', backup, folder, '--url', 'shop.example');
  expect(['sitemap.xml', 'products/removed.html'].map((path) => existsSync(join(folder, path)))).toEqual([true, false]);

  const server = spawn(process.execPath, ['src/cli/vitrine.js', 'serve', folder, '--port', '0']);
  onTestFinished(() => server.kill());
  const [url] = String(await once(server.stdout, 'data')).match(/http:\S+/);
  expect(await (await fetch(`${url}cart/`)).text()).toContain('<title>Your cart');

  const site = (await visit('shop/')).page;
  const link = await site.evaluate(async (wish) => (await window.shop.requestOrder(wish)).link, {
    items: [{ sku: 'CLTH-001', quantity: 1 }],
    ...BUYER,
  });
  expect(await page.evaluate(async (text) => (await window.shop.receiveOrder(text)).status, link)).toBe('pending');
});
