import { expect, test } from 'vitest';
import { wordsOf } from '../../../src/storage/search/words.ts';

test.each([
  ["Men's T-shirt, 2XL", ['mens', 't', 'shirt', '2xl']],
  ['Men’s Café-Crème', ['mens', 'cafe', 'creme']],
  ['STRAẞE Smørrebrød Łódź', ['strasse', 'smorrebrod', 'lodz']],
  ['Чайник ΚΑΦΈΣ', ['чаиник', 'καφεσ']],
  ['緑茶 500ml', ['緑', '茶', '500ml']],
  ['🙂 --', []],
])('%s', (text, words) => {
  expect(wordsOf(text)).toEqual(words);
});
