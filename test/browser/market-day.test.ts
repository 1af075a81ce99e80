import { readFile } from 'node:fs/promises';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { useBrowser } from './support/journey.ts';
import { agree, auditOf, chargeButton, dialog, figuresIn, scan, seeText, sold, tile } from './support/seller.ts';
import { button, heading, open } from './support/shopper.ts';
import { goOffline, PHONE, shopIsReady } from './support/site.ts';

const visit = useBrowser();

// The test keeps its own books, in whole cents, with none of the shop's code.
const GOODS = [
  { sku: 'HONEY', name: 'Heather honey', cents: 850, barcode: '2000000000015' },
  { sku: 'CANDLE', name: 'Beeswax candle', cents: 1295, barcode: '2000000000022' },
  { sku: 'BALM', name: 'Lip balm', cents: 333, barcode: '2000000000039' },
];
const [HONEY] = GOODS;
const STOCK = 60;
const FLOAT = 5000;
const WAYS = ['exact', 'reader', 'note', 'split'];

const sum = (numbers) => numbers.reduce((total, one) => total + one, 0);
const halfUp = (cents, part, whole) => Math.floor((2 * cents * part + whole) / (2 * whole));
const decimal = (cents) => (cents / 100).toFixed(2);
const dollars = (cents) => `$${decimal(cents)}`;

const SALES = Array.from({ length: 20 }, (_, i) => {
  const units = i === 0 ? [HONEY, HONEY] : [GOODS[i % 3], ...(i % 2 ? [GOODS[(i + 1) % 3]] : [])];
  const custom = i === 6 ? 275 : 0;
  const subtotal = sum(units.map(({ cents }) => cents)) + custom;
  const discount = i % 7 === 3 ? halfUp(subtotal, 15, 100) : 0;
  const tax = halfUp(subtotal - discount, 825, 10_000);
  const total = subtotal - discount + tax;
  const way = WAYS[i % 4];
  const cash = { exact: total, note: total, reader: 0, split: 200 }[way];
  return { units, custom, subtotal, discount, tax, total, way, cash, isScanned: i % 5 === 4 };
});
const all = (figure) => sum(SALES.map((sale) => sale[figure]));
/** One of the first sale's two jars comes back. */
const REFUND = { total: halfUp(SALES[0].total, 1, 2), tax: halfUp(SALES[0].tax, 1, 2) };

/** A time zone in which it is about noon, so that the day cannot end in the middle of the test. */
function middayZone() {
  const behind = new Date().getUTCHours() - 12;
  return behind === 0 ? 'UTC' : `Etc/GMT${behind > 0 ? '+' : ''}${behind}`;
}

async function setUpShop(page) {
  await page.getByLabel('Shop name').fill('Hill Honey');
  await page.getByLabel('Currency').selectOption('USD');
  await page.getByLabel('Tax is').selectOption('added');
  await page.getByLabel('Tax rate').fill('8.25');
  await Promise.all([page.waitForEvent('load'), button(page, 'Open my shop').click()]);
  await shopIsReady(page);
}

async function importGoods(page) {
  const rows = GOODS.map(({ cents, ...rest }) => ({ ...rest, type: 'physical', price: decimal(cents), stock: STOCK }));
  await open(page, '#/manage/import');
  const file = { name: 'goods.csv', mimeType: 'text/csv', buffer: Buffer.from(Papa.unparse(rows)) };
  await page.getByLabel('Choose a file').setInputFiles(file);
  await button(page, 'Import 3 items').click();
  await expect.poll(() => page.evaluate(async () => (await window.shop.products()).length)).toBe(3);
}

async function sell(page, { units, custom, discount, total, way, cash, isScanned }) {
  for (const { name, barcode } of units) await (isScanned ? scan(page, barcode) : tile(page, name).click());
  if (custom) {
    await button(page, 'Custom amount').click();
    await page.getByLabel('Amount', { exact: true }).fill(decimal(custom));
    await button(page, 'Add to sale').click();
  }
  if (discount) {
    await page.getByRole('button', { name: /^Review sale/ }).click();
    await button(page, 'Discount').click();
    await page.getByLabel('Percentage off').fill('15');
    await button(page, 'Apply discount').click();
  }
  await chargeButton(page, dollars(total)).click();
  if (way === 'note') {
    await page.getByLabel('Other amount handed over').fill('50');
    await button(page, 'Take cash').click();
    return sold(page, `${dollars(5000 - total)} change`);
  }
  if (way === 'split') {
    await button(page, 'Split payment').click();
    await page.getByLabel('Amount of this part').fill(decimal(cash));
    await button(page, 'Exact cash').click();
    await seeText(page, `${dollars(total - cash)} left to pay`);
  }
  await button(page, way === 'exact' ? 'Exact cash' : 'Card reader').click();
  await sold(page);
}

async function csvOf(page, report) {
  const csv = page.getByRole('region', { name: report, exact: true }).getByRole('button', { name: /^CSV/ });
  const [download] = await Promise.all([page.waitForEvent('download'), csv.click()]);
  return Papa.parse(await readFile(await download.path(), 'utf8'), { header: true, skipEmptyLines: true }).data;
}

const column = (rows, key, value) => Object.fromEntries(rows.map((row) => [row[key], row[value]]));

test('a whole market day, offline, on a phone', async () => {
  const options = { viewport: PHONE, timezoneId: middayZone(), reducedMotion: 'reduce' };
  const { page, foreignRequests } = await visit('#/manage/setup', options);
  await goOffline(page);
  await setUpShop(page);
  await importGoods(page);

  await open(page, '#/manage/till');
  await page.getByRole('link', { name: 'Open the day' }).click();
  await page.getByLabel('Float').fill(decimal(FLOAT));
  await button(page, 'Open the day').click();
  for (const sale of SALES) await sell(page, sale);

  await open(page, '#/manage/orders');
  await page.getByRole('link', { name: /INV-000001/ }).click();
  await button(page, 'Refund').click();
  await button(page, `One more ${HONEY.name}`).click();
  await button(page, `Refund ${dollars(REFUND.total)}`).click();
  await page.getByRole('link', { name: 'Credit note CN-000001' }).waitFor();

  const expected = FLOAT + all('cash') - REFUND.total;
  await open(page, '#/manage/till/day');
  await page.getByLabel('Counted cash').fill(decimal(expected - 35));
  await button(page, 'Count and close').click();
  await dialog(page, 'Close the day?').getByText('$0.35 short').waitFor();
  await agree(page, 'Close the day');
  await page.getByRole('heading', { name: 'Past days' }).waitFor();

  await page.reload();
  expect(await figuresIn(page.locator('details dl'))).toEqual({
    Float: dollars(FLOAT),
    'Cash sales': dollars(all('cash')),
    'Cash refunds': dollars(REFUND.total),
    'Expected cash': dollars(expected),
    Counted: dollars(expected - 35),
    Difference: '-$0.35',
  });

  await page.getByRole('link', { name: 'See the report' }).click();
  await heading(page, 'Reports').waitFor();
  expect(await figuresIn(page.locator('[data-report-range] dl'))).toEqual({
    'Net takings': dollars(all('total') - REFUND.total),
    Sales: '20',
    'Average sale': dollars(halfUp(all('total'), 1, 20)),
    Refunds: dollars(REFUND.total),
  });
  expect(column(await csvOf(page, 'Payment methods'), 'Method', 'Net')).toEqual({
    Cash: decimal(all('cash') - REFUND.total),
    'Card reader': decimal(all('total') - all('cash')),
  });
  expect(column(await csvOf(page, 'Tax by rate'), 'Rate', 'Net tax')).toEqual({
    '8.25%': decimal(all('tax') - REFUND.tax),
  });
  expect(column(await csvOf(page, 'Discounts, refunds and fees'), 'Figure', 'Amount')).toMatchObject({
    'Goods, before discounts': decimal(all('subtotal')),
    'Less discounts and points': decimal(all('discount')),
    Invoiced: decimal(all('total')),
    'Simulated payments, net': '0.00',
  });

  const products = await csvOf(page, 'Products');
  expect(sum(products.map(({ Net }) => Math.round(Net * 100)))).toBe(all('total') - REFUND.total);
  for (const good of GOODS) {
    const units = SALES.flatMap((sale) => sale.units).filter((unit) => unit === good).length;
    expect(column(products, 'SKU', 'Units')[good.sku]).toBe(String(units));
    const left = STOCK - units + (good === HONEY ? 1 : 0);
    expect(await page.evaluate((sku) => window.shop.stockOf(sku), good.sku)).toBe(left);
  }

  await button(page, 'Check now').click();
  await seeText(page, 'Everything agrees');
  expect([await auditOf(page), foreignRequests]).toEqual([[], []]);
});
