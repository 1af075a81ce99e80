import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { launchOptions } from './support/chromium.ts';
import { nextRelease } from './support/releases.ts';
import { addToCart, button, chooseMethod, fillInCheckout, heading, open, pay, thanks } from './support/shopper.ts';
import { BASE_PATH, confine, DIST, serveSite, shopIsReady, staticFiles } from './support/site.ts';

let browser, site, next, context, answer;

beforeAll(async () => {
  next = nextRelease();
  [browser, site] = await Promise.all([
    chromium.launch(launchOptions()),
    serveSite((request, response) => answer(request, response)),
  ]);
});
beforeEach(async () => {
  answer = staticFiles(DIST, BASE_PATH);
  context = await browser.newContext({ locale: 'en-US' });
  context.setDefaultTimeout(90_000);
  await confine(context, site.origin);
});
afterEach(() => context.close());
afterAll(async () => {
  await browser?.close();
  site?.close();
  next?.remove();
});

async function openTab() {
  const page = await context.newPage();
  await page.goto(site.url);
  await page.getByText('The shop is stored on this device').waitFor();
  return page;
}

/** Makes the browser look for a release, and gives the state in which the new worker's install ends. */
const lookForRelease = (page) =>
  page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing ?? registration.waiting;
    while (worker.state === 'installing') await new Promise((done) => worker.addEventListener('statechange', done));
    return worker.state;
  });

const releaseOf = (page) => page.evaluate(() => document.documentElement.dataset.release ?? 'first');
const oldScriptsKept = (page) =>
  page.evaluate(async () => {
    const stored = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()));
    return stored.flat().filter(({ url }) => /assets\/(?!next-).*\.js$/.test(url)).length;
  });
const hostGoesDown = () => (answer = (request) => request.destroy());

async function takeUpdate(page) {
  await Promise.all([page.waitForEvent('load'), button(page, 'Update now').click()]);
  await shopIsReady(page);
}

test('a release waits for the sale to end and for a tap, and an old tab keeps its files', async () => {
  const [selling, other] = [await openTab(), await openTab()];
  await addToCart(selling, 'CLTH-001');
  await fillInCheckout(selling);
  answer = next.serve;
  expect(await lookForRelease(selling)).toBe('installed');
  await button(other, 'Update now').waitFor();
  expect(await button(selling, 'Update now').count()).toBe(0);

  hostGoesDown();
  await takeUpdate(other);
  expect(await releaseOf(other)).toBe('next');
  await other.getByText('The shop is stored on this device').waitFor();

  // The old tab has yet to load the order and account pages, and the host no longer has them.
  await chooseMethod(selling, 'Cash');
  await pay(selling, '$47.03');
  await thanks(selling);
  await open(selling, '#/account');
  await heading(selling, 'Your account').waitFor();
  expect(await releaseOf(selling)).toBe('first');
  expect(await oldScriptsKept(selling)).toBeGreaterThan(0);

  await other.close();
  await takeUpdate(selling);
  expect(await releaseOf(selling)).toBe('next');
  await expect.poll(() => oldScriptsKept(selling)).toBe(0);
});

test('a broken release is refused, the old one stays whole, and the mended one is taken', async () => {
  const page = await openTab();
  const html = { 'content-type': 'text/html' };
  const faults = [
    [/index\.html/, (response) => response.writeHead(200, html).end(next.page.replaceAll('next-', ''))],
    [/next-CheckoutPage.*\.js/, (response) => response.writeHead(404).end()],
    [/next-CheckoutPage.*\.js/, (response) => response.writeHead(200, html).end(next.page)],
    [
      /next-CheckoutPage.*\.js/,
      (response) => response.writeHead(200, { 'content-type': 'text/javascript' }).end('import'),
    ],
  ];
  for (const [file, fail] of faults) {
    answer = (request, response) => (file.test(request.url) ? fail(response) : next.serve(request, response));
    expect(await lookForRelease(page)).toBe('redundant');
  }
  expect(await button(page, 'Update now').count()).toBe(0);

  hostGoesDown();
  await page.reload();
  await shopIsReady(page);
  await addToCart(page, 'CLTH-001');
  await fillInCheckout(page);
  await chooseMethod(page, 'Cash');
  await pay(page, '$47.03');
  await thanks(page);
  expect(await releaseOf(page)).toBe('first');

  answer = next.serve;
  expect(await lookForRelease(page)).toBe('installed');
  await takeUpdate(page);
  expect(await releaseOf(page)).toBe('next');
});

test('a first release that cannot be stored says so, and is stored on the next visit', async () => {
  const whole = answer;
  answer = (request, response) =>
    /CheckoutPage.*\.js/.test(request.url) ? response.writeHead(404).end() : whole(request, response);
  const page = await context.newPage();
  await page.goto(site.url);
  await page.getByText('The offline copy could not be stored.').waitFor();

  answer = whole;
  await page.reload();
  await page.getByText('The shop is stored on this device').waitFor();
  expect(await button(page, 'Update now').count()).toBe(0);
});

test('a first visit whose network fails before storing has begun says so too', async () => {
  const whole = answer;
  answer = (request, response) => (/service-worker/.test(request.url) ? response.destroy() : whole(request, response));
  const page = await context.newPage();
  await page.goto(site.url);
  await expect.poll(() => page.getByText('The offline copy could not be stored.').count()).toBe(1);
});

const deleteCaches = (page) =>
  page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));

test('files that another page has deleted are stored again, and until then the footer does not claim them', async () => {
  const page = await openTab();
  const whole = answer;
  hostGoesDown();
  await deleteCaches(page);
  await page.evaluate(() => dispatchEvent(new Event('focus')));
  await page.getByText('The offline copy could not be stored.').waitFor();

  answer = whole;
  await page.reload();
  await page.getByText('The shop is stored on this device').waitFor();
  hostGoesDown();
  await page.goto(`${site.url}?again#/manage/till`);
  await page.getByRole('group', { name: 'Products' }).waitFor();
});

test('a wrong answer that the HTTP cache holds does not block the next try', async () => {
  // Routing requests turns the HTTP cache off. No name resolves in this browser, so nothing can leave it.
  await context.unrouteAll();
  const whole = answer;
  const forAYear = { 'content-type': 'text/html', 'cache-control': 'max-age=31536000, immutable' };
  answer = (request, response) =>
    /CheckoutPage.*\.js/.test(request.url)
      ? response.writeHead(200, forAYear).end(next.page)
      : whole(request, response);
  const page = await context.newPage();
  await page.goto(site.url);
  await page.getByText('The offline copy could not be stored.').waitFor();

  answer = whole;
  await page.reload();
  await page.getByText('The shop is stored on this device').waitFor();
});
