import { expect, test } from 'vitest';
import { useBrowser } from './support/journey.ts';
import { auditOf, figuresIn, ordersOf, seeText } from './support/seller.ts';
import { button, messageBeside, open } from './support/shopper.ts';

const visit = useBrowser();

test('two tabs give the demo one history, which can be read by keyboard, for any days', async () => {
  const { page, newTab } = await visit('#/', { serviceWorkers: 'block' });
  const other = await newTab('#/');
  expect(await ordersOf(page)).toEqual([]);
  await Promise.all([open(page, '#/manage/reports'), open(other, '#/manage/orders')]);
  await Promise.all([page, other].map((tab) => seeText(tab, 'Sample history:')));
  expect(await auditOf(page)).toEqual([]);
  await seeText(page, 'came from simulated payments');

  const chart = page.getByRole('slider', { name: 'Net takings for each day' });
  await chart.press('End');
  expect(await chart.getAttribute('aria-valuetext')).toMatch(/\$0\.00 from 0 sales$/);
  await chart.press('ArrowLeft');
  expect(await chart.getAttribute('aria-valuetext')).toMatch(/from [1-9] sales$/);

  await page.getByRole('button', { name: /^Days:/ }).click();
  await page.getByLabel('First day').fill('2199-01-01');
  await button(page, 'Show report').click();
  await expect.poll(() => messageBeside(page.getByLabel('Last day'))).toMatch(/cannot come before/);
  await page.getByLabel('First day').fill('2000-01-01');
  await button(page, 'Show report').click();
  await page.getByRole('slider', { name: 'Net takings for each year' }).waitFor();

  const invoiced = (await ordersOf(page)).filter(({ invoice }) => invoice);
  expect((await figuresIn(page.locator('[data-report-range] dl'))).Sales).toBe(String(invoiced.length));

  await page.getByRole('button', { name: /^Table.*Takings by day/ }).click();
  await button(page, 'Next').click();
  await seeText(page, '32 to 60 of 60');

  await open(page, '#/manage/reports?from=soon');
  await seeText(page, '"soon" is not a date.');
});
