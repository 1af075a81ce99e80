import { expect, test } from 'vitest';
import { MODULES } from '../../../src/composition/playground/modules.ts';
import { Run } from '../../../src/learn/sandbox/run.ts';
import { problemHeading } from '../../../src/learn/workbench/problem-heading.ts';
import { provideLearnerHooks } from '../../../src/learn/xray/learner-runtime.ts';
import { compiler, runHere } from '../support/run-here.ts';

test.each([
  ['class {', 'TypeScript cannot read this code, so it did not run.'],
  ['let a = 1; let a = 2;', 'This code has a syntax error, so none of it ran.'],
  ['class A { #b = 1 } console.log(new A().#b);', 'This code has a syntax error, so none of it ran.'],
  ['function f() { await g(); }', 'This code has a syntax error, so none of it ran.'],
  [`const a: string = 1; JSON.parse('{');`, 'TypeScript finds fault with this code.'],
  ['const a: string = 1;', 'The code ran, but TypeScript finds fault with it.'],
])('%s is introduced by: %s', async (source, heading) => {
  const run = await runHere(source);
  expect(problemHeading(run, run.failure, true)).toBe(heading);
});

/** Installs the code, and calls the object that it registers as the shop would: catching whatever it throws. */
async function failuresInTheShop(source) {
  provideLearnerHooks();
  const [failures, shop] = [[], {}];
  const run = new Run(MODULES, ({ failure }) => failure && failures.push(failure));
  await run.install(compiler.compileForXray(source), shop);
  await (async () => shop.method.charge())().catch(() => {});
  await new Promise((resolve) => setTimeout(resolve, 5));
  return failures;
}

const withCharge = (body) => `class Base { constructor(readonly id: number) {} }
  class Slate extends Base {
    constructor(readonly name = 'slate') { super(1); }
    fail = () => JSON.parse(this.name);
    async charge() { ${body} }
  }
  export function install(shop: any) { shop.method = new Slate(); }`;

test('in the practice shop, an error that the shop catches still names its line', async () => {
  expect(await failuresInTheShop(withCharge('await 0; try { this.fail(); } finally { this.name; }'))).toEqual([
    { message: expect.stringMatching(/^SyntaxError.*slate/), line: 4 },
  ]);
});

test('an error that the learner’s own code catches is not reported', async () => {
  expect(await failuresInTheShop(withCharge('try { this.fail(); } catch {}'))).toEqual([]);
});

test('code that no longer exports install is told so', async () => {
  expect(await failuresInTheShop('export {};')).toEqual([
    { message: 'Your code does not export a function called install.' },
  ]);
});
