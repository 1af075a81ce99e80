import { expect, test } from 'vitest';
import { useBrowser } from './support/journey.ts';
import { card, expectMessage, field, fillIn, link, sell } from './support/office.ts';
import { agree, auditOf, ordersOf, seeText } from './support/seller.ts';
import { button, heading, open } from './support/shopper.ts';

const visit = useBrowser();
const start = (route) => visit(`#/manage/${route}`, { serviceWorkers: 'block' });
const [KETTLE, YOGA] = ['HOME-001', 'SPRT-030'];

test('a customer is given points and credit, and then erased, and the accounts still add up', async () => {
  const { page } = await start('settings');
  const orderId = await sell(page, [KETTLE, YOGA]); // 94.55
  await open(page, '#/manage/customers?q=reed');
  await seeText(page, 'Sample history:');
  await link(page, 'Sam Reed').click();

  await button(page, 'Add bonus points').click();
  await fillIn(page, { Points: '410', Reason: 'Regular' });
  await page.keyboard.press('Enter');
  await seeText(page, 'Earn 1,496 more to reach Gold');
  await button(page, 'Add credit').click();
  await fillIn(page, { Amount: '-5', Reason: 'Late parcel' });
  await page.keyboard.press('Enter');
  await expectMessage(field(page, 'Amount'), /negative/);
  await field(page, 'Amount').fill('5');
  await page.keyboard.press('Enter');

  await button(page, 'Take credit back').waitFor();
  await button(page, 'Erase personal details').click();
  await seeText(page, '$5.00 of store credit can no longer be spent');
  await agree(page, 'Erase for good');
  await heading(page, 'Erased customer').waitFor();
  await card(page, 'Subscriptions').getByText('Ended').waitFor();
  const order = (await ordersOf(page)).find(({ id }) => id === orderId);
  expect(JSON.stringify(order)).not.toMatch(/Reed|sam@|Mill Lane/);
  expect([order.totals.total.amount, await auditOf(page)]).toEqual(['94.55', []]);
});

test('the demo’s clock renews a subscription, and a cancelled one ends', async () => {
  const { page } = await start('subscriptions');
  await sell(page, [YOGA]);
  await seeText(page, '1 period paid');
  await button(page, 'To the next event').click();
  await seeText(page, '2 periods paid');
  await button(page, 'Cancel Morning Yoga Classes').click();
  await agree(page, 'Cancel subscription');
  await link(page, /Yoga.*Cancelled/).waitFor();
  await button(page, 'To the next event').click();
  await link(page, /Yoga.*Ended/).waitFor();
  expect(await ordersOf(page)).toHaveLength(2);
});

test('an automatic rule is made, counts its uses and is switched off', async () => {
  const { page } = await start('discounts');
  const discount = () =>
    page.evaluate(
      async (sku) => (await window.shop.quote({ items: [{ sku, quantity: 1 }] })).discount.toJSON().amount,
      KETTLE,
    );
  await button(page, 'Add discount').click();
  await page.getByRole('radio', { name: 'Automatically' }).check();
  await field(page, 'It takes off').selectOption('amount');
  await fillIn(page, {
    'Name on the receipt': 'Big basket',
    Amount: '5',
    'For a subtotal above': '50',
    'Uses in all': 'ten',
  });
  await button(page, 'Save discount').click();
  await expectMessage(field(page, 'Uses in all'), /whole number/);
  await field(page, 'Uses in all').fill('10');
  await button(page, 'Save discount').click();
  await seeText(page, '$5.00 off above $50.00');
  expect(await discount()).toBe('5.00');

  await sell(page, [KETTLE]);
  await page.getByRole('button', { name: /BIG BASKET.*1 of 10 used/ }).click();
  await page.getByLabel('Switched on').uncheck();
  await button(page, 'Save discount').click();
  await page.getByRole('button', { name: /BIG BASKET.*Off 1 of 10 used/ }).waitFor();
  expect(await discount()).toBe('0.00');
});

test('failures: the gateway declines, and an email that failed is retried and handed to the mail app', async () => {
  const { page } = await start('failures');
  await page.getByLabel('Email fails').check();
  await sell(page, [KETTLE]);
  await link(page, 'See failed messages').click();
  await button(page, 'Retry').click();
  await seeText(page, 'It failed again.');

  await link(page, 'Try a failure').click();
  await page.getByLabel('Email fails').uncheck();
  await page.getByRole('radio', { name: /^Declines/ }).check();
  await link(page, 'See failed messages').click();
  await button(page, 'Retry').click();
  await button(page, 'Outbox').click();
  expect(await link(page, 'Open in mail').getAttribute('href')).toMatch(/^mailto:sam@example.com\?subject=Thank%20you/);
  await expect(sell(page, [KETTLE])).rejects.toThrow(/declin/i);
});

test('channels are switched and routed, and push is asked for only after a tap', async () => {
  const { page } = await start('settings');
  await page.evaluate(() => {
    window.Notification = {
      permission: 'default',
      requestPermission: async () => (window.Notification.permission = 'granted'),
    };
  });
  await link(page, 'Which channels are told what').click();
  await page.getByRole('switch', { name: 'Email' }).uncheck();
  await page.getByLabel('Order placed by SMS').check();
  const routing = () => page.evaluate(async () => (await window.shop.settings()).routing['order-placed']);
  await expect.poll(routing, { timeout: 20_000 }).toContain('sms');
  expect(await page.evaluate(() => Notification.permission)).toBe('default');
  await button(page, 'Allow notifications').click();
  await seeText(page, 'Notifications are allowed');

  await sell(page, [KETTLE]);
  await button(page, 'Outbox').click();
  await link(page, 'Open in messages').waitFor();
  expect(await link(page, 'Open in mail').count()).toBe(0);
});
