import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { useBrowser } from './support/journey.ts';
import { expectMessage, field } from './support/office.ts';
import {
  agree,
  auditOf,
  chargeButton,
  dialog,
  figuresIn,
  ordersOf,
  scan,
  seeText,
  sold,
  tile,
} from './support/seller.ts';
import { button, invoice, messageBeside } from './support/shopper.ts';
import { PHONE } from './support/site.ts';

const visit = useBrowser();
const RADIO = { name: 'Kitchen Radio, Clay', barcode: '2100000000029' }; // 129.00
const TOTE = { name: 'Canvas Tote, Moss', barcode: '2200000000019' }; // 38.00

async function openTill(options = {}) {
  const { page } = await visit('#/manage/till', { serviceWorkers: 'block', ...options });
  await tile(page, 'Canvas Tote').waitFor();
  return page;
}

/** Variants share a tile, which asks which one. */
async function ringUp(page, { name }) {
  const [product, variant] = name.split(', ');
  await tile(page, product).click();
  await dialog(page, product).getByRole('button', { name: variant }).click();
}

test('a two-item cash sale takes four taps, and its receipt prints and is shared', async () => {
  const page = await openTill({ viewport: PHONE, hasTouch: true, isMobile: true });
  await tile(page, 'Rangefinder Camera').tap(); // 279.00
  await tile(page, 'House Blend Coffee').tap(); // 14.50
  await chargeButton(page, '$316.98').tap();
  await button(page, 'Cash $350.00').tap();
  await sold(page, '$33.02 change');
  expect(await ordersOf(page)).toMatchObject([{ status: 'fulfilled', totals: { total: { amount: '316.98' } } }]);

  await page.evaluate(() => (navigator.share = async (shared) => void (window.shared = shared)));
  await page.getByRole('link', { name: 'Receipt' }).tap();
  await button(page, 'Share').tap();
  const { text } = await page.evaluate(() => window.shared);
  expect(text).toContain('1 × House Blend Coffee: $14.50');
  expect(text).toMatch(/Total: \$316\.98[^]*Cash: \$316\.98\nHanded over: \$350\.00\nChange: \$33\.02/);

  const printedWidthMm = async () => {
    const pdf = await page.pdf({ preferCSSPageSize: true, format: 'A4' });
    return Math.round((Number(/MediaBox \[0 0 ([\d.]+)/.exec(pdf.toString('latin1'))[1]) * 25.4) / 72);
  };
  expect(await printedWidthMm()).toBe(80);
  await page.getByLabel('A4').check();
  expect(await printedWidthMm()).toBe(210);
  await page.emulateMedia({ media: 'print' });
  expect([await invoice(page).isVisible(), await button(page, 'Print').isVisible()]).toEqual([true, false]);
});

test('a sale by keyboard alone', async () => {
  const page = await openTill();
  await scan(page, 'rangefinder');
  await chargeButton(page, '$301.32').waitFor();
  await scan(page, 'canvas tote');
  await page.locator('button:focus', { hasText: 'Moss' }).waitFor();
  await page.keyboard.press('Enter');
  await page.keyboard.press('F2');
  await page.locator('button:focus', { hasText: 'Exact cash' }).waitFor();
  await scan(page, '100');
  const tendered = page.getByLabel('Other amount handed over');
  await expect.poll(() => messageBeside(tendered)).toBe('$100.00 is $242.36 short of $342.36.');
  await page.keyboard.press('ControlOrMeta+a');
  await scan(page, '350');
  await sold(page, '$7.64 change');

  await scan(page, 'home-005');
  await page.keyboard.press('Control+Enter');
  await page.locator('button:focus', { hasText: 'Exact cash' }).waitFor();
  await page.keyboard.press('Enter');
  await sold(page);
  expect((await ordersOf(page)).map(({ totals }) => totals.total.amount)).toEqual(['342.36', '15.66']);
});

test('a scanner works wherever focus is, and never rings up a near miss or pays', async () => {
  const page = await openTill();
  await ringUp(page, RADIO);
  await scan(page, TOTE.barcode);
  await scan(page, TOTE.barcode, 'Tab');
  await scan(page, '2200000000018');
  await seeText(page, 'No product has the barcode 2200000000018.');
  await chargeButton(page, '$221.40').click();

  await button(page, 'Exact cash').waitFor();
  await scan(page, RADIO.barcode);
  await seeText(page, 'That is a barcode.');
  expect(await ordersOf(page)).toEqual([]);
});

test('a browser’s own detector is used where there is one, and the camera is let go afterwards', async () => {
  const page = await openTill();
  const requested = [];
  page.on('request', (request) => requested.push(request.url()));
  await page.addInitScript((rawValue) => {
    window.BarcodeDetector = class {
      static getSupportedFormats = async () => ['ean_13'];
      detect = async () => [{ rawValue }];
    };
    navigator.mediaDevices.getUserMedia = async () => {
      const canvas = document.createElement('canvas');
      setInterval(() => canvas.getContext('2d').fillRect(0, 0, 9, 9), 30);
      return (window.camera = canvas.captureStream());
    };
  }, TOTE.barcode);
  await page.reload();
  await button(page, 'Scan with the camera').click();
  await button(dialog(page, 'Scan a barcode'), 'Charge $41.04').click();
  await seeText(page, '$41.04 to pay');
  expect(await page.evaluate(() => window.camera.active)).toBe(false);
  expect(requested.filter((url) => url.includes('wasm'))).toEqual([]);
});

test('the screen stays awake at the till, also after a time away, and not on other pages', async () => {
  const page = await openTill();
  await page.addInitScript(() => {
    window.locks = [];
    navigator.wakeLock.request = async () => {
      const lock = { released: false, release: async () => void (lock.released = true) };
      window.locks.push(lock);
      return lock;
    };
  });
  const held = () => page.evaluate(() => window.locks.filter(({ released }) => !released).length);
  await page.reload();
  await expect.poll(held).toBe(1);
  await page.evaluate(() =>
    window.locks[0].release().then(() => document.dispatchEvent(new Event('visibilitychange'))),
  );
  await ringUp(page, TOTE);
  await expect.poll(held).toBe(1);
  await page.getByRole('link', { name: 'Products' }).click();
  await expect.poll(held).toBe(0);
});

test('the ticket follows in another tab', async () => {
  const { page, newTab } = await visit('#/manage/till', { serviceWorkers: 'block' });
  const other = await newTab('#/manage/till');
  await ringUp(page, TOTE);
  await button(other, `One more ${TOTE.name}`).click();
  await tile(page, /^Canvas Tote.* 2 in the sale/).waitFor();
  await chargeButton(page, '$82.08').waitFor();
});

test('a sale is parked, another is served, and both outlive a reload', async () => {
  const page = await openTill({ viewport: PHONE });
  await ringUp(page, RADIO);
  await page.getByRole('button', { name: /Review sale: 1 item/ }).click();
  await button(page, 'Park').click();
  await ringUp(page, TOTE);
  await chargeButton(page, '$41.04').waitFor();

  await page.reload();
  await chargeButton(page, '$41.04').click();
  await button(page, 'Card reader').click();
  await sold(page);
  await button(page, 'Parked (1)').click();
  await page.getByRole('button', { name: `Resume 1 × ${RADIO.name}` }).click();
  await chargeButton(page, '$139.32').waitFor();
  expect(await page.getByRole('button', { name: /^Parked/ }).count()).toBe(0);
});

test('a customer pays with points, store credit, cash and a card that is first declined', async () => {
  const page = await openTill();
  await page.evaluate(async () => {
    const items = [{ sku: 'ELEC-002', quantity: 1 }];
    const sale = { channel: 'till', items, name: 'Sam Reed', email: 'sam@example.com', payment: { method: 'cash' } };
    const { terms, quote } = await window.shop.checkout(sale);
    await window.shop.context.store.change(async ({ customers, now }) => {
      (await customers.get(terms.customerId)).credit.add(quote.tax, 'Goodwill', now); // 10.32
    });
  });
  await ringUp(page, TOTE);
  await button(page, 'Customer').click();
  await page.getByRole('button', { name: /Sam Reed/ }).click();
  await button(page, 'Use points').click();
  await page.getByLabel('Points to spend').fill('100');
  await button(page, 'Apply points').click();

  await chargeButton(page, '$39.96').click();
  await page.getByRole('button', { name: /^Store credit/ }).click();
  await seeText(page, '$29.64 left to pay');
  await button(page, 'Split payment').click();
  await page.getByLabel('Amount of this part').fill('9,64');
  await button(page, 'Cash $10.00').click();
  await seeText(page, '$20.00 left to pay');
  await button(page, 'Card simulated').click();
  await button(page, 'Is declined').click();
  await button(page, 'Pay').click();
  await dialog(page, 'Payment')
    .getByRole('alert')
    .getByText(/declined/)
    .waitFor();
  await button(page, 'Succeeds').click();
  await button(page, 'Pay').click();

  await sold(page, '$0.36 change');
  const { payments } = (await ordersOf(page)).at(-1);
  expect(payments.map(({ method, amount }) => `${method} ${amount.amount}`)).toEqual([
    'store-credit 10.32',
    'cash 9.64',
    'card 20.00',
  ]);
  expect(await auditOf(page)).toEqual([]);
});

async function splitOff(page, share) {
  await button(page, 'Split payment').click();
  await page.getByLabel('Amount of this part').fill(share);
}

test('a split payment carries on after a reload, and asks for a card again', async () => {
  const page = await openTill();
  await ringUp(page, TOTE);
  await chargeButton(page, '$41.04').click();
  await splitOff(page, '9');
  await button(page, 'Cash $10.00').click();
  await seeText(page, '$32.04 left to pay');
  await seeText(page, '$1.00 change so far');
  await splitOff(page, '2.04');
  await button(page, 'Card simulated').click();
  await button(page, 'Succeeds').click();
  await button(page, 'Pay').click();
  await seeText(page, '$30.00 left to pay');
  expect(await page.getByText('Not saved').count()).toBe(0);

  await page.reload();
  await seeText(page, '$30.00 left to pay');
  await page.locator('p:focus', { hasText: 'left to pay' }).waitFor();
  await seeText(page, 'Not saved: remove it and enter it again.');
  await button(page, 'Remove the $2.04 by Card ending 4242').click();
  await seeText(page, '$32.04 left to pay');
  await button(page, 'Card reader').click();
  await sold(page, '$1.00 change');
  const [{ payments }] = await ordersOf(page);
  expect(payments.map(({ method, amount }) => `${method} ${amount.amount}`)).toEqual([
    'cash 9.00',
    'card-reader 32.04',
  ]);
});

test('Escape keeps a part that was taken, and stopping the payment hands it back', async () => {
  const page = await openTill();
  await ringUp(page, TOTE);
  await chargeButton(page, '$41.04').click();
  await splitOff(page, '9');
  await button(page, 'Card reader').click();
  await seeText(page, '$32.04 left to pay');
  for (let presses = 0; presses < 4; presses += 1) await page.keyboard.press('Escape');
  await seeText(page, 'Card reader, taken');
  await chargeButton(page, '$32.04').click();
  await button(page, 'Stop payment').click();
  await seeText(page, 'Refund $9.00 on the card reader.');
  await agree(page, 'Stop payment');
  await dialog(page, 'Payment').waitFor({ state: 'detached' });

  await page.reload();
  await chargeButton(page, '$41.04').click();
  await seeText(page, '$41.04 to pay');
});

test('a double tap adds two of a product, but neither pays unasked nor pays twice', async () => {
  const page = await openTill({ viewport: PHONE, reducedMotion: 'reduce' });
  const secondTap = async () => {
    await page.mouse.down({ clickCount: 2 });
    await page.mouse.up({ clickCount: 2 });
  };
  await tile(page, 'House Blend Coffee').dblclick();
  await chargeButton(page, '$31.32').click();
  await button(page, 'Exact cash').waitFor();
  await secondTap();
  expect(await page.getByLabel('Amount of this part').count()).toBe(0);

  await button(page, 'Exact cash').dblclick();
  await sold(page);
  await secondTap();
  expect(await ordersOf(page)).toHaveLength(1);
  expect(await button(page, 'New sale').isVisible()).toBe(true);
});

test('a double tap takes one part of a split, and removes one custom amount', async () => {
  const page = await openTill({ reducedMotion: 'reduce' });
  const secondTapOn = (control) => control.dispatchEvent('click', { detail: 2 });
  for (const amount of ['10', '20', '30']) {
    await button(page, 'Custom amount').click();
    await page.getByLabel('Amount', { exact: true }).fill(amount);
    await button(page, 'Add to sale').click();
    await dialog(page, 'Custom amount').waitFor({ state: 'detached' });
  }
  await chargeButton(page, '$64.80').waitFor();
  await button(page, 'Remove Custom amount').first().click();
  await chargeButton(page, '$54.00').waitFor();
  await secondTapOn(button(page, 'Remove Custom amount').first());

  await chargeButton(page, '$54.00').click();
  await splitOff(page, '10');
  await button(page, 'Card reader').click();
  await seeText(page, '$44.00 left to pay');
  await secondTapOn(button(page, 'Card reader'));
  await page.keyboard.press('Enter');
  await button(page, 'Exact cash').click();
  await sold(page);
  expect((await ordersOf(page))[0].payments.map(({ method, amount }) => `${method} ${amount.amount}`)).toEqual([
    'card-reader 10.00',
    'cash 44.00',
  ]);
});

test('a scan after a typed quantity is a scan, and a shared barcode asks which product', async () => {
  const page = await openTill();
  for (const name of ['till-barcodes.csv', 'till-quantity-then-scan.csv']) {
    const csv = readFileSync(new URL(`../app/till/${name}`, import.meta.url), 'utf8');
    await page.evaluate((text) => window.shop.importCatalog(new File([text], 'products.csv')).then(() => {}), csv);
  }
  await scan(page, '10001');
  await page.getByLabel('Quantity of Plum Soda').selectText();
  await page.keyboard.type('2');
  await scan(page, '10002');
  await chargeButton(page, '$6.70').waitFor();

  await scan(page, '2000000000015');
  await dialog(page, 'Which product?').waitFor();
  await page.keyboard.press('Enter');
  await dialog(page, 'Which product?')
    .getByRole('button', { name: /Sloe Tea/ })
    .click();
  await chargeButton(page, '$16.42').waitFor();
});

test('an order that is paid on collection is paid at the till', async () => {
  const page = await openTill({ viewport: PHONE });
  await page.evaluate(async () => {
    const order = { items: [{ sku: 'ELEC-002', quantity: 1 }], name: 'Sam Reed', handover: 'collect' };
    await window.shop.checkout({ ...order, payment: { method: 'on-collection' } });
  });
  await button(page, 'To pay (1)').click();
  await page.getByRole('button', { name: /Sam Reed/ }).click();
  await button(page, 'Cash $150.00').click();
  await sold(page, '$10.68 change');
  expect(await ordersOf(page)).toMatchObject([{ status: 'fulfilled', payments: [{ method: 'cash' }] }]);
});

test('points can be typed with a thousands separator, as the till shows them', async () => {
  const page = await openTill();
  await page.evaluate(async () => {
    const items = [{ sku: 'ELEC-002', quantity: 1 }];
    const sale = { channel: 'till', items, name: 'Sam Reed', email: 'sam@example.com', payment: { method: 'cash' } };
    const { terms } = await window.shop.checkout(sale);
    await window.shop.context.store.change(async ({ customers, now }) => {
      (await customers.get(terms.customerId)).points.earn(2000, 'Bonus', now);
    });
  });
  await ringUp(page, TOTE);
  await button(page, 'Customer').click();
  await page.getByRole('button', { name: /Sam Reed/ }).click();
  await button(page, 'Use points').click();
  await page.getByLabel('Points to spend').fill('1,300');
  await button(page, 'Apply points').click();
  await chargeButton(page, '$27.00').waitFor();
});

test('a float that is being typed outlasts a change to the shop', async () => {
  const { page } = await visit('#/manage/till/day', { serviceWorkers: 'block' });
  await page.getByLabel('Float').fill('75');
  await page.evaluate(() => window.shop.updateSettings({ name: 'Renamed' }));
  await expect.poll(() => page.title()).toContain('Renamed');
  await button(page, 'Open the day').click();
  await page.getByRole('link', { name: 'Close the day' }).click();
  await seeText(page, 'Expected cash');
  expect(await figuresIn(page.locator('main dl'))).toMatchObject({ Float: '$75.00' });
});

test('a custom amount takes another tax rate, which outlasts a reload', async () => {
  const page = await openTill();
  await button(page, 'Custom amount').click();
  await field(page, 'Amount').fill('10');
  await page.getByRole('radio', { name: 'Other' }).check();
  await button(page, 'Add to sale').click();
  await expectMessage(field(page, 'Tax rate (%)'), 'Enter the tax rate, or 0.');
  await field(page, 'Tax rate (%)').fill('13.5');

  await page.reload();
  await button(page, 'Custom amount').click();
  await expect.poll(() => field(page, 'Tax rate (%)').inputValue()).toBe('13.5');
  await button(page, 'Add to sale').click();
  await chargeButton(page, '$11.35').waitFor();
});
