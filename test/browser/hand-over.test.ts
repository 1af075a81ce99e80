import { expect, test } from 'vitest';
import { useBrowser } from './support/journey.ts';
import { field, fillIn, link } from './support/office.ts';
import { agree } from './support/seller.ts';
import { addToCart, button, heading, open, thanks } from './support/shopper.ts';
import { shopIsReady } from './support/site.ts';
import { tour } from './support/tour.ts';

const visit = useBrowser();

/** Every planted detail has this in it. */
const MARK = /zq\w*/gi;

/** Gives the id of an order by a customer whose every detail is marked. */
async function startShopWithCustomer(page) {
  await Promise.all([
    page.waitForEvent('load'),
    page.evaluate(() => void window.shop.startOwnShop({ name: 'Stall', shipping: 'per-unit' })),
  ]);
  await shopIsReady(page);
  return page.evaluate(async () => {
    await window.shop.importCatalog(new File(['sku,name,price\nMUG,Mug,10.00'], 'products.csv'));
    await window.shop.addDiscount({ code: 'ZQCODE', percentage: '5' });
    const address = { name: 'Zqregular', line1: '1 Zqstreet', city: 'Zqtown' };
    const items = [{ sku: 'MUG', quantity: 1 }];
    return (await window.shop.checkout({ items, address, email: 'zqregular@example.com', payment: { method: 'cash' } }))
      .id;
  });
}

async function typeCheckout(page, who) {
  await addToCart(page, 'MUG');
  await open(page, '#/checkout');
  await page.getByText('Ship to me').click();
  await fillIn(page, {
    Email: `${who}@example.com`,
    'Full name': who,
    'Street address': `2 ${who}`,
    'Town or city': who,
  });
}

/** The marks in all that a page shows, holds in a field or keeps for a reload. Order ids are random, so are left out. */
async function marksOn(page) {
  const everything = await page.evaluate(() => {
    const typed = [...document.querySelectorAll('input, textarea')].map(({ value }) => value);
    const drafts = Object.values(sessionStorage)
      .join()
      .replace(/"visit":"\w*"/g, '');
    return [document.title, document.body.textContent, ...typed, drafts].join(' ');
  });
  return everything.replace(/[A-Z]+-\w+/g, '').match(MARK) ?? [];
}

test('after a hand-over in a shop that had no PIN, no screen holds anything of those before', async () => {
  const { page, newTab } = await visit();
  const regularsOrder = await startShopWithCustomer(page);

  await open(page, '#/account');
  await page.getByText('Ask the seller to open yours.').waitFor();
  await open(page, `#/order/${regularsOrder}`);
  await heading(page, 'This order is private').waitFor();

  // One guest buys, and another gives up at the checkout in a second tab.
  await typeCheckout(page, 'zqbuyer');
  await page.getByRole('button', { name: /^Pay / }).click();
  await thanks(page);
  const guestsOrder = (await page.evaluate(() => window.shop.orders().then((all) => all.map(({ id }) => id)))).at(-1);
  const otherTab = await newTab();
  await typeCheckout(otherTab, 'zqleaver');
  await fillIn(otherTab, { 'Discount code': 'ZQCODE' });
  await button(otherTab, 'Apply').click();
  await button(otherTab, 'Remove code ZQCODE').waitFor();
  expect(await marksOn(otherTab)).toContain('zqleaver');

  await page.bringToFront();
  await open(page, '#/?q=zqsearch');
  await open(page, '#/manage/customers?q=zqregular');
  await open(page, `#/manage/orders/${guestsOrder}`);
  await page.locator('textarea, [name=note]').first().fill('zqnote');
  await button(page, 'Hand to a customer').click();
  await fillIn(page, { 'New PIN': '2468', 'The same again': '2468' });
  await button(page, 'Lock and hand over').click();
  await page.getByText('The back office is locked.').first().waitFor();
  await heading(otherTab, 'Your cart is empty').waitFor();
  expect(await marksOn(otherTab)).toEqual([]);

  await page.goBack();
  await page.waitForURL(/#\/manage\/customers$/);
  await page.goBack();
  await page.waitForURL(/#\/$/);

  // News of an earlier order comes after the hand-over.
  await page.evaluate((id) => window.shop.refund(id, [{ sku: 'MUG', quantity: 1 }]), regularsOrder);
  await addToCart(page, 'MUG');
  const start = ['', 'cart', 'checkout', 'account', 'inbox', 'manage', 'manage/customers', `order/${guestsOrder}`];
  for await (const route of tour(page, { start: start.map((path) => `#/${path}`) })) {
    expect([route, await marksOn(page)]).toEqual([route, []]);
  }
  await open(page, '#/inbox');
  await page.getByText('No messages yet').waitFor();
  expect(await page.evaluate(() => window.shop.shopping.cart.totalQuantity)).toBe(1);

  // The seller comes back, and opens the regular's account for them.
  await open(page, '#/manage/customers');
  await field(page, 'PIN').fill('2468');
  await button(page, 'Unlock').click();
  await link(page, 'Zqregular').click();
  await button(page, 'Open their account').click();
  await heading(page, 'Hello, Zqregular').waitFor();
  expect((await marksOn(page)).join()).not.toMatch(/buyer|leaver|note/);
});

test('a shopper cancels an unpaid transfer, and clears their details', async () => {
  const { page } = await visit();
  await startShopWithCustomer(page);
  await typeCheckout(page, 'zqbuyer');
  await page.getByRole('button', { name: /^Pay / }).click();
  await button(page, 'Cancel this order').click();
  await agree(page, 'Cancel the order');
  await page.getByText('Cancelled', { exact: true }).first().waitFor();

  await open(page, '#/account');
  await button(page, 'Finish and clear my details').click();
  await page.getByRole('dialog').waitFor();
  await page.goBack();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await page.goForward();
  await button(page, 'Finish and clear my details').click();
  await agree(page, 'Clear them');
  await page.waitForURL(/#\/$/);
  await open(page, '#/account');
  await page.getByText('No orders yet').waitFor();
});
