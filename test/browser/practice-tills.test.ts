import axe from 'axe-core';
import { expect, test } from 'vitest';
import { expectText, visitOffline } from './support/course.ts';
import { useBrowser } from './support/journey.ts';
import { button } from './support/shopper.ts';
import { PHONE } from './support/site.ts';

const visit = useBrowser();

test('a learner parts two practice tills and joins them again, offline, and no other shop changes', async () => {
  const { page } = await visitOffline(visit, '#/learn/21b', { viewport: PHONE });
  const tills = page.getByRole('group', { name: 'Two practice tills' });
  const [a, b] = ['Till A', 'Till B'].map((name) => tills.getByRole('group', { name }));
  const ordersBefore = await page.evaluate(async () => (await window.shop.orders()).length);

  await button(a, 'Sell one').click();
  await expectText(b).toMatch(/Mugs\s+1\s.*INV-000001/s);

  await button(tills, 'Disconnect').click();
  for (const till of [a, b]) await button(till, 'Sell one').click();
  await button(b, 'Raise price').click();
  await expectText(b).toMatch(/Mugs\s+0\s+Price\s+\$11.00\s+Unsent\s+2\s/);
  await expectText(a).toMatch(/Mugs\s+0\s+Price\s+\$10.00\s+Unsent\s+1\s/);
  await button(a, 'Sell one').click();
  await expectText(a.getByRole('alert')).toContain('Mug');

  await button(tills, 'Reconnect').click();
  for (const till of [a, b]) {
    await expectText(till).toMatch(/Mugs\s+-1\s+Price\s+\$11.00\s+Unsent\s+0\s.*INV-000002\s+INV-B-000001/s);
  }
  await expectText(tills).toContain('Mug is oversold by 1.');
  await page.evaluate(axe.source);
  const { violations } = await tills.evaluate((element) => window.axe.run(element));
  expect(violations.map(({ id }) => id)).toEqual([]);

  await button(b, 'Count 5').click();
  await expectText(a).toMatch(/Mugs\s+5\s/);
  await expectText(tills).not.toContain('Needs attention');
  await button(tills, 'Start again').click();
  await expectText(a).toMatch(/Mugs\s+2\s.*No invoices yet/s);
  expect(await page.evaluate(async () => (await window.shop.orders()).length)).toBe(ordersBefore);
});
