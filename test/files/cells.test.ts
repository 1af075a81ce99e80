import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cleanDescription } from '../../src/files/cells/description.ts';
import { read, warningsOf } from './support/reading.ts';

const column = (header, cells) =>
  `name;${header}${header === 'price' ? '' : ';price'}\n${cells.map((cell, at) => `Item ${at};${cell}${header === 'price' ? '' : ';5'}`).join('\n')}`;
const prices = async (cells, options) => (await read(column('price', cells), options)).map(({ costs }) => costs);

describe('numbers as typed', () => {
  test.each([
    ['19,99', '19.99'],
    ['1.299,00', '1299.00'],
    ['$1,299.00', '1299.00'],
    ['1 299,00 €', '1299.00'],
    ["CHF 1'299.50", '1299.50'],
    ['1,23,456.00', '123456.00'],
    ['1.234.567', '1234567.00'],
    ['12,-', '12.00'],
    ['.5', '0.50'],
    ['0,800', '0.80'],
    ['2.5E+03', '2500.00'],
    ['１２.５０', '12.50'],
    ['100', '100.00'],
  ])('%s is %s', async (typed, amount) => {
    expect(await prices([typed])).toEqual([amount]);
  });

  test.each(['abc', '12abc', '1.2.3', '12,34.5', '10-20', '5 10', '2½', '5k', '10%', 'NaN', '#REF!', '-5', '1e99'])(
    '%s is refused',
    async (typed) => {
      await expect(prices(['1', typed])).rejects.toThrow(/^Row 3: /);
    },
  );

  test('the other values of a column decide its decimal mark, wherever they are', async () => {
    expect(await prices(['1,800', '19.99'])).toEqual(['1800.00', '19.99']);
    expect(await prices(['1,800', '19,99'])).toEqual(['1.80', '19.99']);
    expect(await prices(['2.000.000', '1.800'])).toEqual(['2000000.00', '1800.00']);
  });

  test('each column has its own mark', async () => {
    const [sofa] = await read('name;price;weight_kg\nSofa;1.800;1.800\nMug;9,50;0.5');
    expect(sofa).toMatchObject({ costs: '1800.00', weightKg: '1.8' });
  });

  test.each([[['1,800']], [['1,800', '25']], [['1,800', '2.50', '2,50']]])(
    '%j stays ambiguous and names the cell',
    async (cells) => {
      await expect(prices(cells)).rejects.toMatchObject({
        name: 'AmbiguousCell',
        message: expect.stringContaining('Row 2: “1,800” in the column “price” could mean 1800 or 1.8.'),
      });
    },
  );

  test('an answer settles the whole column', async () => {
    const { question } = await prices(['1,800', '2,400']).catch((problem) => problem);
    const choices = { answers: { [question.id]: question.choices[0].answer } };
    expect(await prices(['1,800', '2,400'], { choices })).toEqual(['1800.00', '2400.00']);
  });

  test('a doubtful weight follows the prices, and says so', async () => {
    const csv = 'name,price,weight_kg\nMat,29.99,1.125';
    expect(await read(csv)).toMatchObject([{ weightKg: '1.125' }]);
    expect(await warningsOf(csv)).toContain('“1.125” in the column “weight_kg” was read as 1.125');
  });

  test('an amount written by any of these locales comes back exactly', async () => {
    const locales = fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'es-ES', 'sv-SE', 'pt-BR', 'nl-NL');
    const property = fc.asyncProperty(
      fc.integer({ min: 0, max: 2e9 }),
      locales,
      fc.constantFrom('USD', 'EUR', 'GBP'),
      async (cents, locale, currency) => {
        const typed = (cents / 100).toLocaleString(locale, { style: 'currency', currency });
        expect(await prices([typed])).toEqual([(cents / 100).toFixed(2)]);
      },
    );
    await fc.assert(property, { seed: 4, numRuns: 300 });
  });

  test('another currency, and a price that must be rounded, are pointed out', async () => {
    expect(await warningsOf(column('price', ['5 €']))).toContain('marked €, but the shop sells in USD');
    expect(await warningsOf(column('price', ['$5']))).toBe('');
    expect(await warningsOf(column('price', ['8.4034']))).toContain('8.4034 has more decimals than USD');
  });
});

test.each([
  ['weight_kg', '0,5', '0.5'],
  ['weight_kg', '500 g', '0.5'],
  ['Weight (oz)', '16', '0.453592'],
  ['weight_g', '250', '0.25'],
  ['Grams', '250', '0.25'],
])('a weight under “%s” of %s is %s kg', async (header, typed, weightKg) => {
  expect(await read(column(header, [typed]))).toMatchObject([{ weightKg }]);
});

test('stock must be whole', async () => {
  expect(await read(column('stock', ['12.0', '3 pcs', '-2', '']))).toMatchObject(
    [12, 3, -2, null].map((stock) => ({ stock })),
  );
  await expect(read(column('stock', ['2.5']))).rejects.toThrow('is not a whole number');
});

test('codes stay text', async () => {
  const items = await read(column('sku', ['0017', '90.750', '1E5', "'0018", '="0019"']));
  expect(items.map(({ sku }) => sku)).toEqual(['0017', '90.750', '1E5', '0018', '0019']);
});

describe('dates', () => {
  const ends = async (cells) => (await read(column('sale_ends', cells))).map(({ saleEnds }) => saleEnds);

  test.each([
    ['2026-03-01', '2026-03-01T23:59:59'],
    ['2026-03-01 0:00:00', '2026-03-01T00:00:00'],
    ['01.03.2026 18:30', '2026-03-01T18:30:00'],
    ['3/31/26 6:30 PM', '2026-03-31T18:30:00'],
    ['1-Mar-26', '2026-03-01T23:59:59'],
    ['March 1, 2026', '2026-03-01T23:59:59'],
  ])('%s ends at %s', async (typed, time) => {
    expect(await ends([typed])).toEqual([time]);
  });

  test('the column decides between day and month, or the seller does', async () => {
    expect((await ends(['01/02/2026', '13/02/2026']))[0]).toBe('2026-02-01T23:59:59');
    await expect(ends(['01/02/2026'])).rejects.toThrow('could mean 1 February 2026 or 2 January 2026');
    await expect(ends(['2026-02-30'])).rejects.toThrow('is not a date');
  });
});

test.each([
  ['<p onclick="x()" style="color:red">A <b>mug</b></p><script>x()</script>', '<p>A <b>mug</b></p>'],
  ['<a href="javascript:x()">Link</a><img src="https://pictures.example/a.png" onerror="x()">', 'Link'],
  ['<style>p{}</style><!-- note --><div>One</div><div>Two</div>', 'One<br>Two<br>'],
  ['Write to <shop@example.com>', 'Write to <shop@example.com>'],
  ['Fits 3 < 4 & more', 'Fits 3 < 4 & more'],
])('the description %s keeps simple formatting and nothing else', (html, kept) => {
  expect(cleanDescription(html)).toBe(kept);
});
