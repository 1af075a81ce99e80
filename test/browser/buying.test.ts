import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { useBrowser } from './support/journey.ts';
import * as shopper from './support/shopper.ts';

const { addToCart, button, chooseMethod, fillInCheckout, invoice, messageBeside, open, pay, thanks, totals } = shopper;
const visit = useBrowser();

/** A tote at 38.00, with 8% tax and 5.99 shipping. */
const TOTE = { Subtotal: '$38.00', 'Tax at 8%': '$3.04', Shipping: '$5.99', Total: '$47.03' };
const stockOfTotes = (page) => page.evaluate(() => window.shop.stockOf('CLTH-001'));
const statuses = (page) => page.evaluate(async () => (await window.shop.orders()).map(({ status }) => status));

async function atCheckout() {
  const { page } = await visit();
  await addToCart(page, 'CLTH-001');
  await fillInCheckout(page);
  return page;
}

test('every method pays for an order', async () => {
  const { page } = await visit();
  const methods = [
    { label: 'Card', before: () => button(page, 'Succeeds').click(), shows: 'Card ending 4242 (simulated)' },
    { label: 'PayPal', after: () => button(page, 'Approve').click(), shows: 'PayPal (simulated)' },
    { label: 'Wallet', shows: 'Wallet (simulated)' },
    { label: 'Crypto', after: () => button(page, 'Simulate its arrival').click(), shows: 'Crypto (simulated)' },
    { label: 'Cash', before: () => page.getByLabel('Amount handed over').fill('50'), shows: /Change\s+\$2\.97/ },
    { label: 'Card reader', shows: /Card reader\s+\$47\.03/ },
  ];
  for (const [index, { label, before, after, shows }] of methods.entries()) {
    await addToCart(page, 'CLTH-001');
    await fillInCheckout(page);
    await chooseMethod(page, label);
    await before?.();
    await pay(page, '$47.03');
    await after?.();
    const text = await invoice(page).innerText();
    expect(text).toContain(`INV-00000${index + 1}`);
    expect(text).toMatch(shows);
    expect(await totals(page)).toEqual(TOTE);
  }

  await addToCart(page, 'CLTH-001');
  await fillInCheckout(page);
  await chooseMethod(page, 'Bank transfer');
  await page.getByRole('radio', { name: 'Collect in person' }).check();
  await pay(page, '$41.04');
  await page.getByRole('heading', { name: 'Waiting for payment' }).waitFor();
  expect(await invoice(page).count()).toBe(0);
  expect(await stockOfTotes(page)).toBe(42 - 7);
  expect(await page.evaluate(() => window.shop.audit())).toEqual({ problems: [] });
});

test('a failed payment keeps the cart and the form, and a double tap then pays once', async () => {
  const page = await atCheckout();
  await button(page, 'Is declined').click();
  await pay(page, '$47.03');
  await page.getByRole('alert').getByText('The card was declined').waitFor();
  await chooseMethod(page, 'PayPal');
  await pay(page, '$47.03');
  await button(page, 'Cancel payment').click();
  await page.getByRole('alert').getByText('The PayPal payment was cancelled.').waitFor();
  expect(await stockOfTotes(page)).toBe(42);

  await chooseMethod(page, 'Wallet');
  await button(page, 'Pay $47.03').evaluate((pay) => [pay.click(), pay.click()]);
  await thanks(page);
  expect(await statuses(page)).toEqual(['cancelled', 'cancelled', 'paid']);
});

test('errors sit beside their fields, and what was typed outlives a trip to the cart', async () => {
  const { page } = await visit();
  await addToCart(page, 'CLTH-001');
  await open(page, '#/checkout');
  await page.getByLabel('Email').fill('sam@');
  await pay(page, '$47.03');
  await expect.poll(() => messageBeside(page.getByLabel('Email'))).toContain('is not an email address');
  expect(await messageBeside(page.getByLabel('Town or city'))).toBe('Enter the town or city.');
  expect(await page.evaluate(() => document.activeElement.name)).toBe('email');

  await fillInCheckout(page);
  await page.getByRole('link', { name: 'Back to the cart' }).click();
  await page.getByRole('link', { name: 'Check out' }).click();
  await page.getByLabel('Card number').fill('4242 4242 4242 4241');
  await pay(page, '$47.03');
  await expect.poll(() => messageBeside(page.getByLabel('Card number'))).toContain('not a valid card number');
  expect(await statuses(page)).toEqual([]);
});

test('a purchase by keyboard alone', async () => {
  const { page } = await visit();
  const { keyboard } = page;
  async function tabTo(target) {
    await target.waitFor();
    for (let presses = 0; !(await target.evaluate((it) => it === document.activeElement)); presses++) {
      expect(presses).toBeLessThan(80);
      await keyboard.press('Tab');
    }
  }
  const press = (target) => tabTo(target).then(() => keyboard.press('Enter'));
  const type = (target, text) => tabTo(target).then(() => keyboard.type(text));

  await type(page.getByRole('searchbox'), 'tote\n');
  await expect.poll(async () => (await shopper.productNames(page))[0]).toBe('Canvas Tote');
  await press(page.getByRole('link', { name: 'Canvas Tote' }));
  await tabTo(page.getByRole('radio', { name: 'Moss' }));
  await keyboard.press('ArrowRight');
  await page.getByText('CLTH-002').waitFor();
  await press(button(page, 'Add to cart'));
  await page.getByRole('status').getByText('Added Canvas Tote, Natural to your cart.').waitFor();
  await press(page.getByRole('link', { name: 'Cart, 1 item' }));
  await press(page.getByRole('link', { name: 'Check out' }));
  await type(page.getByLabel('Email'), 'sam@example.com');
  await type(page.getByLabel('Full name'), 'Sam Reed');
  await type(page.getByLabel('Street address'), '1 Mill Lane');
  await type(page.getByLabel('Town or city'), 'Hudson');
  await type(page.getByLabel('Card number'), '4242424242424242');
  await type(page.getByLabel('Expiry'), '12/39');
  await type(page.getByLabel('Security code'), '123\n');
  await thanks(page);
  expect(await invoice(page).innerText()).toContain('Canvas Tote, Natural');
});

test('a download needs no address, gives the real file five times, and the inbox hears of the order', async () => {
  const { page } = await visit();
  await addToCart(page, 'BOOK-051');
  await open(page, '#/checkout');
  await page.getByLabel('Email').fill('sam@example.com');
  await chooseMethod(page, 'Wallet');
  await pay(page, '$3.15');

  for (const left of [4, 3, 2, 1, 0]) {
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      button(page, 'Download Weekly Planner').click(),
    ]);
    expect(readFileSync(await download.path())).toEqual(
      readFileSync(`public/demo/downloads/${download.suggestedFilename()}`),
    );
    await page.getByText(`${left} of 5 downloads left`).waitFor();
  }
  await button(page, 'Download Weekly Planner').click({ force: true });
  await page.getByLabel('Message').getByText('All 5 downloads of Weekly Planner have been used.').waitFor();

  await page.getByRole('link', { name: 'Inbox, 1 unread' }).click();
  await page.getByRole('link', { name: 'View the order' }).waitFor();
  await page.getByRole('link', { name: 'Inbox', exact: true }).waitFor();
});

test('a file that cannot be fetched costs none of the five downloads', async () => {
  const { page } = await visit('#/', { serviceWorkers: 'block' });
  const order = { items: [{ sku: 'BOOK-051', quantity: 1 }], email: 'sam@example.com', payment: { method: 'cash' } };
  await open(page, `#/order/${await page.evaluate(async (order) => (await window.shop.checkout(order)).id, order)}`);
  const remaining = () => page.evaluate(async () => (await window.shop.orders())[0].progress.grants[0].remaining);

  const noNetwork = (route) => route.abort();
  const appInPlaceOfFile = (route) => route.fulfill({ contentType: 'text/html', body: '<!doctype html>' });
  for (const fail of [noNetwork, appInPlaceOfFile]) {
    await page.route('**/weekly-planner.pdf', fail, { times: 1 });
    await button(page, 'Download Weekly Planner').click();
    await page.getByLabel('Message').getByText('weekly-planner.pdf could not be fetched.').waitFor();
    await button(page, 'Dismiss').click();
    expect(await remaining()).toBe(5);
  }

  await Promise.all([page.waitForEvent('download'), button(page, 'Download Weekly Planner').click()]);
  expect(await remaining()).toBe(4);
});

test('only the invoice prints, and after a refund the credit note does', async () => {
  const page = await atCheckout();
  await chooseMethod(page, 'Cash');
  await pay(page, '$47.03');
  await thanks(page);
  async function printed() {
    await page.emulateMedia({ media: 'print' });
    const text = await page.locator('body').innerText();
    await page.emulateMedia({ media: 'screen' });
    return text;
  }
  expect(await printed()).toBe(await invoice(page).innerText());

  await page.evaluate(async () =>
    window.shop.refund((await window.shop.orders())[0].id, [{ sku: 'CLTH-001', quantity: 1 }]),
  );
  await button(page, 'Credit note CN-000001').click();
  expect(await printed()).toMatch(/Credit note CN-000001[^]*Total refunded\s+\$41\.04/);
});

test('the quantity that was typed is the one added, and a double tap removes one line', async () => {
  const { page } = await visit('#/product/CLTH-014');
  const inCart = () => page.evaluate(() => window.shop.shopping.cart.toJSON().items.map(({ quantity }) => quantity));
  const quantity = page.getByRole('textbox', { name: /^Quantity of/ });
  await quantity.fill('0');
  await button(page, 'Add to cart').click();
  await page.getByRole('alert').getByText('The quantity must be a whole number, 1 or more.').waitFor();
  await quantity.fill('２');
  await page.locator('fieldset label:not(.gone):has(input:not(:checked))').first().click();
  await page.getByText('CLTH-014', { exact: true }).waitFor({ state: 'detached' });
  await button(page, 'Add to cart').click();
  await expect.poll(inCart).toEqual([2]);

  await addToCart(page, 'CLTH-001');
  await addToCart(page, 'HOME-001');
  await open(page, '#/cart');
  const removeButtons = page.getByRole('button', { name: /^Remove / });
  await removeButtons.first().hover();
  await page.mouse.down();
  await page.mouse.up();
  await expect.poll(() => removeButtons.count()).toBe(2);
  await removeButtons.first().hover();
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  await page
    .getByRole('button', { name: /^One more/ })
    .last()
    .click();
  await expect.poll(inCart).toEqual([1, 2]);
});
