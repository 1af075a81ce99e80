import { expect, test } from 'vitest';
import { barcodeKey } from '../../src/domain/catalog/barcode.ts';

test.each([
  ['200000000011', '0200000000011'],
  ['200000000011', '00200000000011'],
  ['012345678905', '12345678905'],
  ['9780306406157', '978-0-306-40615-7'],
  ['20000011', ' ２０００００１１ '],
  ['04252614', '042100005264'],
  ['01234531', '012300000451'],
  ['01234543', '012340000053'],
  ['01234565', '012345000065'],
  ['ab-12', 'AB-12'],
])('%s and %s are one barcode', (one, other) => {
  expect(barcodeKey(one)).toBe(barcodeKey(other));
});

test.each([
  ['22', '022'],
  ['AB-12', 'AB12'],
  ['2000000000015', '12000000000015'],
  ['04252615', '042100005265'],
])('%s and %s are two', (one, other) => {
  expect(barcodeKey(one)).not.toBe(barcodeKey(other));
});
