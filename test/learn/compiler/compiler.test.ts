import { expect, test } from 'vitest';
import { compiler } from '../support/run-here.ts';

const PRICE = `import { Money } from 'vitrine-shop';\nconst price = Money.of('1.00', 'USD');\n`;

test('a wrong use of the shop’s types is found, with its place', () => {
  const source = `${PRICE}price.plus(5);`;
  const [problem, ...others] = compiler.problems(source);
  expect(problem.message).toBe("Argument of type 'number' is not assignable to parameter of type 'Money'.");
  expect([problem.line, source.slice(problem.from, problem.to), others]).toEqual([3, '5', []]);
});

test('the types offer nothing that the sandbox lacks', () => {
  const messages = compiler.problems('fetch; document;').map(({ message }) => message);
  expect(messages).toEqual([expect.stringContaining("'fetch'"), expect.stringContaining("'document'")]);
});

test('completion lists an object’s public members only', () => {
  const source = `${PRICE}price.`;
  const labels = compiler.suggestions(source, source.length).map(({ label }) => label);
  expect(labels).toContain('allocate');
  expect(labels.filter((label) => label.startsWith('#'))).toEqual([]);
});

test('hover gives the type, and the doc comment from the source', () => {
  expect(compiler.explain(PRICE, PRICE.indexOf('price')).signature).toBe('const price: Money');
  expect(compiler.explain(PRICE, PRICE.indexOf('Money.of')).documentation).not.toBe('');
});

test('code that cannot be parsed is not run, and an empty file is no trouble', () => {
  expect(compiler.compile('class {')).toMatchObject({ isRunnable: false, script: '' });
  expect(compiler.compile('')).toMatchObject({ isRunnable: true, problems: [] });
});
