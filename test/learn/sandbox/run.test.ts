import { describe, expect, test } from 'vitest';
import { runHere } from '../support/run-here.ts';

const checksOf = (body) => `
  import { check, expect } from 'vitrine-shop/checks';
  import { double } from './solution.ts';
  check('It doubles', () => { ${body} });`;

test('code imports the shop’s own classes, and may await at the top level', async () => {
  const run = await runHere(`
    import { Money } from 'vitrine-shop';
    const total = await Promise.resolve(Money.of('0.10', 'USD').plus(Money.of('0.20', 'USD')));
    console.log('Total', total.toJSON(), [1, 'a']);`);
  expect(run.problems).toEqual([]);
  expect(run.output).toEqual(["Total { amount: '0.30', currency: 'USD' } [1, 'a']"]);
});

test('standard decorators, `accessor` and `using` run', async () => {
  const run = await runHere(`
    function doubled<This>(target: ClassAccessorDecoratorTarget<This, number>, _: ClassAccessorDecoratorContext) {
      return { set(this: This, value: number) { target.set.call(this, value * 2); } };
    }
    export class Shelf {
      @doubled accessor count = 0;
      [Symbol.dispose]() { console.log('closed at', this.count); }
    }
    { using shelf = new Shelf(); shelf.count = 4; console.log(Shelf.name); }`);
  expect(run.problems).toEqual([]);
  expect(run.output).toEqual(['Shelf', 'closed at 8']);
});

test('checkpoints change nothing that code can see', async () => {
  const run = await runHere(`
    class Base { constructor(readonly id: number) {} }
    class Child extends Base { size = 2; constructor(public name: string) { super(1); } }
    const pairs: number[][] = [];
    outer: for (const a of [1, 2]) for (const b of [1, 2]) { if (b > a) continue outer; pairs.push([a, b]); }
    const wrap = (value: number) => ({ value });
    console.log(new Child('c'), pairs, wrap(hoisted()));
    function hoisted() { return 3; }`);
  expect(run.output).toEqual(["Child { id: 1, name: 'c', size: 2 } [[1, 1], [2, 1], [2, 2]] { value: 3 }"]);
});

test('a run waits for the timers that the code set', async () => {
  const run = await runHere(`clearTimeout(setTimeout(() => console.log('never'), 1e6));
    setTimeout(() => console.log('later'), 30); console.log('now');`);
  expect(run.output).toEqual(['now', 'later']);
});

test('an error is reported with the last line that ran, after what was printed', async () => {
  const run = await runHere(`console.log('before');\nconst fine = 1;\nthrow new RangeError('Too many');`);
  expect(run.output).toEqual(['before']);
  expect(run.failure).toEqual({ message: 'RangeError: Too many', line: 3 });
});

test.each([
  ['a case', `switch (1) {\n  case 1:\n    throw new Error('No');\n}`, 3],
  ['a default', `switch (1) {\n  default:\n    console.log();\n    throw new Error('No');\n}`, 4],
  ['an `if` without braces', `if (true)\n  throw new Error('No');`, 2],
  [
    'an `else` without braces',
    `if (false) console.log();\nelse if (false) console.log();\nelse throw new Error('No');`,
    3,
  ],
])('an error in %s is reported with its own line', async (_, source, line) => {
  expect((await runHere(source)).failure).toEqual({ message: 'Error: No', line });
});

test('an unknown module is refused by name', async () => {
  const run = await runHere(`import { readFile } from 'node:fs'; readFile();`);
  expect(run.failure.message).toContain("There is no module 'node:fs' here");
});

test('a flood of output is cut short', async () => {
  const { output } = await runHere(`for (let line = 0; line < 5000; line++) console.log(line);`);
  expect(output.slice(199)).toEqual(['199', '… only the first 200 lines are shown.']);
});

describe('a failed check', () => {
  test('says what was expected and what happened', async () => {
    const run = await runHere(
      'export const double = (n: number) => n + 2;',
      checksOf(`expect(double(3), 'twice 3').toBe(6);`),
    );
    expect(run.checks[0].mismatch).toEqual({ subject: 'twice 3', expected: '6', actual: '5' });
    expect(run.solved).toBe(false);
  });

  test('names a missing export, which never passes for an expected error', async () => {
    const run = await runHere('const double = 1;', checksOf(`expect(() => double(-1), 'twice -1').toThrow();`));
    expect(run.checks[0].passed).toBe(false);
    expect(run.checks[0].failure.message).toContain('does not export double');
  });
});

test('code with a type error runs, but solves nothing', async () => {
  const run = await runHere(
    'export const double = (n: number): string => n * 2;',
    checksOf(`expect(double(3), 'twice 3').toBe(6);`),
  );
  expect([run.checks[0].passed, run.problems.length, run.solved]).toEqual([true, 1, false]);
});

describe('code that never ends is stopped', () => {
  test.each([
    ['a loop without a body', 'while (true);'],
    ['a loop that catches everything', 'for (;;) { try { for (;;) {} } catch {} }'],
    ['a loop of promises', 'do await null; while (true);'],
    ['recursion that catches its own overflow', 'function go(): void { try { go(); } catch { go(); } } go();'],
    ['an iterator without an end', 'new Set({ [Symbol.iterator]: () => ({ next: () => ({ value: 1 }) }) });'],
  ])('%s', async (_, source) => {
    const run = await runHere(`// first line\n${source}`);
    expect(run.failure.message).toMatch(/stopped at line 2/);
  });

  test('even where a check hopes for an error', async () => {
    const run = await runHere(
      'export function double(_: number) { while (true) {} }',
      checksOf(`expect(() => double(-1), 'twice -1').toThrow();`),
    );
    expect(run.checks[0].passed).toBe(false);
  });

  test('plain recursion', async () => {
    const run = await runHere('const go = (): number => go() + 1; go();');
    expect(run.failure.message).toContain('Does a function keep calling itself?');
  });
});
