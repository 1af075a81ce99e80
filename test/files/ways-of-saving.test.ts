import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { plan, read, rowsOf, sample, warningsOf } from './support/reading.ts';
import { workbook } from './support/workbook.ts';

const unparse = (csv, options, change = (rows) => rows) =>
  Papa.unparse(change(rowsOf(csv)), { newline: '\n', ...options });
const withHeader = (change) => (csv) => unparse(csv, {}, ([header, ...rows]) => [header.map(change), ...rows]);
const withCells = (delimiter, change) => (csv) =>
  unparse(csv, { delimiter }, (rows) => rows.map((row) => row.map(change)));
const utf16 = (text) => Buffer.from(text, 'utf16le');
const isPrice = (cell) => /^\d+\.\d\d$/.test(cell);
const inLocale = (locale, currency) => (cell) =>
  isPrice(cell) ? Number(cell).toLocaleString(locale, { style: 'currency', currency }) : cell;

const WAYS = {
  semicolons: (csv) => unparse(csv, { delimiter: ';' }),
  tabs: (csv) => unparse(csv, { delimiter: '\t' }),
  'a sep= line': (csv) => `sep=;\r\n${unparse(csv, { delimiter: ';' })}`,
  'every cell quoted': (csv) => unparse(csv, { quotes: true }),
  'a space after each comma': (csv) => unparse(csv, { delimiter: ', ', quotes: (cell) => cell.includes(',') }),
  'a separator at the end of each row': (csv) => csv.replaceAll('\n', ',\n'),
  'a byte-order mark': (csv) => `\ufeff${csv}`,
  'UTF-16, little-endian': (csv) => utf16(`\ufeff${csv}`),
  'UTF-16, big-endian': (csv) => utf16(`\ufeff${csv}`).swap16(),
  'UTF-16 with no mark': utf16,
  'Windows-1252': (csv) => Buffer.from(csv.replaceAll('€', '\x80').replaceAll('–', '\x96'), 'latin1'),
  'accents as separate characters': (csv) => csv.normalize('NFD'),
  'Windows line ends': (csv) => csv.replaceAll('\n', '\r\n'),
  'old Mac line ends': (csv) => csv.replaceAll('\n', '\r'),
  'mixed line ends': (csv) => csv.replace('\n', '\r\n'),
  'title rows': (csv) => `Spring price list\nExported by,Shop; till 2\n\n${csv}`,
  'empty rows': (csv) => csv.replaceAll('\n', '\n\n,,,\n  \n'),
  'a totals row': (csv) => `${csv}Total,,,1324.99\n`,
  'its header repeated': (csv) => csv + csv.split('\n')[0],
  'columns in reverse': (csv) => unparse(csv, {}, (rows) => rows.map((row) => row.reverse())),
  'spaces in headers': withHeader((name) => ` ${name.replaceAll('_', '  ')} `),
  'full-width brackets in headers': withHeader((name) => name.replace('(', '（').replace(')', '）')),
  'yes and no for TRUE and FALSE': withCells(',', (cell) => ({ TRUE: 'yes', FALSE: '0', yes: 'TRUE' })[cell] ?? cell),
  'decimal commas': withCells(';', (cell) => (/^\d+\.\d\d?$/.test(cell) ? cell.replace('.', ',') : cell)),
  'prices like $1,299.00': withCells(',', inLocale('en-US', 'USD')),
  'prices like 1.299,00 €': withCells(';', inLocale('de-DE', 'EUR')),
  'prices like 1 299,00 €': withCells(';', inLocale('fr-FR', 'EUR')),
  'an .xlsx workbook': (csv) =>
    workbook({ Products: rowsOf(csv).map((row) => row.map((cell) => (isPrice(cell) ? Number(cell) : cell))) }),
};

describe.each(['vitrine.csv', 'shopify-old.csv', 'shopify-new.csv', 'woocommerce.csv', 'price-list.csv'])(
  '%s',
  (name) => {
    test.each(Object.keys(WAYS))('reads the same with %s', async (way) => {
      expect(await read(WAYS[way](sample(name)))).toEqual(await read(sample(name)));
    });

    test('reads the same with headers in capitals', async () => {
      const withoutOptions = (items) => items.map(({ options, ...rest }) => rest);
      const shouted = withHeader((header) => header.toUpperCase())(sample(name));
      expect(withoutOptions(await read(shouted))).toEqual(withoutOptions(await read(sample(name))));
    });
  },
);

describe.each([
  ...['square-variations.csv', 'loyverse-variants.csv', 'etsy-sku-list.csv', 'wix-variants.csv'],
  ...['wix-hidden-sold-out.csv', 'squarespace-variants.csv', 'lightspeed-like.csv', 'ebay-like.csv'],
  'lightspeed-x.csv',
])('%s', (name) => {
  test.each(Object.keys(WAYS))('reads the same with %s', async (way) => {
    expect(await read(WAYS[way](sample(name)))).toEqual(await read(sample(name)));
  });
});

describe('a file that cannot be read is refused with its cause', () => {
  test.each([
    ['', 'The file is empty.'],
    ['name,price\n', 'no rows under row 1'],
    ['name,price\nMug,5\n"Bowl,6\nCup,7', 'Row 3 has a quotation mark'],
    ['name,price,stock\nCup,4,1\nMug,19,99,', 'Row 3: It has 4 cells, but the header has 3'],
    ['name,price\nMug,19,99', 'Row 2: It has 3 cells'],
    ['colour,mood\nred,glad', 'No column was found for the name or price'],
    ['name,price,Price\nMug,1,2', 'Two columns hold “Price”'],
    ['%PDF-1.7', 'This is a PDF'],
    [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 1), 'old .xls workbook'],
    [Uint8Array.from({ length: 300 }, (_, at) => at % 7), 'not a spreadsheet'],
    [Buffer.concat([Buffer.from('name,price\nCafé crème,1\n'), Buffer.from('Thé,2', 'latin1')]), 'Line 3 is not UTF-8'],
  ])('case %#', async (content, cause) => {
    await expect(read(content)).rejects.toMatchObject({
      name: 'UnreadableFile',
      message: expect.stringContaining(cause),
    });
  });

  test('rows are numbered as a spreadsheet shows them', async () => {
    const { faults } = await plan('Price list\n\nname,price,description\nMug,5,"Two\nlines"\n\nBowl,free,');
    expect(faults).toEqual([{ row: 6, label: 'Bowl, free', reason: '“free” in the column “price” is not a number.' }]);
  });

  test('a row that stops short is read, with a warning', async () => {
    expect(await warningsOf('name,price,stock\nMug,5,3\nBowl,1')).toContain('Row 3: It has fewer cells');
  });
});

test.each([
  ['decimal commas and no header', 'Mug;4,50\nBowl;6,00', ['Mug 4.50', 'Bowl 6.00']],
  ['a comma in its header', 'Name;Price, EUR\nMug;4,50\nBowl;6,00', ['Mug 4.50', 'Bowl 6.00']],
  ['a title above two columns', 'Price list\nName;Price\nMug;4.50', ['Mug 4.50']],
  [
    'a heading among decimal commas',
    'Name;Preis;Gewicht;Bestand\nKrüge\nBecher;4,50;0,3;7\nKrug;6,00;0,5;2',
    ['Becher 4.50', 'Krug 6.00'],
  ],
  ['one accent in Windows-1252', Buffer.from('Nome;Prezzo\nCaffè;1,20', 'latin1'), ['Caffè 1.20']],
])('a list with semicolons and %s keeps its names and prices', async (_, content, expected) => {
  expect((await read(content)).map(({ name, costs }) => `${name} ${costs}`)).toEqual(expected);
});
