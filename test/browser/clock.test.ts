import { expect, test } from 'vitest';
import { card } from '../support/shops.ts';
import { useBrowser } from './support/journey.ts';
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
