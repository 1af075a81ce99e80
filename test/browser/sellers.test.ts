import { expect, test } from 'vitest';
import { barcode, useCamera } from './camera/video.ts';
import { expectAccessible } from './support/accessible.ts';
import { useBrowser } from './support/journey.ts';
import { expectMessage, field, link } from './support/office.ts';
import { auditOf, chargeButton, dialog, figuresIn, ordersOf, scan, seeText, sold, tile } from './support/seller.ts';
import { button, invoice, open } from './support/shopper.ts';
import { goOffline, PHONE, shopIsReady } from './support/site.ts';
import { settled } from './support/tour.ts';

// Each journey keeps its own books, in whole cents, with none of the shop's code.
const halfUp = (cents, part, whole) => Math.floor((2 * cents * part + whole) / (2 * whole));
const toFive = (cents) => 5 * halfUp(cents, 1, 5);
const decimal = (cents) => (cents / 100).toFixed(2);
const euros = (cents) => `€${decimal(cents)}`;
const pounds = (cents) => `£${decimal(cents)}`;

const camera = useCamera();
const visit = useBrowser(camera.args);

/** A first visit on a phone. Every touch of the screen is counted, through reloads too. */
async function firstVisit(timezoneId, prepare = () => {}) {
  const visitor = await visit('#/', {
    viewport: PHONE,
    hasTouch: true,
    isMobile: true,
    reducedMotion: 'reduce',
    timezoneId,
  });
  await visitor.context.addInitScript(() => {
    addEventListener('touchstart', () => (sessionStorage.taps = Number(sessionStorage.taps ?? 0) + 1), true);
  });
  await visitor.context.addInitScript(prepare);
  await goOffline(visitor.page);
  return visitor;
}

async function tapsFor(page, deed) {
  await page.evaluate(() => (sessionStorage.taps = 0));
  await deed();
  return page.evaluate(() => Number(sessionStorage.taps));
}

/** The till drops a tap that comes at once on the same spot, as the second half of a double tap. */
async function tap(control) {
  await control.waitFor();
  const { x, y } = await control.evaluate((element) => {
    element.scrollIntoView({ block: 'nearest' });
    const { left, top, width, height } = element.getBoundingClientRect();
    return { x: left + width / 2, y: top + height / 2 };
  });
  const wait = Math.hypot(x - tap.last?.x, y - tap.last?.y) < 40 ? tap.last.at + 450 - Date.now() : 0;
  if (wait > 0) await control.page().waitForTimeout(wait);
  await control.tap();
  tap.last = { x, y, at: Date.now() };
}

async function type(input, text) {
  if (!(await input.evaluate((element) => element === document.activeElement))) await tap(input);
  await input.fill(text);
}

const named = (scope, name) => scope.getByRole('button', { name });
const review = (page) => tap(named(page, /^Review sale/));

async function more(page, job) {
  await tap(button(page, 'More at the till'));
  await tap(button(page, job));
}

async function openShop(page, name, trade) {
  await type(field(page, 'Shop name'), name);
  await tap(page.getByRole('radio', { name: trade }));
  await Promise.all([page.waitForEvent('load'), tap(button(page, 'Open my shop'))]);
  await shopIsReady(page);
}

async function setUp(page, name, trade) {
  await tap(link(page, 'Start my own shop'));
  await openShop(page, name, trade);
  await tap(link(page, /^Till$/));
}

const addProducts = (page, products) =>
  page.evaluate(async (list) => {
    for (const product of list) await window.shop.addProduct(product);
  }, products);

const moneyOf = ({ totals, tip, rounding, collected }) =>
  [totals.total, totals.tax, tip, rounding, collected].map((money) => money.amount ?? money);

async function drawerFigures(page) {
  await open(page, '#/manage/till/day');
  await seeText(page, 'Cash sales');
  return figuresIn(page.locator('main dl'));
}

test('a café: modifiers, a weighing, a tab, a tip, rounded cash and money for milk', async () => {
  const { page, foreignRequests } = await firstVisit('Europe/Dublin');
  await setUp(page, 'Harbour Coffee', 'Food and drink');
  await page.evaluate(async () => {
    await window.shop.updateSettings({ cashRounding: '0.05' });
    await window.shop.addModifierSet({
      name: 'Milk',
      max: 1,
      choices: [{ name: 'Oat', price: '0.40' }, { name: 'Soya' }],
    });
  });
  await addProducts(page, [
    { sku: 'LATTE', name: 'Latte', price: '3.20', modifiers: ['Milk'] },
    { sku: 'BEANS', name: 'Coffee beans', price: '28.90', soldBy: 'kg', taxRate: '0', stock: 5 },
    { sku: 'SCONE', name: 'Scone', price: '2.75' },
    ...Array.from({ length: 15 }, (_, i) => ({ sku: `BUN-${i}`, name: `Cinnamon and apple bun ${i}`, price: '2.00' })),
  ]);

  await tile(page, 'bun 14').waitFor();
  const { y: edge } = await page.getByRole('region', { name: 'Sale' }).boundingBox();
  const bottoms = await tile(page, '€').evaluateAll((all) => all.map((one) => one.getBoundingClientRect().bottom));
  expect(bottoms.filter((bottom) => bottom <= edge).length).toBeGreaterThanOrEqual(15);

  const latte = 320 + 40;
  const taps = await tapsFor(page, async () => {
    await tap(tile(page, 'Latte'));
    await tap(page.getByRole('checkbox', { name: 'Oat' }));
    await expectAccessible(page);
    await tap(button(page, `Add to sale · ${euros(latte)}`));
    await tap(chargeButton(page, euros(latte)));
    await tap(button(page, 'Card reader'));
    await sold(page);
  });
  expect(taps).toBe(5);

  const beans = halfUp(2890, 255, 1000);
  await tap(tile(page, 'Coffee beans'));
  await type(field(page, 'Weight in kg'), '0.2555');
  await tap(named(page, /^Add to sale/));
  await expectMessage(field(page, 'Weight in kg'), /at most three decimals/);
  expect(await field(page, 'Weight in kg').inputValue()).toBe('0.2555');
  await type(field(page, 'Weight in kg'), '255');
  await tap(named(page, /^Add to sale/));
  await expectMessage(field(page, 'Weight in kg'), 'Only 5 kg of Coffee beans is left.');
  await type(field(page, 'Weight in kg'), '0,255');
  await type(field(page, 'Note'), 'Ground fine');
  await tap(button(page, `Add to sale · ${euros(beans)}`));
  await review(page);
  await tap(button(page, 'Tab'));
  await type(field(page, 'New tab'), 'Window');
  await tap(button(page, 'Open tab'));

  await tap(tile(page, 'Scone'));
  await review(page);
  await expectAccessible(page);
  await tap(button(page, 'Tab'));
  await expectAccessible(page);
  await tap(button(page, `Add to Window ${euros(beans)}`));

  const [total, tip] = [beans + 275, 100];
  await tap(button(page, 'Tabs (1)'));
  await expectAccessible(page);
  await tap(named(page, new RegExp(`^Resume Window.*${euros(total)}`)));
  await tap(chargeButton(page, euros(total)));
  await button(page.getByRole('group', { name: 'Usual way to pay' }), 'Card reader').waitFor();
  await tap(button(page, 'Other tip'));
  await type(field(page, 'Amount of the tip'), 'one');
  await tap(button(page, 'Add tip'));
  await expectMessage(field(page, 'Amount of the tip'), /one/);
  await type(field(page, 'Amount of the tip'), decimal(tip));
  await tap(button(page, 'Add tip'));
  const cash = toFive(total + tip);
  await button(page, `Exact cash, rounded to ${euros(cash)}`).waitFor();
  await expectAccessible(page);
  await tap(button(page, 'Cash €20.00'));
  await sold(page, `${euros(2000 - cash)} change`);

  await more(page, 'Cash in or out');
  await type(field(page, 'Amount'), '4.30');
  await type(field(page, 'Reason'), 'Milk');
  await expectAccessible(page);
  await tap(button(page, 'Pay out'));
  await seeText(page, 'Cash paid out.');
  const toast = await page.getByRole('region', { name: 'Message' }).boundingBox();
  expect(toast.y + toast.height).toBeLessThan((await tile(page, 'Latte').boundingBox()).y);

  expect(await drawerFigures(page)).toMatchObject({ 'Paid out': euros(430), 'Net cash': euros(cash - 430) });
  expect((await ordersOf(page)).map(moneyOf)).toEqual([
    [latte, halfUp(latte, 23, 123), 0, 0, latte].map(decimal),
    [total, halfUp(275, 23, 123), tip, cash - total - tip, cash].map(decimal),
  ]);
  expect(await page.evaluate(() => window.shop.stockOf('BEANS'))).toBe(4.745);
  expect([await auditOf(page), foreignRequests]).toEqual([[], []]);
});

test('a potter: a first sale, a payment code, and exchanges both ways', async () => {
  const { page, foreignRequests } = await firstVisit('Europe/Amsterdam');
  const [first, small, large] = [1800, 2000, 2500];
  const taps = await tapsFor(page, async () => {
    await setUp(page, 'Kiln Corner', 'Crafts or clothes');
    await tap(button(page, 'Custom amount'));
    await type(field(page, 'Amount'), decimal(first));
    await tap(button(page, 'Add to sale'));
    await tap(chargeButton(page, euros(first)));
    await tap(button(page, 'Exact cash'));
    await sold(page);
  });
  expect(taps).toBe(9);

  await page.evaluate(() => window.shop.updateSettings({ payTo: { iban: 'NL91ABNA0417164300' } }));
  const bowl = (size, cents) => ({ sku: size, name: `Bowl, ${size}`, price: decimal(cents), options: { Size: size } });
  await addProducts(page, [
    { sku: 'VASE', name: 'Vase', price: '48.00' },
    ...[bowl('Small', small), bowl('Large', large)].map((one) => ({
      ...one,
      group: 'bowl',
      groupName: 'Bowl',
      stock: 9,
    })),
  ]);
  await more(page, 'Arrange tiles');
  await tap(tile(page, 'Bowl'));
  await tap(button(page, 'Pin'));
  await expect.poll(() => tile(page, '€').first().innerText()).toContain('Bowl');
  await expectAccessible(page);
  await tap(button(page, 'Done'));

  async function ringUp(size) {
    await tap(tile(page, 'Bowl'));
    await tap(named(dialog(page, 'Bowl'), size));
  }
  await ringUp('Small');
  await tap(chargeButton(page, euros(small)));
  await tap(button(page, 'Bank transfer QR code'));
  await dialog(page, 'Scan to pay').getByText(euros(small), { exact: true }).waitFor();
  expect(await dialog(page, 'Scan to pay').boundingBox()).toMatchObject(PHONE);
  await expectAccessible(page);
  await tap(button(page, 'It has arrived'));
  await sold(page);

  await more(page, 'Exchange');
  await tap(named(page, 'INV-000002'));
  await expectAccessible(page);
  await tap(button(page, 'Take back'));
  await ringUp('Large');
  await tap(chargeButton(page, euros(large - small)));
  await tap(button(page, 'Exact cash'));
  await sold(page);

  await tap(link(page, 'Orders'));
  await tap(link(page, 'INV-000003'));
  await tap(link(page, 'Exchange'));
  await tap(button(page, 'Take back'));
  await ringUp('Small');
  await tap(button(page, 'Finish exchange'));
  await page.getByLabel('Pay it back').selectOption('cash');
  await expect.poll(() => page.getByText(/^Back by/).allInnerTexts()).toEqual(['Back by cash']);
  await expectAccessible(page);
  await tap(button(page, 'Finish the exchange'));
  await sold(page, `${euros(large - small)} back`);

  const paying = (cents, collected) => [cents, halfUp(cents, 21, 121), 0, 0, collected].map(decimal);
  expect((await ordersOf(page)).map(moneyOf)).toEqual([
    paying(first, first),
    paying(small, small),
    paying(large, large - small),
    paying(small, small - large),
  ]);
  expect(await drawerFigures(page)).toMatchObject({ 'Net cash': euros(first) });
  expect(await page.evaluate(() => Promise.all(['SMALL', 'LARGE'].map((sku) => window.shop.stockOf(sku))))).toEqual([
    8, 9,
  ]);
  expect([await auditOf(page), foreignRequests]).toEqual([[], []]);
});

test('a bookseller: scanning offline with no built-in detector, two copies, another price and an exempt sale', async () => {
  const ISBN = '9780000000002';
  const { page, context, foreignRequests } = await firstVisit('Europe/London', () => delete window.BarcodeDetector);
  await setUp(page, 'Second Reading', 'Books or second-hand');
  const copy = (sku, price, Condition) => ({ sku, price, fields: { Author: 'A. Writer', Condition } });
  const atlas = { name: 'Atlas of Rivers', barcode: ISBN, taxRate: '0', oneOff: true, stock: 1 };
  await addProducts(page, [
    ...[copy('B1', '12.00', 'Fine'), copy('B2', '7.50', 'Worn')].map((one) => ({ ...atlas, ...one })),
    { sku: 'MAP', name: 'Framed map', price: '30.00' },
  ]);

  // The decoder is stored only once the camera has been on, which needs the network that one time.
  const hasDecoder = () =>
    page.evaluate(async () => {
      const stored = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()));
      return stored.flat().some(({ url }) => url.includes('zxing_reader'));
    });
  expect(await hasDecoder()).toBe(false);
  await context.setOffline(false);
  await tap(button(page, 'Scan with the camera'));
  await expect.poll(hasDecoder, { timeout: 30_000 }).toBe(true);
  await goOffline(page);

  camera.show(barcode(ISBN));
  await tap(button(page, 'Scan with the camera'));
  await tap(named(dialog(page, 'Which product?'), 'A. Writer · Worn'));
  await chargeButton(page, pounds(750)).waitFor();
  await expectAccessible(page);
  const stream = await page.locator('video').evaluateHandle(({ srcObject }) => srcObject);
  await tap(button(page, 'Close'));
  await expect.poll(() => stream.evaluate(({ active }) => active)).toBe(false);

  await review(page);
  await tap(named(page, /^Change Atlas/));
  await type(field(page, 'Price for this sale'), '6');
  await tap(button(page, `Save line · ${pounds(600)}`));
  await tap(chargeButton(page, pounds(600)));
  await tap(button(page, 'Cash £10.00'));
  await sold(page, `${pounds(400)} change`);
  await expect.poll(() => tile(page, 'Atlas').count()).toBe(1);

  await scan(page, ISBN);
  await chargeButton(page, pounds(1200)).waitFor();
  await tap(tile(page, 'Framed map'));
  await review(page);
  await tap(button(page, 'No tax'));
  await type(field(page, 'Reason'), 'Export');
  await tap(button(page, 'Charge no tax'));
  const exempt = 1200 + 3000; // Prices stay as they are marked, and none of the 30.00 is tax.
  await tap(chargeButton(page, pounds(exempt)));
  await tap(button(page, 'Card reader'));
  await sold(page);
  await expect.poll(() => tile(page, 'Atlas').count()).toBe(0);

  expect((await ordersOf(page)).map(moneyOf)).toEqual(
    [600, exempt].map((cents) => [cents, 0, 0, 0, cents].map(decimal)),
  );
  expect([await auditOf(page), foreignRequests]).toEqual([[], []]);
});

test('a seller who wants no extras: a first sale from Safari, and a customer with only a name', async () => {
  // The longest way in: Safari advises installing first, and a US seller must give a tax rate.
  const { page } = await firstVisit('America/New_York', () => (navigator.standalone = false));
  const taps = await tapsFor(page, async () => {
    await tap(link(page, 'Start my own shop'));
    await tap(button(page, 'Set up in this tab anyway'));
    await type(field(page, 'Tax rate (%)'), '8');
    await openShop(page, 'Hill Jam', 'Something else');
    await tap(link(page, 'Sell something now'));
    await dialog(page, 'Custom amount').waitFor();
    await type(field(page, 'Amount'), '10');
    await tap(button(page, 'Add to sale'));
    await tap(chargeButton(page, '$10.80'));
    await tap(button(page, 'Exact cash'));
    await sold(page);
  });
  expect(taps).toBe(10);

  const EXTRAS =
    /\b(modifiers?|measure|tips?|tabs?|exchange|no tax|costs?|margins?|stocktake|rounding|cash in or out|web shop|learn|x-ray)\b/gi;
  async function expectNoExtras() {
    await settled(page);
    expect((await page.locator('body').innerText()).match(EXTRAS)).toBeNull();
  }
  await addProducts(
    page,
    Array.from({ length: 10 }, (_, i) => ({ sku: `JAM-${i}`, name: `Jam ${i}`, price: '4.00', stock: 20 })),
  );
  await tap(tile(page, 'Jam 3'));
  await review(page);
  await tap(button(page, 'Customer'));
  await type(field(page, 'Name, email or phone'), 'Sam');
  await tap(button(page, 'New customer'));
  await tap(button(page, 'Add customer'));
  await button(page, 'Take Sam off this sale').waitFor();
  await expectNoExtras();
  await tap(chargeButton(page, '$4.32'));
  await button(page, 'Card reader').waitFor();
  await expectNoExtras();
  await tap(button(page, 'Card reader'));
  await sold(page);
  await tap(link(page, 'Receipt'));
  await invoice(page).getByText('Sam', { exact: true }).waitFor();

  const { id } = (await ordersOf(page)).at(-1);
  for (const path of ['till/day', `orders/${id}`, 'products/new', 'reports', 'products']) {
    await open(page, `#/manage/${path}`);
    await expectNoExtras();
  }
  await tap(button(page, 'More'));
  await expectNoExtras();

  const menu = dialog(page, 'More');
  expect(await link(menu, 'Devices').count()).toBe(0);
  await tap(link(menu, 'Settings'));
  await tap(link(page, /^Devices/));
  await tap(button(page, 'Say who is selling'));
  await type(field(page, 'Name'), 'Robin');
  await page.keyboard.press('Enter');
  await seeText(page, 'Selling now');
  await open(page, '#/manage');
  await tap(button(page, 'More'));
  await link(menu, 'Devices').waitFor();
  expect(await auditOf(page)).toEqual([]);
});
