import { expect, test } from 'vitest';
import { buy, expectText, openPracticeShop, run, solutionOf, visitOffline, write } from './support/course.ts';
import { useBrowser } from './support/journey.ts';

const visit = useBrowser();

async function plugIn(page, lesson) {
  await page.goto(`${visit.site.url}#/learn/${lesson}`);
  await page.waitForFunction((number) => document.title.startsWith(`${number}.`), lesson);
  await write(page, solutionOf(lesson));
  expect(await run(page)).toContain('Solved.');
  const shop = await openPracticeShop(page);
  const xray = shop.getByRole('complementary', { name: 'X-ray' });
  const leave = () => page.getByRole('button', { name: 'Back to my code' }).click();
  return { shop, order: shop.getByRole('main'), xray, leave };
}

test('offline, the voucher from lesson 4 pays for an order, and the X-ray shows its class and its source', async () => {
  const { page, foreignRequests } = await visitOffline(visit, '#/learn');
  const demoOrders = () => page.evaluate(async () => (await window.shop.orders()).length);
  const before = await demoOrders();
  const { shop, order, xray } = await plugIn(page, 4);

  await buy(shop, 'Stoneware Mug', { method: 'Voucher', details: { 'Voucher code': 'spring100' } });
  // 22.00, with 8% tax and 5.99 shipping.
  await expectText(order).toMatch(/Voucher, \$29\.75/);
  await xray.getByRole('button', { name: /calls VoucherPayment\.charge/ }).click();
  await expectText(xray).toContain('const worth = VOUCHERS.get(this.#code);');
  await xray.getByRole('button', { name: /calls CartCheckout\.pay/ }).click();
  await expectText(xray).toContain('pay(form: CartPayment)');

  expect([await demoOrders(), foreignRequests]).toEqual([before, []]);
});

test('offline, a product kind, an order processor and a channel each work at the checkout', async () => {
  const { page } = await visitOffline(visit, '#/learn');

  const rental = await plugIn(page, 3);
  await buy(rental.shop, 'Tent for the weekend', { method: 'Wallet' });
  // Three days at 12.00.
  await expectText(rental.order).toMatch(/Subtotal\s+\$36\.00/);
  await expectText(rental.xray).toContain('RentalProduct');
  await rental.leave();

  const preOrder = await plugIn(page, 5);
  await buy(preOrder.shop, 'The Winter Garden', { method: 'Wallet' });
  await expectText(preOrder.order).toContain('The Winter Garden ships in March');
  await expectText(preOrder.xray).toContain('PreOrderProcessor.fulfil');
  await preOrder.leave();

  const chat = await plugIn(page, 9);
  await buy(chat.shop, 'Stoneware Mug', { method: 'Wallet' });
  await expectText(page.getByRole('log', { name: 'Printed by your code' })).toMatch(/\[staff room\].*ORD-/);
  await expectText(chat.xray).toContain('ChatChannel.send');
});
