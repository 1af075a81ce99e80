import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { ADDRESS, card } from '../support/shops.ts';
import { CHROMIUM_ARGS, chromiumPath } from './support/chromium.ts';
import { installFaults } from './support/faults.ts';
import { useBrowser } from './support/journey.ts';
import { confine, shopIsReady } from './support/site.ts';

const visit = useBrowser();
const SALE = {
  items: [{ sku: 'CLTH-001', quantity: 1 }],
  email: 'buyer@example.com',
  address: ADDRESS,
  payment: card(),
};

/** What a reopened shop holds, once it has caught up. */
const books = (page) =>
  page.evaluate(async () => {
    const { shop } = window;
    await shop.catchUp();
    const orders = await shop.orders();
    const gateway = await shop.context.store.read((all) => all.gateway.all());
    return {
      paid: orders.filter(({ invoice }) => invoice).length,
      unfinished: orders.filter(({ isUnfinished }) => isUnfinished).length,
      refunds: orders.flatMap(({ refunds }) => refunds).length,
      charges: gateway.filter(({ result }) => result.status === 'success').length,
      paidBack: gateway.filter(({ result }) => result.status === 'refunded').length,
      stock: await shop.stockOf('CLTH-001'),
      messages: (await shop.mailboxes.messages('guest')).filter(({ subject }) => !subject.includes('failed')).length,
      problems: (await shop.audit()).problems,
    };
  });

/**
 * Closes a tab inside each writing transaction of a task in turn, and returns how each figure had moved when the shop
 * was reopened. The first three transactions are the saga's: its own, the gateway's, and its own again.
 */
async function closeAtEachStep({ prepare = async () => undefined, task }) {
  const { page: first, context, newTab } = await visit('#/cart', { serviceWorkers: 'block' });
  await first.close();
  await context.addInitScript(installFaults);
  const outcomes = [];
  let page = await newTab('#/cart');
  for (const step of [1, 2, 3, 4]) {
    const argument = await prepare(page);
    const before = await books(page);
    await page.evaluate((countdown) => window.faults.strike('hang', countdown), step);
    await page.evaluate(task, argument);
    await page.waitForFunction(() => window.faults.hasStruck);
    await page.close();

    page = await newTab('#/cart');
    await expect.poll(async () => (await books(page)).unfinished).toBe(0);
    const { problems, unfinished, ...after } = await books(page);
    expect(problems).toEqual([]);
    const moved = Object.entries(after).map(([figure, value]) => [figure, value - before[figure]]);
    outcomes.push(Object.fromEntries(moved.filter(([, change]) => change !== 0)));
  }
  return outcomes;
}

test('a checkout whose tab closes is undone until the gateway has the money, and complete from then on', async () => {
  const outcomes = await closeAtEachStep({
    prepare: async () => SALE,
    task: (sale) => void window.shop.checkout(sale),
  });
  const complete = { paid: 1, charges: 1, stock: -1, messages: 1 };
  expect(outcomes).toEqual([{}, {}, complete, complete]);
});

test('a refund whose tab closes has either not begun, or is completed', async () => {
  const outcomes = await closeAtEachStep({
    prepare: (page) => page.evaluate(async (sale) => (await window.shop.checkout(sale)).id, SALE),
    task: (id) => void window.shop.refund(id, [{ sku: 'CLTH-001', quantity: 1 }], { restock: true }),
  });
  const complete = { refunds: 1, paidBack: 1, stock: 1, messages: 1 };
  expect(outcomes).toEqual([{}, complete, complete, complete]);
});

test('a renewal whose tab closes is billed exactly once', async () => {
  const plan = { ...SALE, items: [{ sku: 'SPRT-030', quantity: 1 }], idempotencyKey: 'subscribe once' };
  const outcomes = await closeAtEachStep({
    prepare: (page) => page.evaluate(async (sale) => void (await window.shop.checkout(sale)), plan),
    task: async () => {
      const { shop, faults } = window;
      faults.postpone();
      await shop.context.store.change((all) => all.moveClock(all.daysAhead + 31));
      void shop.catchUp();
    },
  });
  expect(outcomes).toEqual(Array(4).fill({ paid: 1, charges: 1, messages: 1 }));
});

test('a live tab keeps its order while another tab starts up', async () => {
  const { page, newTab } = await visit('#/cart');
  const other = await newTab('#/cart');
  await page.evaluate(async (sale) => {
    const { paymentMethods } = await window.shop.salesContext();
    const cash = paymentMethods.create('cash');
    const charge = (request) => new Promise((resolve) => (window.handOver = () => resolve(cash.charge(request))));
    paymentMethods.register('cash', { label: 'Cash', create: () => ({ displayName: 'Cash', charge }) });
    window.sale = window.shop.checkout({ ...sale, payment: { method: 'cash' } });
  }, SALE);
  await page.waitForFunction(() => window.handOver);
  await other.reload();
  await shopIsReady(other);
  expect((await books(other)).unfinished).toBe(1);
  expect(await page.evaluate(async () => (window.handOver(), (await window.sale).status))).toBe('paid');
});

/** A browser of this test's own, on a profile that outlives it. */
async function startBrowser(profile) {
  const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const args = [...CHROMIUM_ARGS, ...sandbox, '--headless', '--no-first-run', '--remote-debugging-port=0'];
  const child = spawn(chromiumPath(), [...args, `--user-data-dir=${profile}`], {
    detached: true,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const exited = once(child, 'exit');
  const kill = async () => {
    // The browser leads its own process group, so this ends its storage and renderer processes in the same instant.
    if (child.exitCode === null && child.signalCode === null)
      process.kill(process.platform === 'win32' ? child.pid : -child.pid, 'SIGKILL');
    await exited;
  };
  onTestFinished(kill);
  const endpoint = await new Promise((resolve, reject) => {
    let log = '';
    child.stderr.on('data', (chunk) => (log += chunk).match(/ws:\/\/\S+\s/) && resolve(log.match(/ws:\/\/\S+/)[0]));
    exited.then(() => reject(new Error(`The browser did not start:\n${log}`)));
  });
  const [context] = (await chromium.connectOverCDP(endpoint)).contexts();
  await confine(context, visit.site.origin);
  const page = await context.newPage();
  await page.goto(`${visit.site.url}#/cart`);
  await shopIsReady(page);
  return { page, kill };
}

test('after the browser is killed mid-sale, every sale that was confirmed is there, and none is half done', async () => {
  const profile = mkdtempSync(join(tmpdir(), 'vitrine-'));
  onTestFinished(() => rmSync(profile, { recursive: true, force: true, maxRetries: 5 }));
  const confirmed = [];
  let browser = await startBrowser(profile);

  for (const lateness of [0, 15, 40]) {
    const wanted = confirmed.length + 3;
    const enough = new Promise((resolve) => {
      browser.page.on(
        'console',
        (line) => line.text().startsWith('ORD-') && confirmed.push(line.text()) === wanted && resolve(),
      );
    });
    await browser.page.evaluate(
      (sale) => {
        const sell = async () => console.log((await window.shop.checkout(sale)).id);
        void Array.from({ length: 500 }).reduce((earlier) => earlier.then(sell), Promise.resolve());
      },
      { ...SALE, items: [{ sku: 'ELEC-006', quantity: 1 }] },
    );
    await enough;
    await new Promise((resolve) => setTimeout(resolve, lateness));
    await browser.kill();

    browser = await startBrowser(profile);
    const invoiced = await browser.page.evaluate(async () =>
      (await window.shop.orders()).filter(({ invoice }) => invoice).map(({ id }) => id),
    );
    expect(invoiced).toEqual(expect.arrayContaining(confirmed));
    expect(await books(browser.page)).toMatchObject({ unfinished: 0, charges: invoiced.length, problems: [] });
  }
});
