import { expect, test } from 'vitest';
import { areToldApartByOptions, closestVariant } from '../../../src/ui/storefront/product/variant-choice.ts';

const variant = (options) => ({ presentation: { options } });
const [oatS, oatL, navyM, navyL] = [
  ['Oat', 'S'],
  ['Oat', 'L'],
  ['Navy', 'M'],
  ['Navy', 'L'],
].map(([Colour, Size]) => variant({ Colour, Size }));
const jumpers = [oatS, oatL, navyM, navyL];

test('changing the colour keeps the size where there is one, and otherwise takes the first', () => {
  expect(closestVariant(jumpers, oatL, 'Colour', 'Navy')).toBe(navyL);
  expect(closestVariant(jumpers, oatS, 'Colour', 'Navy')).toBe(navyM);
});

test('variants with missing or repeated options cannot be chosen by option', () => {
  expect(areToldApartByOptions(jumpers)).toBe(true);
  expect(areToldApartByOptions([oatS, variant({ Colour: 'Oat' })])).toBe(false);
  expect(areToldApartByOptions([oatS, variant({ Size: 'S', Colour: 'Oat' })])).toBe(false);
  expect(areToldApartByOptions([variant(undefined), variant(undefined)])).toBe(false);
});
