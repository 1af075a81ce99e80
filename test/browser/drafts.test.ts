import { expect, test } from 'vitest';
import { useBrowser } from './support/journey.ts';
import { field, fillIn, link } from './support/office.ts';
import { addToCart, button, fillInCheckout, heading, open } from './support/shopper.ts';
import { PHONE, shopIsReady } from './support/site.ts';

const visit = useBrowser();
const expectValue = (page, label, value) =>
  expect.poll(() => field(page, label).inputValue(), { timeout: 20_000 }).toBe(value);

async function reload(page) {
  await page.reload();
  await shopIsReady(page);
}

test('a dialog keeps its draft through Escape, Back and a reload, until it is saved or started again', async () => {
  const { page } = await visit('#/manage');
  await link(page, 'Discounts').click();
  const openDialog = () => button(page, 'Add discount').click();
  await openDialog();
  await field(page, 'It takes off').selectOption('amount');
  await fillIn(page, { Code: 'SPRING', Amount: '4' });
  await page.getByLabel('Switched on').uncheck();

  const goBackAndReturn = () => page.goBack().then(() => link(page, 'Discounts').click());
  for (const interrupt of [() => page.keyboard.press('Escape'), goBackAndReturn, () => reload(page)]) {
    await interrupt();
    await openDialog();
    await expectValue(page, 'Amount', '4');
    await expect.poll(() => page.getByLabel('Switched on').isChecked()).toBe(false);
  }
  await button(page, 'Save discount').click();
  await page.getByText('SPRING').waitFor();

  await openDialog();
  await expectValue(page, 'Code', '');
  await fillIn(page, { Code: 'OOPS' });
  await page.keyboard.press('Escape');
  await openDialog();
  await button(page, 'Start again').click();
  await expectValue(page, 'Code', '');
  await expect.poll(() => page.evaluate(() => JSON.stringify(sessionStorage))).not.toMatch(/OOPS|SPRING/);
});

test('checkout keeps all but the card through a reload, and the typed address through signing in', async () => {
  const { page } = await visit();
  await page.evaluate(() =>
    window.shop.checkout({
      items: [{ sku: 'CLTH-001', quantity: 1 }],
      email: 'sam@example.com',
      address: { name: 'Sam Reed', line1: '9 Old Road', line2: 'Flat 2', city: 'Albany' },
      payment: { method: 'cash' },
    }),
  );
  await addToCart(page, 'CLTH-001');
  await fillInCheckout(page);
  await fillIn(page, { 'Card number': '4242 4242 4242 4242', 'Security code': '987' });
  await fillIn(page, { Phone: '555 0100' });
  expect(await page.evaluate(() => JSON.stringify({ ...sessionStorage, ...localStorage }))).not.toMatch(/4242 |"987/);

  await reload(page);
  await expectValue(page, 'Town or city', 'Hudson');
  await expectValue(page, 'Card number', '');

  await link(page, 'Use an account').click();
  await page.getByRole('heading', { name: 'Open your account' }).waitFor();
  await fillIn(page, { Email: 'sam@example.com' });
  await button(page, 'Continue').click();
  await page.getByText('Buying as').waitFor();
  await expectValue(page, 'Street address', '1 Mill Lane');
  await expectValue(page, 'Flat, suite or floor', '');
});

test("a toast's action asks before it leaves a product half edited", async () => {
  const { page } = await visit('#/manage/products/new');
  await fillIn(page, { Name: 'Bowl', Price: '18' });
  await button(page, 'Save product').click();
  await button(page, 'Add another').hover();
  await open(page, '#/manage/products/edit/HOME-001');
  await page.getByRole('link', { name: 'View in shop' }).waitFor();
  await fillIn(page, { Name: 'Half typed' });
  await button(page, 'Add another').click();
  await button(page, 'Stay').click();
  await expectValue(page, 'Name', 'Half typed');

  await link(page, 'Orders').click();
  await button(page, 'Leave').click();
  await heading(page, 'Orders').waitFor();
  expect(await page.evaluate(() => JSON.stringify(sessionStorage))).not.toContain('Half typed');
});

test('on a phone, a toast leaves the Save button free', async () => {
  const { page } = await visit('#/manage/products/new', { viewport: PHONE });
  await fillIn(page, { Name: 'Bowl', Price: '18' });
  await button(page, 'Save product').click();
  await button(page, 'Add another').hover();
  await open(page, '#/manage/products/new');
  await fillIn(page, { Name: 'Plate' });
  const [toast, save] = [await page.locator('.toast').boundingBox(), await button(page, 'Save product').boundingBox()];
  expect(toast.y + toast.height).toBeLessThan(save.y);
});
