import { expect, test } from 'vitest';
import { Address } from '../../src/domain/customers/address.ts';
import { isolated, withNamesIsolated } from '../../src/domain/text/text-direction.ts';

/** Shows the invisible isolates as brackets. */
const visible = (text) => text.replaceAll('\u2068', '[').replaceAll('\u2069', ']');
const [CUP, TEA] = ['كوب', 'תה'];

test('only a name with right-to-left letters is isolated, and then all of it', () => {
  expect(isolated('Mug 250 ml')).toBe('Mug 250 ml');
  expect(visible(isolated(`${CUP} 250 ml`))).toBe(`[${CUP} 250 ml]`);
});

test('in a sentence, each name is kept apart from the figures around it', () => {
  const sentence = `2 × ${CUP} 3 ${CUP}, 4 × ${TEA}: $5.00`;
  expect(visible(withNamesIsolated(sentence))).toBe(`2 × [${CUP} 3 ${CUP}], 4 × [${TEA}]: $5.00`);
});

test('a name that is isolated already is left alone', () => {
  const sentence = `Only 2 of ${isolated(`${CUP} 250 ml`)} are left.`;
  expect(withNamesIsolated(sentence)).toBe(sentence);
});

test("an address ends in its country's name, or in whatever was given that is not a code", () => {
  const lastLine = (country) => new Address({ line1: '1 Main Street', city: 'Town', country }).lines.at(-1);
  expect(['de', 'Narnia', '1A'].map(lastLine)).toEqual(['Germany', 'Narnia', '1A']);
});
