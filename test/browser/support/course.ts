import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { button, thanks } from './shopper.ts';
import { goOffline } from './site.ts';

const LESSONS = new URL('../../../src/learn/lessons/', import.meta.url);

export function solutionOf(lesson) {
  const folder = readdirSync(LESSONS).find((name) => Number.parseInt(name, 10) === lesson);
  return readFileSync(new URL(`${folder}/solution.ts`, LESSONS), 'utf8');
}

export const editor = (page) => page.getByRole('textbox', { name: 'Code editor' });
export const results = (page) => page.getByRole('log', { name: 'Results' });

export async function write(page, code) {
  await editor(page).focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(code);
}

/** Presses Run, and gives the text of the results once the run is over. */
export async function run(page) {
  await button(page, 'Run').click();
  await page.getByRole('button', { name: 'Stop' }).waitFor({ state: 'hidden' });
  return results(page).innerText();
}

/** Opens the practice shop for the code that was last run, and gives the frame that it is in. */
export async function openPracticeShop(page) {
  await page.getByRole('button', { name: 'Try it in the shop' }).click();
  return page.getByRole('dialog').frameLocator('iframe').frameLocator('iframe');
}

export async function storeCourse(page) {
  await page.getByRole('button', { name: 'Store the whole course' }).click();
  await page.getByText('now work on this device with no network').waitFor();
}

/** Stores the course with its own button, cuts the network, and only then goes to `route`. */
export async function visitOffline(visit, route, options) {
  const visitor = await visit('#/learn', options);
  const { page } = visitor;
  await storeCourse(page);
  await goOffline(page);
  await page.goto(visit.site.url + route);
  return visitor;
}

export const expectText = (locator) => expect.poll(() => locator.innerText(), { timeout: 45_000 });

/** Buys a product through the practice shop's own pages, and waits for the order's page. */
export async function buy(shop, product, { method, details = {} }) {
  await shop.getByRole('searchbox', { name: 'Search products' }).fill(product);
  await shop.getByRole('main').getByRole('link', { name: product }).first().click();
  await shop.getByRole('button', { name: 'Add to cart' }).click();
  await shop.locator('a[href="#/cart"]').first().click();
  await shop.locator('a[href="#/checkout"]').first().click();
  const form = shop.getByRole('form', { name: 'Checkout' });
  await form.getByRole('radio', { name: method }).check();
  const address = { 'Full name': 'Robin Sample', 'Street address': '1 Mill Lane', 'Town or city': 'Salem' };
  for (const [label, text] of Object.entries({ Email: 'robin@example.com', ...address, ...details })) {
    await form.getByRole('textbox', { name: label }).fill(text);
  }
  await form.getByRole('button', { name: /^Pay/ }).click();
  await thanks(shop);
}
