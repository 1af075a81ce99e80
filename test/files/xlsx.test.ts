import { unzipSync, Zip, ZipPassThrough, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { read, warningsOf } from './support/reading.ts';
import { workbook } from './support/workbook.ts';

const withRow = (header, row) => workbook({ Products: [header, row] });

test('a number cell is exact, so it raises no question and shows no binary noise', async () => {
  const file = withRow(['name', 'price', 'weight_kg'], ['Mat', { value: '19.989999999999998', format: '0.00' }, 1.125]);
  expect(await read(file)).toMatchObject([{ price: '19.99', weightKg: '1.125' }]);
});

test('a cell is read as the seller sees it', async () => {
  const file = withRow(
    ['sku', 'name', 'price', 'barcode', 'tax_rate', 'sale_ends', 'featured'],
    [
      { value: 17, format: '0000' },
      'Mug & cup',
      5,
      4006381333931,
      { value: 0.07, format: '0%' },
      { value: 46082, format: 'dd/mm/yyyy' },
      true,
    ],
  );
  expect(await read(file)).toMatchObject([
    {
      sku: '0017',
      name: 'Mug & cup',
      barcode: '4006381333931',
      taxRate: '7',
      saleEnds: '2026-03-01T23:59:59',
      featured: true,
    },
  ]);
});

test('a currency format is not mistaken for a date', async () => {
  expect(
    await read(withRow(['name', 'price'], ['Mug', { value: 5, format: '[Red]0.00 &quot;USD&quot;' }])),
  ).toMatchObject([{ price: '5' }]);
});

test('rich text, emoji and formula results are read', async () => {
  const name = {
    xml: '<c t="inlineStr"><is><r><t xml:space="preserve">Big </t></r><r><t>mug &#128512;</t></r></is></c>',
  };
  const file = withRow(['name', 'price'], [name, { xml: '<c><f>2*3</f><v>6</v></c>' }]);
  expect(await read(file)).toMatchObject([{ name: 'Big mug 😀', costs: '6.00' }]);
});

test('a formula that was never worked out is a fault, not an empty cell', async () => {
  const file = withRow(['name', 'price', 'stock'], ['Mug', 5, { xml: '<c r="C2"><f>2*3</f></c>' }]);
  await expect(read(file)).rejects.toThrow('Row 2: “#NOT-CALCULATED” in the column “stock”');
});

test('the visible sheet with a catalogue is chosen, and the others are named', async () => {
  const sheets = {
    Notes: [['Read me']],
    Old: [
      ['name', 'price'],
      ['Jug', 1],
    ],
    Products: [
      ['name', 'price'],
      ['Mug', 5],
    ],
  };
  const file = workbook(sheets, { hidden: ['Old'] });
  expect(await read(file)).toMatchObject([{ name: 'Mug' }]);
  expect(await warningsOf(file)).toBe('Only the sheet “Products” was read, not “Notes”.');
});

test('a workbook that is cut short, and a zip that is no workbook, are refused', async () => {
  await expect(read(withRow(['name', 'price'], ['Mug', 5]).slice(0, -40))).rejects.toThrow('damaged or cut short');
  await expect(read(zipSync({ 'products.csv': new Uint8Array(3) }))).rejects.toThrow('not an .xlsx workbook');
});

const saleEnding = (cell, edit) =>
  workbook(
    {
      Products: [
        ['name', 'price', 'sale_ends'],
        ['Mug', 5, cell],
      ],
    },
    { edit },
  );
const replacing = (path, from, to) => (files) => ({ ...files, [path]: files[path].replace(from, to) });

/** Stores each part uncompressed, with its size after it, beside a picture that looks like the start of another part. */
function streamed(bytes) {
  const chunks = [];
  const archive = new Zip((_, chunk) => chunks.push(chunk));
  for (const [path, part] of Object.entries({ 'xl/media/a.bin': bytes, ...unzipSync(bytes) })) {
    const entry = new ZipPassThrough(path);
    archive.add(entry);
    entry.push(part, true);
  }
  archive.end();
  return Buffer.concat(chunks);
}

test.each(
  Object.entries({
    'dates from 1904, and a second workbookPr': saleEnding(
      { value: 46082 - 1462, format: 'dd/mm/yyyy' },
      replacing(
        'xl/workbook.xml',
        /<sheets>.*<\/sheets>/,
        '<workbookPr date1904="1"/>$&<x15:workbookPr chartTrackingRefBase="1"/>',
      ),
    ),
    'a capital in SharedStrings.xml': saleEnding('2026-03-01', ({ 'xl/sharedStrings.xml': strings, ...files }) => ({
      ...files,
      'xl/SharedStrings.xml': strings,
    })),
    'an ISO date that ends in Z': saleEnding({ xml: '<c t="d"><v>2026-03-01T00:00:00.000Z</v></c>' }),
    'an ISO time that ends in Z': saleEnding({ xml: '<c t="d"><v>2026-03-01T23:59:59Z</v></c>' }),
    'the built-in date format 31': saleEnding(
      { value: 46082, format: '0' },
      replacing('xl/styles.xml', '<xf numFmtId="164"', '<xf numFmtId="31"'),
    ),
    'parts whose sizes come after them': streamed(saleEnding('2026-03-01')),
  }),
)('a workbook with %s is read', async (_, file) => {
  expect(await read(file)).toMatchObject([{ name: 'Mug', saleEnds: '2026-03-01T23:59:59' }]);
});
