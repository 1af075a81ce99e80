import { expect, test } from 'vitest';
import { sell, twoDevices } from '../merging/support.ts';
import { meet } from '../simulation/devices/device.ts';
import { giveCustomer, items } from '../support/shops.ts';
import { useBrowser } from './support/journey.ts';
import { button, heading } from './support/shopper.ts';
import { PHONE } from './support/site.ts';

const visit = useBrowser();
const SAM = { email: 'sam@example.com' };

/** The snapshot of a shop in which two devices have clashed in every way. */
async function afterADayApart() {
  const [a, b] = await twoDevices(async (shop) => {
    await giveCustomer(shop, { ...SAM, credit: '15.00' });
    await shop.addDiscount({ code: 'ONCE', amount: '2.00', maxUses: 1 });
    await shop.addProduct({ sku: 'LID', name: 'Lid', price: '2.00' });
  });
  const order = await sell(a, { MUG: 1 });
  await meet(a, b);
  for (const device of [a, b]) {
    await sell(device, { VASE: 1 }, { code: 'ONCE' });
    await sell(device, { MUG: 1 }, { ...SAM, payment: { method: 'store-credit' } });
    await device.shop.refund(order.id, items({ MUG: 1 }));
    await device.shop.addProduct({ sku: 'BOWL', name: 'Bowl', price: '8.00' });
  }
  await a.shop.addProduct({ sku: 'SET', name: 'Set', type: 'bundle', bundleItems: items({ MUG: 2, LID: 1 }) });
  await b.shop.context.store.change(({ products }) => products.remove(['LID']));
  await meet(a, b);
  const parts = [];
  for await (const part of (await (await a.journal()).snapshot()).parts) parts.push(part);
  return { covers: {}, parts };
}

test('each item that needs attention leads to the page that settles it', async () => {
  const { page } = await visit('#/manage', { viewport: PHONE });
  await page.evaluate(() => void window.shop.startOwnShop({ name: 'Stall' }));
  await page.waitForFunction(() => window.shop?.kind === 'own');
  await page.evaluate(
    async (snapshot) => {
      await window.shop.share();
      await (await window.shop.context.journal()).takeSnapshot(snapshot);
    },
    await afterADayApart(),
  );
  const kinds = () =>
    expect.poll(() => page.evaluate(async () => (await window.shop.attention()).map(({ kind }) => kind)));
  await kinds().toEqual(['repeated', 'oversold', 'overspent', 'overused', 'contradicted', 'contradicted']);

  const openList = () => page.goto(`${visit.site.url}#/manage/devices`);
  async function follow(label, title) {
    await openList();
    await page.getByRole('link', { name: label, exact: true }).click();
    await heading(page, title).waitFor();
  }

  await follow('Count it', 'Vase');
  await page.getByLabel('Quantity on the shelf').fill('0');
  await button(page, 'Save count').click();

  await follow('Open the customer', 'sam@example.com');
  await button(page, 'Add credit').click();
  await page.getByRole('dialog').getByLabel('Amount').fill('5');
  await page.getByRole('dialog').getByLabel('Reason').fill('Paid at the stall');
  await button(page.getByRole('dialog'), 'Add credit').click();

  await follow('Mend it', 'Set');
  await button(page, 'Take out LID').click();
  await button(page, 'Save').click();
  await kinds().toEqual(['repeated', 'overused', 'contradicted']);

  await follow('Open the order', /INV-000001|ORD-/);
  await follow('Open discounts', 'Discounts');
  await follow('Check it', 'Bowl');
  await openList();
  await button(page, 'Mark as seen').first().click();
  await kinds().toEqual(['overused', 'contradicted']);
  expect(await page.evaluate(() => window.shop.audit())).toEqual({ problems: [] });
});
