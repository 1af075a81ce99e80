import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import { expect, test } from 'vitest';
import { useBrowser } from './support/journey.ts';
import { goOffline, PHONE } from './support/site.ts';

const visit = useBrowser();

/** The minified production build, with the network cut before the X-ray's code was ever asked for. */
async function openXray(options = {}) {
  const { page } = await visit('#/product/ELEC-002', options);
  await goOffline(page);
  await page.getByRole('switch', { name: 'X-ray' }).click();
  const xray = page.getByRole('complementary', { name: 'X-ray' });
  await xray.getByText('Now do something in the shop').waitFor();
  return { page, xray };
}

const stepsIn = (xray) => xray.getByRole('list', { name: 'Calls, in order' }).locator('.step');
const step = (xray, words) => stepsIn(xray).filter({ hasText: words }).first();
const goTo = (page, route) => page.evaluate((hash) => (location.hash = hash), route);

async function addRadio(page) {
  await goTo(page, '#/product/ELEC-002');
  await page.getByRole('button', { name: 'Add to cart' }).first().click();
  await page.waitForFunction(() => !window.shop.shopping.cart.isEmpty);
}

async function pay(page, method, fields = {}) {
  await addRadio(page);
  await goTo(page, '#/checkout');
  const form = page.getByRole('form', { name: 'Checkout' });
  await form.getByRole('radio', { name: method }).first().check();
  const buyer = { Email: 'buyer@example.com', 'Full name': 'Sample Buyer' };
  const address = { 'Street address': '1 Sample Street', 'Town or city': 'Springfield' };
  for (const [name, text] of Object.entries({ ...buyer, ...address, ...fields })) {
    await form.getByRole('textbox', { name }).fill(text);
  }
  await form.getByRole('button', { name: /^Pay / }).click();
  await page.waitForURL(/#\/order\//);
}

/** `Class.method` for each arrow that is drawn. */
const arrowsIn = async (xray) => (await stepsIn(xray).allTextContents()).map((words) => / (\w+\.\w+)/.exec(words)?.[1]);

async function savedSvg(page, within) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    within.getByRole('button', { name: 'Save as SVG' }).click(),
  ]);
  const svg = readFileSync(await download.path(), 'utf8');
  const root = await page.evaluate(
    (text) => new DOMParser().parseFromString(text, 'image/svg+xml').documentElement.outerHTML,
    svg,
  );
  expect(root).toMatch(/^<svg/);
  expect(root).not.toMatch(/parsererror|var\(--/);
  return svg;
}

async function violationsIn(page, selector) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(
    (within) => window.axe.run(within, { rules: { 'label-content-name-mismatch': { enabled: true } } }),
    selector,
  );
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

test('adding to the cart shows real class names, and steps through the real source and state', async () => {
  const { page, xray } = await openXray();
  await addRadio(page);
  await step(xray, 'AddToCart calls ShoppingCart.add(PhysicalProduct(ELEC-002), 1,').click();
  expect(await stepsIn(xray).count()).toBe(12);

  const details = xray.getByRole('region', { name: 'This step' });
  const marked = details.locator('[aria-current="location"]');
  const file = readFileSync('src/domain/cart/shopping-cart.ts', 'utf8').split('\n');
  await expect.poll(() => marked.textContent()).toContain('add(product');
  expect((await marked.textContent()).trim()).toBe(file[(await marked.getAttribute('data-line')) - 1].trim());
  expect(await details.getByRole('row', { name: '#lines' }).innerText()).toMatch(/\(none\)[^]*quantity: 1/);

  await xray.getByRole('button', { name: 'Step forward' }).click();
  await expect.poll(() => marked.textContent()).toContain('lineId(');
  await xray.getByRole('button', { name: 'Step back' }).click();
  await expect.poll(() => marked.textContent()).toContain('add(product');

  await xray.getByRole('button', { name: 'calls inside CartHistory.perform' }).click();
  expect(await stepsIn(xray).count()).toBeGreaterThan(12);
  expect(await violationsIn(page, 'aside')).toEqual([]);
});

test('a card payment differs from a cash one at the dispatch, and its number appears nowhere', async () => {
  const { page, xray } = await openXray();
  const number = '5555 5555 5555 4444';
  await pay(page, /^Card/, { 'Card number': number, Expiry: '12/39', 'Security code': '9173', 'Flat, suite': number });
  await step(xray, 'calls CardPayment.charge').click();
  const byCard = await arrowsIn(xray);
  expect(await xray.locator('dl').innerText()).toMatch(/PaymentMethod\.charge[^]*CardPayment[^]*CardPayment/);

  await stepsIn(xray).first().click();
  for (const name of ['form:', 'address:', 'payment:', /^0:/]) await xray.locator('summary', { hasText: name }).click();
  await expect.poll(() => xray.innerText()).toMatch(/number: ••••[^]*cvc: ••••/);
  await xray.getByLabel('Level of detail').selectOption('Every call');
  await expect.poll(() => stepsIn(xray).count()).toBeGreaterThan(200);
  const svg = await savedSvg(page, xray);
  expect(svg).toContain('CardPayment');
  expect(`${svg} ${await xray.textContent()}`).not.toMatch(/5555.?5555|'9173'/);

  await pay(page, /^Cash/);
  await step(xray, 'calls CashPayment.charge').waitFor();
  expect(byCard).toHaveLength(12);
  expect(await arrowsIn(xray)).toEqual(byCard.map((arrow) => arrow.replace('CardPayment', 'CashPayment')));
  expect(await page.evaluate(() => window.shop.audit())).toEqual({ problems: [] });
});

test('on a phone, the inspector follows the live cart, and a practice copy reacts or refuses by itself', async () => {
  const { page, xray } = await openXray({ viewport: PHONE, colorScheme: 'dark' });
  await xray.getByRole('button', { name: 'Objects' }).click();
  await xray.getByText('Map(0 items)').waitFor();
  await xray.getByRole('button', { name: 'Fold away' }).click();
  await addRadio(page);
  await xray.getByRole('button', { name: 'Show' }).click();
  await xray.getByText('Map(1 item)').waitFor();
  expect(await xray.locator('ol strong').allInnerTexts()).toEqual(['ShoppingCart', 'Observable', 'Object']);

  await xray.getByRole('button', { name: 'Make a practice copy' }).click();
  const view = xray.getByRole('group', { name: 'A view of the copy' });
  await xray.getByRole('button', { name: 'Call it' }).click();
  await view.getByText('× 3').waitFor();
  await xray.getByLabel('quantity: number').fill('-1');
  await xray.getByRole('button', { name: 'Call it' }).click();
  await xray.getByText('Refused. InvalidValue').waitFor();
  expect(await view.innerText()).toContain('× 3');
  expect(await page.evaluate(() => window.shop.shopping.cart.totalQuantity)).toBe(1);
  expect(await violationsIn(page, 'aside')).toEqual([]);
});

test('locking the shop takes the traces away and asks for the PIN', async () => {
  const { page, xray } = await openXray();
  await addRadio(page);
  await step(xray, 'calls ShoppingCart.add').waitFor();

  // As when another tab sets a PIN.
  await page.evaluate(() =>
    window.shop.context.store.change(({ documents }) =>
      documents.set({ id: 'pin' }, { salt: 's', hash: 'h', turn: 't' }),
    ),
  );
  await xray.getByLabel('PIN').waitFor();
  expect(await xray.textContent()).not.toContain('ShoppingCart');
});

test('a class diagram works offline: it opens the source by click or key, reads as text and saves as SVG', async () => {
  const { page } = await visit();
  await goOffline(page);
  await goTo(page, '#/learn/diagrams');
  await page.getByRole('navigation', { name: 'Diagrams' }).getByRole('link', { name: 'Payments' }).click();

  await page.getByRole('button', { name: 'CardPayment, class' }).click();
  await page.getByRole('dialog', { name: 'card-payment.ts' }).getByRole('button', { name: 'Close' }).click();
  await page.getByRole('button', { name: 'CashPayment, class' }).press('Enter');
  const marked = page.getByRole('dialog').locator('[aria-current="location"]');
  await expect.poll(() => marked.textContent()).toContain('class CashPayment implements PaymentMethod');
  await page.keyboard.press('Escape');

  await page.getByText('This diagram in words').click();
  await page.getByText('CashPayment is a class. It implements PaymentMethod.').waitFor();
  expect(await savedSvg(page, page)).toContain('>CardPayment</text>');
  expect(await violationsIn(page, 'figure')).toEqual([]);
});
