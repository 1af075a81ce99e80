import { expect, test } from 'vitest';
import { useBrowser } from './support/journey.ts';
import { agree, auditOf, dialog, seeText } from './support/seller.ts';
import { button, heading, invoice, messageBeside, open } from './support/shopper.ts';
import { PHONE } from './support/site.ts';

const visit = useBrowser();
const MUG = 'HOME-010'; // 22.00

/** Places an order for three mugs, 80.27 with tax and shipping, and opens it. */
async function openNewOrder(page, method) {
  const address = { name: 'Sam Reed', line1: '1 Mill Lane', city: 'Hudson', country: 'US' };
  const request = { items: [{ sku: MUG, quantity: 3 }], email: 'sam@example.com', address, payment: { method } };
  const id = await page.evaluate(async (request) => (await window.shop.checkout(request)).id, request);
  await open(page, `#/manage/orders/${id}`);
  await heading(page, id).waitFor();
}

const stockOf = (page) => page.evaluate((sku) => window.shop.stockOf(sku), MUG);
const start = async (route) => (await visit(route, { viewport: PHONE, serviceWorkers: 'block' })).page;

test('a transfer is settled, the address corrected, the parcel shipped, and one mug refunded', async () => {
  const page = await start('#/');
  await openNewOrder(page, 'bank-transfer');
  await button(page, 'Mark payment received').click();
  await agree(page, 'It has arrived');

  await button(page, 'Correct address').click();
  await page.getByLabel('Town or city').fill('');
  await button(page, 'Save address').click();
  await expect.poll(() => messageBeside(page.getByLabel('Town or city'))).toMatch(/^Enter the/);
  await page.getByLabel('Town or city').fill('Albany');
  await button(page, 'Save address').click();

  await button(page, 'Ship').click();
  await dialog(page, 'Ship this order')
    .getByText(/Albany/)
    .waitFor();
  await page.getByLabel('Tracking number').fill('1Z 999');
  await button(page, 'Mark as shipped').click();
  await seeText(page, 'Shipped, tracking number 1Z 999');
  expect(await page.getByRole('button', { name: /Cancel order|Correct address/ }).count()).toBe(0);

  await page.getByLabel('Note').fill('<b>Rang</b> about a chip');
  await button(page, 'Add note').click();
  await page.getByRole('list', { name: 'Timeline' }).getByText('<b>Rang</b> about a chip').waitFor();

  const before = await stockOf(page);
  await button(page, 'Refund').click();
  await button(dialog(page, 'Refund'), 'Refund').click();
  await seeText(page, 'Choose something to refund.');
  await page.getByRole('button', { name: /^One more/ }).click();
  await page.getByLabel('Reason').fill('Chipped');
  await button(page, 'Refund $23.76').click();
  await page.getByRole('link', { name: /^Credit note CN-/ }).click();
  expect(await page.getByRole('article').innerText()).toMatch(/Total refunded\s+\$23\.76[^]*Reason: Chipped/);
  expect(await stockOf(page)).toBe(before + 1);

  await page.goBack();
  await page.getByRole('link', { name: 'Receipt' }).click();
  expect(await invoice(page).innerText()).not.toContain('about a chip');
  expect(await auditOf(page)).toEqual([]);
});

test('cancelling asks first, and gives back the stock and any money', async () => {
  const page = await start('#/');
  const before = await stockOf(page);
  await openNewOrder(page, 'bank-transfer');
  await button(page, 'Cancel order').click();
  await agree(page, 'Keep it');
  expect(await stockOf(page)).toBe(before - 3);
  await button(page, 'Cancel order').click();
  await agree(page, 'Cancel the order');
  await seeText(page, 'Cancelled, because it was not paid');

  await openNewOrder(page, 'wallet');
  await button(page, 'Cancel order').click();
  await seeText(page, '$80.27 is refunded');
  await agree(page, 'Cancel the order');
  await seeText(page, 'Cancelled and refunded');
  expect(await stockOf(page)).toBe(before);
  expect(await auditOf(page)).toEqual([]);
});

test('the list is searched, filtered and paged, and Back keeps its place', async () => {
  const page = await start('#/manage/orders');
  const rows = page.getByRole('list', { name: 'Orders' }).getByRole('link');
  await rows.first().waitFor();
  const newest = await rows.first().innerText();
  await page.getByRole('link', { name: 'Next' }).click();
  await expect.poll(() => rows.first().innerText()).not.toBe(newest);

  await rows.nth(15).scrollIntoViewIfNeeded();
  const [link, top] = [await rows.nth(15).getAttribute('href'), await page.evaluate(() => scrollY)];
  await rows.nth(15).dispatchEvent('click');
  await heading(page, /^ORD-/).waitFor();
  await page.goBack();
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(top);
  expect([top > 0, await rows.nth(15).getAttribute('href')]).toEqual([true, link]);

  await button(page, 'Awaiting payment').click();
  await expect.poll(() => rows.count()).toBe(1);
  await button(page, 'All').click();
  await page.getByRole('searchbox').fill('INV-000007');
  await expect.poll(() => rows.allInnerTexts()).toEqual([expect.stringContaining('INV-000007')]);
  await button(page, 'Dates').click();
  await page.getByLabel('To', { exact: true }).fill('2020-01-01');
  await seeText(page, 'No orders match');

  await open(page, '#/manage/orders/ORD-NONE');
  await heading(page, 'There is no such order').waitFor();
});
