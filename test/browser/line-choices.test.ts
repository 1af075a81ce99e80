import { expect, test } from 'vitest';
import { useBrowser } from './support/journey.ts';
import { button, fillInCheckout, open, pay, thanks } from './support/shopper.ts';
import { PHONE, shopIsReady } from './support/site.ts';

const visit = useBrowser();

async function cafe() {
  const { page } = await visit('#/', { viewport: PHONE });
  await page.evaluate(async () => {
    const { shop } = window;
    await shop.updateSettings({ pricesIncludeTax: true, cashRounding: '0.05', features: ['modifiers', 'exchanges'] });
    const milks = [{ name: 'Whole' }, { name: 'Oat', price: '0.40' }];
    await shop.addModifierSet({ name: 'Milk', min: 1, max: 1, choices: milks });
    await shop.addModifierSet({ name: 'Extras', choices: [{ name: 'Syrup', price: '0.33' }] });
    await shop.addProduct({ sku: 'CAFE-001', name: 'Latte', price: '3.20', modifiers: ['Milk', 'Extras'] });
    await shop.addProduct({ sku: 'CAFE-002', name: 'Beans', price: '28.90', soldBy: 'kg', stock: 5 });
  });
  return page;
}

const add = (page, price = '') => button(page, `Add to cart ${price}`.trim()).click();

test('a shopper picks modifiers and a weight, and each is a line of its own from the cart to the order', async () => {
  const page = await cafe();
  await open(page, '#/product/CAFE-001');
  await page.getByRole('radio', { name: 'Whole' }).waitFor();
  await add(page);
  await page.getByRole('group', { name: /^Milk/ }).getByText('Choose 1 from Milk.').waitFor();
  await page.getByRole('radio', { name: 'Whole' }).check();
  await add(page, '$3.20');
  await page.getByRole('link', { name: 'Cart, 1 item' }).waitFor();
  await page.getByRole('radio', { name: /^Oat/ }).check();
  await page.getByRole('checkbox', { name: /^Syrup/ }).check();
  await add(page, '$3.93');
  await page.getByRole('link', { name: 'Cart, 2 items' }).waitFor();

  await open(page, '#/product/CAFE-002');
  const measure = page.getByLabel('How much, in kg');
  await measure.fill('0.2555');
  await add(page);
  await page.getByText('at most three decimals').waitFor();
  expect(await measure.inputValue()).toBe('0.2555');
  await measure.fill('0,255');
  await add(page, '$7.37');
  await page.getByRole('link', { name: 'Cart, 3 items' }).click();

  await page.reload();
  await shopIsReady(page);
  await page.getByRole('button', { name: /^One more.*Oat, Syrup/ }).click();
  await page.getByRole('link', { name: 'Cart, 4 items' }).waitFor();
  await fillInCheckout(page);
  await button(page, 'Succeeds').click();
  // 3.20 + 2 × 3.93 + 7.37, and shipping of 5.99 with 1.50 for each of three further units.
  await pay(page, '$28.92');
  await thanks(page);
  expect(await page.evaluate(() => window.shop.stockOf('CAFE-002'))).toBe(4.745);
});

test('an order shows its choices, tip, rounding and exchange, and is refunded by line', async () => {
  const page = await cafe();
  const id = await page.evaluate(async () => {
    const atTill = { channel: 'till', payment: { method: 'cash' } };
    const latte = (milk, note) => ({ sku: 'CAFE-001', quantity: 1, modifiers: [milk], note });
    const first = await window.shop.checkout({ ...atTill, items: [latte('Whole')] });
    const items = [latte('Oat', 'Extra hot'), latte('Whole'), { sku: 'CAFE-002', quantity: 1, measure: '0.255' }];
    const exchange = { orderId: first.id, lines: [{ line: 0, quantity: 1 }] };
    return (await window.shop.checkout({ ...atTill, items, exchange, tip: '1' })).id;
  });
  await open(page, `#/manage/orders/${id}`);
  await page.getByRole('heading', { name: 'In exchange for' }).waitFor();
  // 3.60 + 3.20 + 7.37 + 1.00 − 3.20 is 11.97.
  expect(await page.locator('main').innerText()).toMatch(
    /Oat \(\+\$0\.40\)\s+“Extra hot”[^]*0\.255 kg × \$28\.90\/kg[^]*Tip\s+\+\$1\.00[^]*rounding\s+−\$0\.02\s+Collected\s+\$11\.95/,
  );

  await button(page, 'Refund').click();
  await page.getByRole('button', { name: /^One more.*Beans/ }).click();
  await page.getByText('Back to Cash (rounded from $7.37)').waitFor();
  await button(page, 'Refund $7.37').click();
  await page.getByRole('link', { name: /^Credit note/ }).click();
  await page
    .getByRole('article', { name: /^Credit note/ })
    .getByText('0.255 kg')
    .waitFor();
  expect(await page.evaluate(() => window.shop.audit())).toEqual({ problems: [] });
});
