import { expect, test } from 'vitest';
import { blocksOf } from '../../src/tooling/course/blocks.ts';
import { excerpt } from '../../src/tooling/course/excerpt.ts';
import { tokensOf } from '../../src/tooling/course/markdown.ts';
import { applyPatch } from '../../src/tooling/course/patch.ts';

const SOURCE = `import { x } from './x.ts';

/** Holds things. */
export class Shelf {
  #items = [];

  /** How many. */
  @counted
  get size() { return 1; }
  set size(value) {}
  *[Symbol.iterator]() {}
}
export const LIMIT = 3;
test('a shelf starts empty', () => {
});
`;
const numbersOf = (...symbols) => excerpt('shelf.ts', SOURCE, symbols).map(({ number }) => number);
const blocks = (markdown) => blocksOf(tokensOf(markdown), 'predict', '.');

test('an excerpt is a declaration with its doc comment', () => {
  expect(numbersOf('Shelf')).toEqual([3, 4, 5, 6, 7, 8, 9, 10, 11, 12]);
  expect(numbersOf('LIMIT')).toEqual([13]);
  expect(numbersOf('"a shelf starts empty"')).toEqual([14, 15]);
});

test('members are shown inside their class, with a mark for what is left out', () => {
  expect(numbersOf('Shelf.size')).toEqual([4, undefined, 7, 8, 9, 10, undefined, 12]);
  expect(numbersOf('Shelf.#items', 'Shelf.[Symbol.iterator]')).toEqual([4, 5, undefined, 11, 12]);
});

test.each(['Rack', 'Shelf.count', '"another test"'])('a rename breaks the build: %s', (symbol) => {
  expect(() => numbersOf(symbol)).toThrow(`shelf.ts has no ${symbol}`);
});

test('a task list is a question, with one right answer and a reason for each', () => {
  expect(blocks('- [ ] `one`\n\n  No.\n\n- [x] two\n\n  Yes.')).toEqual([
    {
      kind: 'question',
      id: 'predict-1',
      options: [
        { html: '<p><code>one</code></p>\n', explanationHtml: '<p>No.</p>\n', isRight: false },
        { html: '<p>two</p>\n', explanationHtml: '<p>Yes.</p>\n', isRight: true },
      ],
    },
  ]);
  expect(() => blocks('- [ ] one\n\n  No.')).toThrow('exactly one [x]');
  expect(() => blocks('- [x] one')).toThrow('needs an explanation');
});

test('markup in a lesson stays text', () => {
  const html = JSON.stringify(blocks('A Registry<Entry> and `<b>`\n\n```python\n"<i>"\n```'));
  expect(html).not.toMatch(/<(Entry|b|i)>/);
});

test('a wrong answer must fit its solution in exactly one place', () => {
  expect(applyPatch('a\n  b\nc\nd', '-b\n+B\n+B2\n-d')).toBe('a\nB\nB2\nc');
  expect(() => applyPatch('a\na', '-a')).toThrow('exactly once');
  expect(() => applyPatch('a', '-b')).toThrow('exactly once');
});
