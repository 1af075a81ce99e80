import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UnreadableFile } from '../../../src/app/transfer/catalog-files.ts';
import { rowsOf, sample } from '../../files/support/reading.ts';
import { workbook } from '../../files/support/workbook.ts';
import { dataOf, fileOf, movementsOf, shopFrom } from './support.ts';

const NAMES = ['vitrine.csv', 'shopify-old.csv', 'woocommerce.csv', 'price-list.csv'];
const RUNS = Number(process.env.DAMAGE_RUNS ?? 150);

const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('",;\n\r\t.-*0<\\')));
/** Each wound removes some bytes at a place, and puts others there. Removing very many cuts the file short. */
const wound = fc.record({
  at: fc.noBias(fc.nat(9999)).map((at) => at / 10_000),
  removed: fc.constantFrom(0, 0, 1, 1, 1, 2, 8, 60, 1e6),
  added: fc.array(byte, { maxLength: 3 }),
});
const wounds = fc.array(wound, { minLength: 1, maxLength: 4 });

function damaged(bytes, list) {
  const result = [...bytes];
  for (const { at, removed, added } of list) result.splice(Math.floor(at * result.length), removed, ...added);
  return Uint8Array.from(result);
}

/** Overwrites bytes where they are, because a zip archive whose parts have moved is refused before it is unpacked. */
const overwritten = (bytes, list) =>
  damaged(
    bytes,
    list.map((one) => ({ ...one, removed: one.added.length })),
  );

test.each([
  ...NAMES.map((name) => [name, Buffer.from(sample(name)), damaged]),
  ['UTF-16', Buffer.from(`\ufeff${sample('vitrine.csv')}`, 'utf16le'), damaged],
  ['a workbook', workbook({ Products: rowsOf(sample('woocommerce.csv')) }), overwritten],
])('random damage to %s gives a named refusal or a valid shop', async (_name, bytes, harm) => {
  const outcomes = new Set();
  const property = fc.asyncProperty(wounds, fc.boolean(), async (list, replace) => {
    const shop = await shopFrom('sku,name,price,stock\n0017,Old mug,4,3');
    const before = [await dataOf(shop), await movementsOf(shop)];
    const outcome = await shop.importCatalog(fileOf(harm(bytes, list)), { replace }).catch((problem) => problem);
    outcomes.add(outcome instanceof Error ? 'refused' : 'imported');

    if (outcome instanceof Error) {
      expect(outcome).toBeInstanceOf(UnreadableFile);
      expect([await dataOf(shop), await movementsOf(shop)]).toEqual(before);
    } else {
      expect(await shop.products()).toHaveLength(outcome.added + (replace ? 0 : 1));
      expect(await shop.audit()).toEqual({ problems: [] });
    }
  });
  await fc.assert(property, { seed: 7, numRuns: RUNS });
  expect([...outcomes].sort()).toEqual(['imported', 'refused']);
});
