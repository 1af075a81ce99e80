import { expect, test } from 'vitest';
import { useBrowser } from './support/journey.ts';
import { field } from './support/office.ts';
import { addToCart, button, heading, open } from './support/shopper.ts';

const visit = useBrowser();

test('the badge and an open order follow what another tab saves', async () => {
  const { page, newTab } = await visit('#/', { serviceWorkers: 'block' });
  const other = await newTab('#/');
  await addToCart(page, 'HOME-010');
  await other.getByRole('link', { name: 'Cart, 1 item' }).waitFor();

  const items = [{ sku: 'HOME-010', quantity: 1 }];
  const address = { name: 'Sam Reed', line1: '1 Mill Lane', city: 'Hudson', country: 'US' };
  const request = { items, email: 'sam@example.com', address, payment: { method: 'wallet' } };
  const id = await page.evaluate(async (request) => (await window.shop.checkout(request)).id, request);
  await open(other, `#/manage/orders/${id}`);
  await heading(other, id).waitFor();
  expect(await other.getByText(/Credit note/).count()).toBe(0);
  await page.evaluate(async ([id, items]) => void (await window.shop.refund(id, items)), [id, items]);
  await other
    .getByText(/Credit note/)
    .first()
    .waitFor();
});

test('an open product follows another tab, and keeps what is being typed', async () => {
  const route = '#/manage/products/edit/HOME-001';
  const { page, newTab } = await visit(route, { serviceWorkers: 'block' });
  const other = await newTab(route);
  await field(other, 'Name').fill('Pouring Kettle');
  await page.evaluate(() =>
    window.shop.context.store.change(async ({ products }) => {
      const kettle = (await products.load(['HOME-001'])).get('HOME-001');
      kettle.reprice(kettle.price.times(2));
    }),
  );
  await other.locator('main header').getByText('$136.00').waitFor();

  await button(other, 'Save').click();
  await heading(page, 'Pouring Kettle').waitFor();
  await expect.poll(() => field(page, 'Price').inputValue()).toBe('136.00');
});

test('an open customer follows another tab', async () => {
  const { page, newTab } = await visit('#/', { serviceWorkers: 'block' });
  const id = await page.evaluate(async () => {
    const sale = { items: [{ sku: 'HOME-010', quantity: 1 }], channel: 'till', payment: { method: 'cash' } };
    return (await window.shop.checkout({ ...sale, email: 'sam@example.com' })).terms.customerId;
  });
  const other = await newTab(`#/manage/customers/${id}`);
  await heading(other, 'sam@example.com').waitFor();
  await page.evaluate(
    (id) =>
      window.shop.context.store.change(async ({ customers }) => {
        (await customers.get(id)).email = 'reed@example.com';
      }),
    id,
  );
  await heading(other, 'reed@example.com').waitFor();
});
