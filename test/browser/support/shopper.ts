import { expect } from 'vitest';

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const heading = (page, name) => page.getByRole('heading', { level: 1, name });
export const invoice = (page) => page.getByRole('article', { name: /^Invoice/ });
export const productNames = (page) => page.locator('main li :is(h2, h3)').allInnerTexts();
export const open = (page, route) => page.evaluate((hash) => void (location.hash = hash), route);

/** The sums on the page as `{ Subtotal: '$38.00', … }`. */
export const totals = (page) =>
  page
    .locator('.totals > div')
    .evaluateAll((rows) => Object.fromEntries(rows.map((row) => [...row.children].map((cell) => cell.textContent))));

/** The error or hint that a screen reader gives with a field. */
export const messageBeside = (field) =>
  field.evaluate((input) => document.getElementById(input.getAttribute('aria-describedby')?.split(' ')[0])?.innerText);

export async function addToCart(page, sku) {
  const before = await page.evaluate(() => window.shop.shopping.cart.totalQuantity);
  await open(page, `#/product/${encodeURIComponent(sku)}`);
  await page.getByText(sku, { exact: true }).waitFor();
  await button(page, 'Add to cart').click();
  await expect.poll(() => page.evaluate(() => window.shop.shopping.cart.totalQuantity)).toBe(before + 1);
}

export async function fillInCheckout(page) {
  await open(page, '#/checkout');
  await page.getByLabel('Email').fill('sam@example.com');
  await page.getByLabel('Full name').fill('Sam Reed');
  await page.getByLabel('Street address').fill('1 Mill Lane');
  await page.getByLabel('Town or city').fill('Hudson');
}

export const chooseMethod = (page, label) => page.getByRole('radio', { name: new RegExp(`^${label}( Sim|$)`) }).check();
export const pay = (page, total) => button(page, `Pay ${total}`).click();
export const thanks = (page) => heading(page, /^Thank you/).waitFor();
