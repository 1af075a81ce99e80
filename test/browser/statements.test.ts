import { expect, test } from 'vitest';
import { useBrowser } from './support/journey.ts';
import { button, open } from './support/shopper.ts';

const visit = useBrowser();

test('a long statement is shown a page at a time, newest first', async () => {
  const { page } = await visit();
  const id = await page.evaluate(async () => {
    const { shop } = window;
    const { terms } = await shop.checkout({
      items: [{ sku: 'ELEC-002', quantity: 1 }],
      email: 'sam@example.com',
      channel: 'till',
      payment: { method: 'cash' },
    });
    await shop.context.store.change(async ({ customers, now }) => {
      const { points } = await customers.get(terms.customerId);
      for (let stamp = 1; stamp <= 24; stamp++) points.earn(1, `Stamp ${stamp}`, now);
    });
    return terms.customerId;
  });
  await open(page, `#/manage/customers/${id}`);
  await page.getByText('Points statement').click();
  const entries = page.locator('details', { hasText: 'Points statement' }).getByRole('listitem');
  expect([await entries.count(), await entries.first().innerText()]).toEqual([20, expect.stringContaining('Stamp 24')]);

  await button(page, 'Show older entries').click();
  await expect.poll(() => entries.count()).toBe(25);
  expect(await entries.last().innerText()).toContain('Earned on ORD-');
  expect(await button(page, 'Show older entries').count()).toBe(0);
});
