import { expect, test } from 'vitest';
import { useBrowser } from './support/journey.ts';
import { expectMessage, field, fillIn, link, openFold, productOf, sell } from './support/office.ts';
import { agree, auditOf, chargeButton, ordersOf, seeText, sold, tile } from './support/seller.ts';
import { button, heading, open } from './support/shopper.ts';
import { goOffline, PHONE, shopIsReady } from './support/site.ts';

const visit = useBrowser();
const settingsOf = (page) => page.evaluate(() => window.shop.settings());

async function reloadedBy(page, deed) {
  await Promise.all([page.waitForEvent('load'), deed()]);
  await shopIsReady(page);
}

test('from the demo to a first sale, on a phone and offline, and the demo’s reset leaves it alone', async () => {
  const { page } = await visit('#/manage', { viewport: PHONE, hasTouch: true, timezoneId: 'Europe/London' });
  await goOffline(page);
  await link(page, 'Start my own shop').tap();
  await button(page, 'Open my shop').tap();
  await expectMessage(field(page, 'Shop name'), /Enter the shop's name/);
  await field(page, 'Shop name').fill('Kiln Corner');
  await reloadedBy(page, () => button(page, 'Open my shop').tap());
  expect(await settingsOf(page)).toMatchObject({
    currency: 'GBP',
    pricesIncludeTax: true,
    taxRate: '20',
    simulatedPayments: false,
  });

  await link(page, 'Add a product').tap();
  await fillIn(page, { Name: 'Bowl', Price: '18' });
  await button(page, 'Save product').tap();
  await heading(page, 'Products').waitFor();
  await link(page, 'Till').tap();
  await tile(page, 'Bowl').tap();
  await chargeButton(page, '£18.00').tap();
  await button(page, 'Exact cash').tap();
  await sold(page);

  await open(page, '#/manage/failures');
  await heading(page, 'There is no such page').waitFor();
  await button(page, 'More').tap();
  await link(page, 'Settings').tap();
  await reloadedBy(page, () => button(page, 'Open the demo').tap());
  await sell(page, ['HOME-001']);
  await open(page, '#/manage/settings');
  await button(page, 'Reset the demo').tap();
  await reloadedBy(page, () => agree(page, 'Reset the demo'));
  expect([await ordersOf(page), (await productOf(page, 'HOME-001')).stock]).toEqual([[], 32]);

  await open(page, '#/manage/setup');
  await reloadedBy(page, () => button(page, 'Open my own shop').tap());
  await heading(page, 'Kiln Corner').waitFor();
  expect(await ordersOf(page)).toMatchObject([{ totals: { total: { amount: '18.00' }, tax: { amount: '3.00' } } }]);
  expect(await auditOf(page)).toEqual([]);
});

test('an iPhone is told to install before it sets up', async () => {
  const { page } = await visit('#/', { viewport: PHONE, hasTouch: true, serviceWorkers: 'block' });
  await page.evaluate(() => (navigator.standalone = false));
  await open(page, '#/manage/setup');
  await seeText(page, 'Add to Home Screen');
  expect(await field(page, 'Shop name').count()).toBe(0);
  await button(page, 'Set up in this tab anyway').tap();
  await field(page, 'Shop name').waitFor();

  // Once the shop is in this tab, installing would leave it behind.
  await page.addInitScript(() => (navigator.standalone = false));
  await reloadedBy(page, () => page.evaluate(() => void window.shop.startOwnShop({ name: 'Kiln Corner' })));
  await open(page, '#/manage/settings');
  await seeText(page, 'save a backup here first, and restore it there');
});

test('set-up takes the currency from the country, and asks for a tax rate that it does not know', async () => {
  const { page } = await visit('#/manage/setup', { locale: 'de-DE', timezoneId: 'Europe/Luxembourg' });
  await field(page, 'Shop name').fill('Batik');
  expect([await field(page, 'Currency').inputValue(), await field(page, 'Tax rate (%)').inputValue()]).toEqual([
    'EUR',
    '17',
  ]);
  await field(page, 'Country').selectOption('ID');
  await field(page, 'Shipping').selectOption('per-unit');
  await field(page, 'First item').fill('15.000');
  await button(page, 'Open my shop').click();
  await expectMessage(field(page, 'Tax rate (%)'), /or 0 for none/);
  await field(page, 'Country').selectOption('SG');
  await expectMessage(field(page, 'Tax rate (%)'), /usual rate/);
  await field(page, 'Country').selectOption('ID');
  await field(page, 'Shipping').selectOption('per-unit');
  await field(page, 'Tax rate (%)').fill('１１');
  await reloadedBy(page, () => button(page, 'Open my shop').click());

  await open(page, '#/manage/settings');
  await openFold(page, 'Loyalty');
  await fillIn(page, { 'Tax rate (%)': '12', 'Gold from': '3.000' });
  await button(page, 'Save').click();
  await seeText(page, 'Settings saved.');
  expect(await settingsOf(page)).toMatchObject({
    ...{ currency: 'IDR', shippingBase: '15000.00', goldFrom: 3000 },
    ...{ taxRate: '12', reducedTaxRate: '12', taxShipping: true },
  });
});

test('a bad setting is refused beside its field, and unsaved changes are not left by accident', async () => {
  const { page } = await visit('#/manage/settings', { serviceWorkers: 'block' });
  for (const title of ['Loyalty', 'Subscriptions', 'Payment methods']) await openFold(page, title);
  await fillIn(page, { 'Tax rate (%)': '8,25', 'Gold from': 'lots', 'Retry a failed renewal after': '5 2' });
  await page.getByLabel('Fee (%) for Card reader').fill('1.75');
  await page.getByRole('checkbox', { name: 'Bank transfer' }).uncheck();
  await openFold(page, 'Loyalty'); // Closed again, it opens for the message.
  await button(page, 'Save').click();
  await expectMessage(field(page, 'Gold from'), /whole number/);
  expect((await settingsOf(page)).taxRate).toBe('8');

  await link(page, 'Discounts').click();
  await agree(page, 'Stay');
  await field(page, 'Gold from').fill('2,500');
  await button(page, 'Save').click();
  await seeText(page, 'Settings saved.');
  expect(await settingsOf(page)).toMatchObject({
    ...{ taxRate: '8.25', goldFrom: 2500, retryDays: [2, 5] },
    ...{ fees: { 'card-reader': '1.75' }, disabledPayments: ['bank-transfer'] },
  });
});

test('Back asks before it throws away unsaved changes, and then goes where it was heading', async () => {
  const { page } = await visit('#/manage/discounts', { serviceWorkers: 'block' });
  const hash = () => page.evaluate(() => location.hash);
  const pressBack = () => page.evaluate(() => history.back());
  await link(page, 'Subscriptions').click();
  await link(page, 'Settings').click();
  await field(page, 'Shop name').fill('Half typed');

  await pressBack();
  await agree(page, 'Stay');
  expect([await hash(), await field(page, 'Shop name').inputValue()]).toEqual(['#/manage/settings', 'Half typed']);

  await pressBack();
  await agree(page, 'Leave');
  await heading(page, 'Subscriptions').waitFor();
  await pressBack();
  await heading(page, 'Discounts').waitFor();
  expect(await hash()).toBe('#/manage/discounts');
});

test('a PIN locks the back office in every tab when the device is handed over', async () => {
  const { page, newTab } = await visit('#/manage/settings', { serviceWorkers: 'block' });
  const unlock = async (tab, pin) => {
    await field(tab, 'PIN').fill(pin);
    await tab.keyboard.press('Enter');
  };
  await page.evaluate(async () => (await window.shop.account()).choose({ email: 'sam@example.com' }));
  await button(page, 'Set a PIN').click();
  await fillIn(page, { 'New PIN': '2468', 'The same again': '2468' });
  await button(page, 'Save PIN').click();
  await seeText(page, 'The PIN is set.');

  const other = await newTab('#/manage/discounts');
  await unlock(other, '1111');
  await expectMessage(field(other, 'PIN'), /not the PIN/);
  await unlock(other, '2468');
  await heading(other, 'Discounts').waitFor();

  await button(page, 'Hand to a customer').click();
  await heading(other, 'For the seller').waitFor();
  expect(await page.evaluate(() => window.shop.shopping.customer?.email)).toBeUndefined();

  await unlock(other, '2468');
  await heading(other, 'Discounts').waitFor();
  await other.getByRole('link', { name: 'Shop', exact: true }).click();
  await other.goBack();
  await heading(other, 'For the seller').waitFor();
});
