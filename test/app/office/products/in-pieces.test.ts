import { expect, test } from 'vitest';
import { watchList } from '../../../../src/app/office/products/watch-list.ts';
import { entriesInPieces } from '../../../../src/app/ports/product-finder.ts';
import { shopWith } from '../../../support/shops.ts';

const numbered = (count) => Array.from({ length: count }, (_, at) => ({ sku: `P${at}`, price: '1', stock: at }));

test.each([
  [4, [['P0', 'P1'], ['P2', 'P3'], []]],
  [3, [['P0', 'P1'], ['P2']]],
])('%i products come in pieces of two, each once', async (count, expected) => {
  const { context } = await shopWith(numbered(count));
  const pieces = [];
  for await (const piece of entriesInPieces(context.finder, { scope: 'items' }, 2)) pieces.push(piece);
  expect(pieces.map((piece) => piece.map(({ sku }) => sku))).toEqual(expected);
});

test('the low-stock list is right when the stock has more pages than are read at once', async () => {
  const shop = await shopWith(numbered(400), { settings: { lowStockAt: 2 } });
  expect((await watchList(shop.context)).lowStock).toEqual(['P0', 'P1', 'P2']);
});
