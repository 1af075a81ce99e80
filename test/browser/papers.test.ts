import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader';
import { recordsOf } from '../files/support/reading.ts';
import { useBrowser } from './support/journey.ts';
import { expectMessage, field, fillIn, link, openFold } from './support/office.ts';
import { agree, seeText } from './support/seller.ts';
import { button, open } from './support/shopper.ts';
import { goOffline, PHONE, shopIsReady } from './support/site.ts';

const visit = useBrowser();
const IBAN = 'DE89370400440532013000';
const WHITE_LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle cx="4.5" cy="4.5" r="3" fill="#fff"/></svg>';

const wasmBinary = await readFile(createRequire(import.meta.url).resolve('zxing-wasm/reader/zxing_reader.wasm'));
prepareZXingModule({ overrides: { wasmBinary } });

/** Reads the code from a photograph of the screen, with the decoder that `barcode-detector` wraps. */
async function scanned(page) {
  const code = page.getByRole('img', { name: /^Payment code/ });
  await code.evaluate((svg) => svg.scrollIntoView({ block: 'center' }));
  const [{ text, ecLevel }] = await readBarcodes(await code.screenshot(), { formats: ['QRCode'], textMode: 'Plain' });
  return { text, ecLevel };
}

async function ownShop(trade, options = {}) {
  const { page } = await visit('#/manage/setup', { viewport: PHONE, timezoneId: 'Europe/Berlin', ...options });
  await field(page, 'Shop name').fill('Töpferei & Co');
  await page.getByRole('radio', { name: trade }).check();
  await seeText(page, 'Vitrine is not a certified fiscal till.');
  await Promise.all([page.waitForEvent('load'), button(page, 'Open my shop').click()]);
  await shopIsReady(page);
  await page.evaluate(() => window.shop.addProduct({ sku: 'BOWL', name: 'Bowl', price: '23.80', cost: '5.00' }));
  return page;
}

const sellBowl = (page, method) =>
  page.evaluate(
    async (payment) =>
      (await window.shop.checkout({ channel: 'till', items: [{ sku: 'BOWL', quantity: 1 }], payment })).id,
    { method },
  );

async function save(page) {
  await button(page, 'Save').click();
  await page.getByText('Unsaved changes').waitFor({ state: 'detached' });
}

test('offline, a potter gives an IBAN, and the drawn code asks for the order’s amount until it is paid', async () => {
  const page = await ownShop('Crafts or clothes', { colorScheme: 'dark' });
  await goOffline(page);
  await open(page, '#/manage/settings?open=pay-to');
  await field(page, 'IBAN').fill('DE89 3704 0044 0532 0130 01');
  await field(page, 'IBAN').blur();
  await expectMessage(field(page, 'IBAN'), /check digits/);
  expect(await field(page, 'IBAN').inputValue()).toBe('DE89 3704 0044 0532 0130 01');
  await field(page, 'IBAN').fill('de89 3704 0044 0532 0130 00');
  await save(page);

  const id = await sellBowl(page, 'bank-transfer');
  const text = `BCD\n002\n1\nSCT\n\nTöpferei & Co\n${IBAN}\nEUR23.80\n\n\n${id}`;
  await open(page, `#/manage/orders/${id}/invoice`);
  await seeText(page, 'IBAN: DE89 3704 0044 0532 0130 00');
  expect(await scanned(page)).toEqual({ text, ecLevel: 'M' });

  await open(page, `#/manage/orders/${id}`);
  await button(page, 'Mark payment received').click();
  await agree(page, 'It has arrived');
  await seeText(page, 'Payment recorded.');
  await open(page, `#/manage/orders/${id}/invoice`);
  await page.getByRole('row', { name: '19% €20.00 €3.80 €23.80' }).waitFor();
  expect(await page.getByRole('img', { name: /^Payment code/ }).count()).toBe(0);
});

test('a customer’s order page draws Pix, UPI and link codes that decode to their text', async () => {
  const accounts = {
    BRL: { pix: 'kiln@example.com' },
    INR: { upi: 'kiln@bank' },
    USD: { link: 'https://pay.example/{amount}' },
  };
  for (const [currency, payTo] of Object.entries(accounts)) {
    const { page } = await visit('#/', { serviceWorkers: 'block' });
    const [id, codes] = await page.evaluate(
      async (settings) => {
        await window.shop.updateSettings(settings);
        const address = { name: 'Sam Reed', line1: '1 Mill Lane', city: 'Hudson' };
        const request = { items: [{ sku: 'HOME-001', quantity: 1 }], email: 'sam@example.com', address };
        const { id } = await window.shop.checkout({ ...request, payment: { method: 'bank-transfer' } });
        return [id, await window.shop.paymentCodes(id)];
      },
      { currency, payTo },
    );
    await open(page, `#/order/${id}`);
    expect([(await scanned(page)).text]).toEqual(codes.map(({ text }) => text));
  }
});

test('a logo and a colour reach the storefront, and an invoice keeps those that it was issued with', async () => {
  const page = await ownShop('Something else', { serviceWorkers: 'block' });
  const upload = (name, mimeType, text) =>
    page.getByLabel('Choose a logo').setInputFiles({ name, mimeType, buffer: Buffer.from(text) });
  await open(page, '#/manage/settings');
  await openFold(page, 'Logo and colour');
  await upload('notes.png', 'image/png', 'Not a picture');
  await seeText(page, 'notes.png is not a picture.');
  await upload('logo.svg', 'image/svg+xml', WHITE_LOGO);
  await button(page, 'Remove logo').waitFor();
  await page.getByLabel('Colour', { exact: true }).fill('#7a1f5c');
  await openFold(page, 'Tax and receipts');
  await fillIn(page, { 'Tax number': 'DE123456789' });
  await save(page);
  const id = await sellBowl(page, 'cash');

  await open(page, '#/');
  const name = page.getByRole('link', { name: 'Töpferei & Co' });
  expect(await name.evaluate((a) => getComputedStyle(a).color)).toBe('rgb(122, 31, 92)');
  const cornerOfLogo = await name.locator('img').evaluate(async (img) => {
    await img.decode();
    const pen = new OffscreenCanvas(1, 1).getContext('2d');
    pen.drawImage(img, 0, 0);
    return [...pen.getImageData(0, 0, 1, 1).data];
  });
  expect(cornerOfLogo).toEqual([34, 34, 34, 255]);

  await page.evaluate(() => window.shop.updateSettings({ logo: '', colour: '', taxNumber: '' }));
  await open(page, `#/manage/orders/${id}/invoice`);
  await seeText(page, 'Tax no. DE123456789');
  await page.getByRole('article').locator('img').waitFor();
  expect(
    await page.getByRole('heading', { name: 'Invoice INV-000001' }).evaluate((h2) => getComputedStyle(h2).color),
  ).toBe('rgb(122, 31, 92)');
});

test('a bookseller sees margins, saves a quarter in one tap, and finds the course in Settings', async () => {
  const page = await ownShop('Books or second-hand', { serviceWorkers: 'block' });
  await sellBowl(page, 'cash');
  await open(page, '#/manage/reports');
  await seeText(page, 'Sales of €20.00 without tax, less €5.00 of cost.');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: /so far$/ }).click(),
  ]);
  const files = unzipSync(await readFile(await download.path()));
  expect(recordsOf(strFromU8(files['sales.csv']))).toMatchObject([
    { Invoice: 'INV-000001', Tax: '3.80', Total: '23.80' },
  ]);

  const bar = page.getByRole('navigation', { name: 'Vitrine' });
  expect([await link(bar, 'Learn').count(), await bar.getByRole('switch').count()]).toEqual([0, 0]);
  await open(page, '#/learn');
  await bar.getByRole('switch', { name: 'X-ray' }).waitFor();
  await open(page, '#/manage/settings?open=features');
  await page.getByRole('checkbox', { name: 'Learn and X-ray' }).check();
  await save(page);
  await link(bar, 'Learn').waitFor();
});
