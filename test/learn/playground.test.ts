import { expect, test } from 'vitest';
import { EXAMPLES, FIRST_CODE } from '../../src/learn/playground/examples.ts';
import { runHere } from './support/run-here.ts';

test('the playground opens with code that works', async () => {
  const { problems, output } = await runHere(FIRST_CODE);
  expect(problems).toEqual([]);
  expect(output.slice(1)).toEqual([
    'Total: Money($37.50)',
    'Between four: [Money($9.38), Money($9.38), Money($9.37), Money($9.37)]',
  ]);
});

test.each(EXAMPLES)('$title type-checks, and can be plugged in', async ({ source }) => {
  expect(await runHere(source)).toMatchObject({ problems: [], hasPlugIn: true });
});
