import { expect } from 'vitest';
import { messageBeside } from './shopper.ts';

/** By the start of its label, which may go on with "(optional)". */
export const field = (scope, label) =>
  scope
    .getByLabel(new RegExp(`^\\s*${label.replace(/[()]/g, '\\$&')}\\s*(\\(optional\\))?\\s*$`))
    .and(scope.locator('[data-field]'));
export const link = (scope, name) => scope.getByRole('link', { name });
export const card = (page, name) => page.getByRole('region', { name, exact: true });

/** Opens one of the rows of the settings page. */
export const openFold = (page, title) => page.locator('summary').getByText(title, { exact: true }).click();

export async function fillIn(scope, values) {
  for (const [label, value] of Object.entries(values)) await field(scope, label).fill(value);
}

export const expectMessage = (input, message) =>
  expect.poll(() => messageBeside(input), { timeout: 20_000 }).toMatch(message);

export const productOf = (page, sku) =>
  page.evaluate(async (wanted) => {
    const product = (await window.shop.products()).find((one) => one.sku === wanted);
    return (
      product && {
        ...product.toJSON(),
        price: product.finalPrice().toJSON().amount,
        stock: await window.shop.stockOf(wanted),
      }
    );
  }, sku);

/** Buys one of each SKU as Sam Reed, and gives the order's id. */
export const sell = (page, skus, payment = { method: 'wallet' }) =>
  page.evaluate(async (request) => (await window.shop.checkout(request)).id, {
    items: skus.map((sku) => ({ sku, quantity: 1 })),
    email: 'sam@example.com',
    address: { name: 'Sam Reed', line1: '1 Mill Lane', city: 'Hudson' },
    payment,
  });
