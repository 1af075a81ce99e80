import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { itemsWithCode } from '../../../src/app/till/till-items.ts';
import { assembleTransfer } from '../../../src/composition/transfer.ts';
import { findScan, refuseScanned } from '../../../src/ui/manage/till/scans.ts';
import { shopWith } from '../../support/shops.ts';

async function shopFrom(name) {
  const shop = await shopWith([], { transfer: async (context) => assembleTransfer(context) });
  await shop.importCatalog(new File([readFileSync(new URL(name, import.meta.url))], name));
  return shop;
}

test.each([
  ['2000000000015', ['TEA-A', 'TEA-B']],
  ['0200000000011', ['UPC-12']],
  ['200000000028', ['EAN-0']],
  ['02000000000039', ['EAN-13']],
  ['２０００００００００039', ['EAN-13']],
  ['22', ['22', 'CAP-1']],
  ['2000000000046', ['Z-NEW']],
  ['a-old', ['A-OLD']],
  ['2000000000053', []],
])('the code %s means %j', async (code, skus) => {
  const { browsing } = await shopFrom('till-barcodes.csv');
  expect((await itemsWithCode(browsing, code)).map(({ product }) => product.sku)).toEqual(skus);
});

describe('keys in a quantity box', () => {
  const [PERSON, SCANNER] = [180, 8];

  /** Each run is some text, and the time after each of its keys. Enter follows the last. */
  function scanIn(...runs) {
    let [at, before] = [0, ''];
    const keys = [];
    for (const [text, gap] of runs) {
      for (const key of text) {
        keys.push({ key, at, before });
        [at, before] = [at + gap, before + key];
      }
    }
    return findScan(keys, at, async (code) => ['10002', '22', '2000000000015'].includes(code));
  }

  test.each([
    [
      'a quantity, then a SKU',
      [
        ['2', PERSON],
        ['10002', SCANNER],
      ],
      { before: '2', code: '10002' },
    ],
    [
      'a quantity, then a short code',
      [
        ['1', PERSON],
        ['22', SCANNER],
      ],
      { before: '1', code: '22' },
    ],
    [
      'a slow scanner',
      [
        ['12', PERSON],
        ['2000000000015', 90],
      ],
      { before: '12', code: '2000000000015' },
    ],
    ['no pause before the scan', [['210002', SCANNER]], { before: '2', code: '10002' }],
    [
      'a code that no product has',
      [
        ['2', PERSON],
        ['99999', SCANNER],
      ],
      { before: '2', code: '99999' },
    ],
    ['a quantity that is also a code', [['22', PERSON]], undefined],
    ['a large quantity', [['25000', PERSON]], undefined],
    ['a quantity that is typed quickly', [['120', SCANNER]], undefined],
  ])('%s', async (_, runs, scan) => {
    expect(await scanIn(...runs)).toEqual(scan);
  });
});

test('a code that is scanned into an amount is refused', async () => {
  const { browsing } = await shopFrom('till-quantity-then-scan.csv');
  for (const typed of ['10002', '2000000000015', '52000000000053']) {
    await expect(refuseScanned(browsing, 'tendered', typed)).rejects.toMatchObject({ field: 'tendered' });
  }
  await expect(refuseScanned(browsing, 'tendered', '10000')).resolves.toBeUndefined();
});
