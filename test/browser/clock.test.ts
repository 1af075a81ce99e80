import { expect, test } from 'vitest';
import { card } from '../support/shops.ts';
import { useBrowser } from './support/journey.ts';
import { ordersOf, seeText } from './support/seller.ts';
import { button } from './support/shopper.ts';
import { shopIsReady } from './support/site.ts';

const visit = useBrowser();

test("no renewal is doubled when the device's clock jumps either way, or changes for summer", async () => {
  const { page, context } = await visit('#/cart', { timezoneId: 'America/New_York', serviceWorkers: 'block' });

  /** Reopens the shop at that time, and returns the periods that have been billed. */
  async function periodsBilledAt(time) {
    await context.clock.setFixedTime(new Date(time));
    await page.reload();
    await shopIsReady(page);
    return page.evaluate(async () => {
      await window.shop.catchUp();
      const renewals = (await window.shop.orders()).filter(({ terms }) => terms.channel === 'renewal');
      return renewals.map(({ terms }) => terms.key.split('/')[1]);
    });
  }

  await periodsBilledAt('2027-02-14T12:00:00-05:00');
  const plan = { items: [{ sku: 'SPRT-030', quantity: 1 }], email: 'buyer@example.com', payment: card() };
  await page.evaluate(async (sale) => void (await window.shop.checkout(sale)), plan);

  // New York's clocks go forward at two in the morning of 14 March 2027, which is the first due day.
  expect(await periodsBilledAt('2027-03-13T23:59:00-05:00')).toEqual([]);
  expect(await periodsBilledAt('2027-03-14T01:59:00-05:00')).toEqual(['2027-03-14']);
  expect(await periodsBilledAt('2027-03-14T03:01:00-04:00')).toEqual(['2027-03-14']);
  expect(await periodsBilledAt('2027-01-01T12:00:00-05:00')).toEqual(['2027-03-14']);
  expect(await periodsBilledAt('2027-04-14T00:01:00-04:00')).toEqual(['2027-03-14', '2027-04-14']);
  expect(await periodsBilledAt('2027-03-14T12:00:00-04:00')).toEqual(['2027-03-14', '2027-04-14']);
  expect(await page.evaluate(() => window.shop.audit())).toEqual({ problems: [] });
});

test('a seller’s own shop opens on a doubtful day, and bills only once the seller confirms it', async () => {
  const { page, context } = await visit('#/cart', { serviceWorkers: 'block' });
  await context.clock.setFixedTime(new Date('2027-02-14T12:00:00Z'));
  const start = () => void window.shop.startOwnShop({ name: 'Club', simulatedPayments: true });
  await Promise.all([page.waitForEvent('load'), page.evaluate(start)]);
  await shopIsReady(page);
  await page.evaluate(async (payment) => {
    await window.shop.importCatalog(new File(['sku,name,type,price\nCLUB,Club,subscription,10'], 'plans.csv'));
    await window.shop.checkout({ items: [{ sku: 'CLUB', quantity: 1 }], email: 'buyer@example.com', payment });
  }, card());

  await context.clock.setFixedTime(new Date('2027-05-20T12:00:00Z'));
  await page.reload();
  await seeText(page, 'Is today May 20, 2027?');
  await page.evaluate(() => window.shop.catchUp());
  expect(await ordersOf(page)).toHaveLength(1);

  await button(page, 'Yes, the date is right').click();
  await expect.poll(async () => (await ordersOf(page)).length, { timeout: 20_000 }).toBe(4);
  expect(await button(page, 'Yes, the date is right').count()).toBe(0);
});
