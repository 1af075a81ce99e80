import { expect, test } from 'vitest';
import { useBrowser } from './support/journey.ts';
import * as shopper from './support/shopper.ts';

const { addToCart, button, chooseMethod, heading, invoice, messageBeside, open, pay, totals } = shopper;
const visit = useBrowser();

/** Sam has bought a radio for 145.31, which earned 145 points, and has 5.00 of credit. Gives that order's id. */
const makeSam = (page) =>
  page.evaluate(async () => {
    const { shop } = window;
    const order = await shop.checkout({
      items: [{ sku: 'ELEC-002', quantity: 1 }],
      email: 'sam@example.com',
      address: { name: 'Sam Reed', line1: '1 Mill Lane', city: 'Hudson', country: 'US' },
      payment: { method: 'cash' },
    });
    const { subtotal } = await shop.quote({ items: [{ sku: 'BOOK-050', quantity: 1 }] });
    await shop.context.store.change(async ({ customers, now }) => {
      (await customers.withEmail('sam@example.com')).credit.add(subtotal, 'A gift', now);
    });
    return order.id;
  });

async function openAccount(page, email) {
  await page.getByRole('heading', { name: 'Open your account' }).waitFor();
  await page.getByLabel('Email').fill(email);
  await button(page, 'Continue').click();
}

test('a customer spends points, and splits the rest between credit and a card', async () => {
  const { page } = await visit();
  await makeSam(page);
  await addToCart(page, 'CLTH-001');
  await open(page, '#/checkout');
  await page.getByRole('link', { name: 'Use an account' }).click();
  await openAccount(page, 'Sam@Example.com');
  expect(await page.getByLabel('Street address').inputValue()).toBe('1 Mill Lane');

  await page.getByLabel('Spend points (you have 145)').check();
  const points = page.getByLabel('Points to spend');
  await points.fill('146');
  await expect.poll(() => messageBeside(points)).toBe('There are 145 points to spend, not 146.');
  await points.fill('145');
  await page.getByLabel('Use store credit').check();
  await button(page, 'Succeeds').click();
  await pay(page, '$40.46');
  expect(await invoice(page).innerText()).toMatch(
    /Store credit\s+\$5\.00[^]*Card ending 4242 \(simulated\)\s+\$40\.46/,
  );
  expect(await totals(page)).toMatchObject({ '145 points': '−$1.45', 'Tax at 8%': '$2.92' });

  await open(page, '#/account');
  await page.getByText('Earn 310 more to reach Silver.').waitFor();
  await page.getByText('Points statement').click();
  expect(await page.locator('details[open] strong').allInnerTexts()).toEqual(['+45', '−145', '+145']);
});

test('store credit alone pays for what it covers', async () => {
  const { page } = await visit('#/account');
  await makeSam(page);
  await openAccount(page, 'sam@example.com');
  await heading(page, 'Hello, Sam Reed').waitFor();
  await addToCart(page, 'BOOK-051');
  await open(page, '#/checkout');
  await page.getByLabel('Use store credit').check();
  await pay(page, '$3.15');
  expect(await invoice(page).innerText()).toMatch(/Store credit\s+\$3\.15/);
});

test('a trial costs nothing today, and cancelling it asks first', async () => {
  const { page } = await visit('#/account');
  await openAccount(page, 'ada@example.com');
  await button(page, 'Leave this account').waitFor();
  await addToCart(page, 'BOOK-060');
  await open(page, '#/checkout');
  await chooseMethod(page, 'Wallet');
  await button(page, 'Place order').click();
  expect(await invoice(page).innerText()).toContain('free for 14 days');

  await open(page, '#/account');
  await button(page, 'Cancel The Reading Room').click();
  await button(page, 'Keep it').click();
  await page.getByText('First payment on').waitFor();
  await button(page, 'Cancel The Reading Room').click();
  await button(page, 'Cancel subscription').click();
  await page.getByText('Access ends on').waitFor();
});

test('addresses are added and removed, and leaving shows nothing of the customer', async () => {
  const { page } = await visit('#/account');
  await makeSam(page);
  await openAccount(page, 'sam@example.com');
  await button(page, 'Add an address').click();
  await page.getByLabel('Country').selectOption('HK');
  await page.getByLabel('Street address').fill('8 Harbour Road');
  await page.getByLabel('Town or city').fill('Wan Chai');
  await button(page, 'Save address').click();
  await button(page, 'Remove 1 Mill Lane, Hudson, United States').click();
  await expect
    .poll(() => page.locator('section:has(> h2:text("Addresses")) li').allInnerTexts())
    .toEqual([expect.stringMatching(/^8 Harbour Road, Wan Chai, Hong Kong/)]);

  await button(page, 'Leave this account').click();
  await page.getByText('No orders yet').waitFor();
  expect(await page.locator('main').innerText()).not.toMatch(/Sam|Harbour/);
});

test("with a PIN set, another customer's account and order need it", async () => {
  const { page } = await visit('#/manage/settings');
  const orderId = await makeSam(page);
  await button(page, 'Set a PIN').click();
  await page.getByLabel('New PIN').fill('2468');
  await page.getByLabel('The same again').fill('2468');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: /Remove.*PIN/ }).waitFor();

  await open(page, `#/order/${orderId}`);
  await heading(page, 'This order is private').waitFor();
  await button(page, 'Enter the seller’s PIN').click();
  await page.getByLabel('PIN').fill('2468');
  await page.keyboard.press('Enter');
  await invoice(page).waitFor();

  await open(page, '#/account');
  await openAccount(page, 'sam@example.com');
  await page.getByLabel('PIN').fill('1111');
  await page.keyboard.press('Enter');
  await page.getByRole('dialog').getByRole('alert').waitFor();
  expect(await page.locator('main').innerText()).not.toContain('Sam Reed');
  await page.getByLabel('PIN').fill('2468');
  await page.keyboard.press('Enter');
  await heading(page, 'Hello, Sam Reed').waitFor();
});

test('the same plan is bought a second time only after a question', async () => {
  const { page } = await visit();
  const plan = { items: [{ sku: 'BOOK-060', quantity: 1 }], email: 'ada@example.com', payment: { method: 'wallet' } };
  await page.evaluate(async (request) => void (await window.shop.checkout(request)), plan);
  await addToCart(page, 'BOOK-060');
  await open(page, '#/checkout');
  await page.getByLabel('Email').fill('ada@example.com');
  await chooseMethod(page, 'Wallet');
  const payButton = page.getByRole('button', { name: /^Pay \$/ });
  await payButton.click();
  await button(page.getByRole('dialog', { name: 'Subscribe twice?' }), 'Cancel').click();
  expect(await page.evaluate(async () => (await window.shop.orders()).length)).toBe(1);
  await payButton.click();
  await button(page, 'Add a second one').click();
  await invoice(page).waitFor();
});
