import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { spreadsheetFiles } from '../../src/files/spreadsheet-files.ts';
import { read, recordsOf, rowsOf, sample } from './support/reading.ts';

const exported = (items) =>
  items.map(({ stock = null, costs, ...data }) => ({
    data,
    stock,
    priceNow: costs ?? data.price,
    ships: data.type !== 'digital',
  }));
const write = (format, items) => spreadsheetFiles.write(format, exported(items));
const FORMATS = ['vitrine', 'shopify', 'woocommerce'];

/** Text made of all that is special to CSV, to spreadsheets or to the lists inside cells. */
const awkward = fc
  .array(fc.constantFrom(...'=+-@\'",;:*\\|. 0179aZé😀'), { minLength: 1, maxLength: 8 })
  .map((letters) => letters.join('').trim())
  .filter(Boolean);
const decimal = fc.integer({ min: 0, max: 99_999 }).map((thousandths) => String(thousandths / 1000));
const some = (entry) => fc.uniqueArray(entry, { minLength: 1, maxLength: 3 });
const time = fc.constantFrom('2026-03-01T00:00:00', '2026-12-11T23:59:59');
const product = fc.record(
  {
    sku: awkward.map((text) => text.toUpperCase()),
    name: awkward,
    type: fc.constantFrom('physical', 'digital', 'subscription'),
    status: fc.constantFrom('active', 'draft', 'archived'),
    ...Object.fromEntries(['category', 'barcode', 'group', 'groupName', 'fileName'].map((field) => [field, awkward])),
    ...Object.fromEntries(
      [
        'price',
        'compareAtPrice',
        'salePrice',
        'taxRate',
        'weightKg',
        'lengthCm',
        'widthCm',
        'heightCm',
        'fileSizeMb',
        'bundleDiscount',
      ].map((field) => [field, decimal]),
    ),
    ...Object.fromEntries(
      ['rating', 'lowStockAt', 'maxDownloads', 'trialDays'].map((field) => [field, fc.integer({ min: 1, max: 5 })]),
    ),
    description: some(awkward).map((lines) => lines.join('\n')),
    tags: some(awkward),
    images: some(awkward.map((path) => `https://pictures.example/${path}`)),
    file: fc.constantFrom('asset:a1', 'demo/guide.pdf'),
    soldBy: fc.constantFrom('kg', 'lb', 'l', 'm', 'h'),
    openPrice: fc.constant(true),
    oneOff: fc.constant(true),
    modifiers: some(awkward),
    fields: fc.dictionary(
      awkward,
      awkward.map((text) => text.replace(/ +/g, ' ')),
      { minKeys: 1, maxKeys: 1 },
    ),
    hidden: fc.constant(true),
    featured: fc.constant(true),
    saleStarts: time,
    saleEnds: time,
    billingCycle: fc.constantFrom('monthly', 'quarterly', 'annual'),
    options: fc.dictionary(awkward, awkward, { minKeys: 1, maxKeys: 3 }),
    extra: fc.dictionary(awkward, fc.oneof(awkward, fc.boolean(), fc.nat()), { minKeys: 1, maxKeys: 2 }),
  },
  { requiredKeys: ['sku', 'name', 'type', 'price'] },
);

describe('Vitrine’s format', () => {
  test('round-trips every field, whatever is in it', async () => {
    const property = fc.asyncProperty(product, async (data) => {
      const [{ stock, costs, imported, ...back }] = await read(write('vitrine', [data]).blob);
      expect(back).toEqual(data);
    });
    await fc.assert(property, { seed: 4, numRuns: 600 });
  });

  test.each(['vitrine.csv', 'shopify-old.csv', 'woocommerce.csv'])(
    'round-trips the bundles and stock of %s',
    async (name) => {
      const items = await read(sample(name));
      expect(await read(write('vitrine', items).blob)).toEqual(items);
    },
  );
});

test.each([
  ['shopify', 'shopify-old.csv'],
  ['woocommerce', 'woocommerce.csv'],
])('a %s file comes back as it went out', async (format, name) => {
  const items = await read(sample(name));
  expect(await read(write(format, items).blob)).toEqual(items);
});

test.each(FORMATS)('%s: text that looks like a formula is guarded, and comes back unchanged', async (format) => {
  const names = ['=SUM(A1)', '+1 chart', '-20% mug', '@home', "'=quoted", '=A1;=B1'];
  const items = names.map((name, at) => ({
    sku: `-${at}`,
    name,
    type: 'physical',
    price: '5',
    category: name,
    description: name,
  }));
  const { blob } = write(format, items);
  expect(
    rowsOf(await blob.text())
      .flat()
      .filter((cell) => /^[=+\-@]/.test(cell)),
  ).toEqual([]);
  expect(await read(blob)).toMatchObject(items);
});

test('Shopify gets one status a page, distinct variants, and a first option on every product', async () => {
  const variant = (sku, more) => ({
    sku,
    name: sku,
    type: 'physical',
    price: '5',
    group: 'hat',
    groupName: 'Hat',
    ...more,
  });
  const items = [
    variant('A'),
    variant('B'),
    variant('C', { status: 'draft', options: { Size: 'S' } }),
    variant('D', { group: undefined }),
  ];
  expect(recordsOf(await write('shopify', items).blob.text())).toMatchObject([
    { Handle: 'hat', Title: 'Hat', Status: 'active', 'Option1 Name': 'Variant', 'Option1 Value': 'A' },
    { Handle: 'hat', Title: '', 'Option1 Value': 'B' },
    { Handle: 'hat-2', Status: 'draft', 'Option1 Name': 'Size' },
    { Handle: 'd', 'Option1 Name': 'Title', 'Option1 Value': 'Default Title' },
  ]);
});

test.each(['shopify', 'woocommerce'])('%s says what it could not carry', async (format) => {
  const { notes, blob } = write(format, await read(sample('vitrine.csv')));
  expect(notes).toContain(
    'Bundles are written as plain products at today’s price, without their parts or a count (1 item).',
  );
  expect((await read(blob)).map(({ costs }) => costs)).toEqual(['1053.56', '19.99', '1199.50', '5.00']);
});

describe('WooCommerce’s importer gets', () => {
  const hat = (sku, more) => ({
    sku,
    name: sku,
    type: 'physical',
    price: '5',
    group: 'hat',
    groupName: 'Hat',
    options: { Size: sku },
    ...more,
  });

  test('a visibility on every row, a shared count on the parent, and a class for an exempt variation', async () => {
    const items = [hat('S', { stockSku: 'M', taxRate: '0' }), hat('M', { stock: 7 })];
    const visible = { 'Visibility in catalog': 'visible', 'Tax status': 'taxable' };
    expect(recordsOf(await write('woocommerce', items).blob.text())).toMatchObject([
      { ...visible, Type: 'variable', Stock: '7' },
      { ...visible, SKU: 'M', Stock: '', 'Tax class': '' },
      { ...visible, SKU: 'S', Stock: '', 'Tax class': 'zero-rate' },
    ]);
  });

  test('each barcode once and only in digits, costs, and no bar inside an option', async () => {
    const isbn = '9780000000002';
    const items = [
      hat('S|M', { barcode: isbn, cost: '2' }),
      hat('L', { barcode: isbn }),
      hat('XL', { barcode: 'HX-1' }),
    ];
    const { blob, notes } = write('woocommerce', items);
    expect(recordsOf(await blob.text())).toMatchObject([
      { 'Attribute 1 value(s)': 'S｜M, L, XL' },
      { global_unique_id: isbn, 'Cost of goods': '2', 'Attribute 1 value(s)': 'S｜M' },
      { global_unique_id: '' },
      { global_unique_id: '' },
    ]);
    expect(notes).toContain('A barcode that has letters, or that an earlier item has, is left out (2 items).');
    expect((await read(blob))[0]).toMatchObject({ barcode: isbn, cost: '2' });
  });

  test('no apostrophe before a name, and measures in its own units', async () => {
    const items = exported([
      { sku: 'A', name: '+1 chart', type: 'physical', price: '5', weightKg: '0.226796', lengthCm: '25.4' },
    ]);
    const { blob } = spreadsheetFiles.write('woocommerce', items, { weight: 'lbs', length: 'in' });
    expect(recordsOf(await blob.text())).toMatchObject([
      { Name: '&#43;1 chart', 'Weight (lbs)': '0.5', 'Length (in)': '10' },
    ]);
  });
});

test('Shopify gets line breaks as markup', async () => {
  const items = [{ sku: 'A', name: 'A', type: 'physical', price: '5', description: 'Soft & warm\n3 < 4\n\nWash cold' }];
  const [record] = recordsOf(await write('shopify', items).blob.text());
  expect(record['Body (HTML)']).toBe('<p>Soft &amp; warm<br>3 &lt; 4</p><p>Wash cold</p>');
});

test('a table opens correctly in Excel', async () => {
  const blob = spreadsheetFiles.writeTable(
    ['Name', 'Total', 'SKU', 'Count'],
    [
      ['Zoë; "Z"', { amount: '-5.00' }, { code: '0017' }, -1],
      ['=1+1', null, { code: 'A-1' }, 2],
    ],
  );
  expect(Buffer.from(await blob.arrayBuffer()).toString()).toBe(
    '\ufeffName,Total,SKU,Count\r\n"Zoë; ""Z""",-5.00,\'0017,-1\r\n\'=1+1,,A-1,2\r\n',
  );
});
