import { describe, expect, test } from 'vitest';
import { learnerModel } from '../../../src/learn/diagrams/class-model.ts';
import { ownedObjects } from '../../../src/learn/diagrams/objects/ownership.ts';
import { arrowsAt, nextVisit, stepOver } from '../../../src/learn/stepper/moves.ts';
import { MOST_OBJECTS, MOST_STEPS } from '../../../src/learn/stepper/recording.ts';
import { stepInWords } from '../../../src/learn/xray/sequence/wording.ts';
import { lessonFolders, readLesson } from '../../../src/tooling/course/read-lesson.ts';
import { ROOT, runHere } from '../support/run-here.ts';
import { inWords, renumbered, useStepper } from './step-here.ts';

const record = useStepper();
const atTheEnd = async (source) => inWords((await record(source)).steps.at(-1));
const callsIn = ({ calls, steps }, place = steps.length) =>
  renumbered(arrowsAt(calls, place).map((arrow) => stepInWords(arrow, { origin: 'Top level' })));

const WALLET = `class Wallet {
  #balance = 0;
  add(amount: number) {
    this.#balance += amount;
    return this.#balance;
  }
}
const mine = new Wallet();
const same = mine;
console.log(same.add(5));
const other = new Wallet();`;

test('a run is a step for each line, call and return, with what had been printed by then', async () => {
  const { steps } = await record(WALLET);
  expect(steps.map(({ note, printed }) => `${note} ${printed}`)).toEqual([
    ...['Line 1 is about to run. 0', 'Line 8 is about to run. 0', 'Line 9 is about to run. 0'],
    ...['Line 10 is about to run. 0', 'Wallet.add is called. 0', 'Line 4 is about to run. 0'],
    ...['Line 5 is about to run. 0', 'Wallet.add returns 5. 0', 'Line 11 is about to run. 1', 'The code has ended. 1'],
  ]);
  expect([stepOver(steps, 3), nextVisit(steps, 0, 5), nextVisit(steps, 9, 8), nextVisit(steps, 2, 7)]).toEqual([
    8, 6, 1, 2,
  ]);
});

describe('the objects', () => {
  test('show aliases and private fields, as they were at each step', async () => {
    const { steps } = await record(WALLET);
    expect(inWords(steps[5])).toEqual([
      'Top level: mine refers to Wallet@1; same refers to Wallet@1.',
      'Wallet.add: this refers to Wallet@1; amount is 5.',
      'Wallet@1: #balance is 0.',
    ]);
    expect(inWords(steps.at(-1)).slice(1)).toEqual(['Wallet@1: #balance is 5.', 'Wallet@2: #balance is 0.']);
  });

  test('show that freezing is shallow, and that it does nothing to a map', async () => {
    expect(
      await atTheEnd(
        `export const a = Object.freeze({ list: [1], map: Object.freeze(new Map([['k', 2]])) }); a.list.push(3);`,
      ),
    ).toEqual([
      'Top level: a refers to Object@1.',
      'Object@1, frozen: list refers to Array@1; map refers to Map@1.',
      'Array@1: 0 is 1; 1 is 3.',
      'Map@1: k is 2.',
    ]);
  });

  test('show static fields on the class, inherited private fields, cycles and prototypes', async () => {
    const source = `class A { static made = 0; static #last = 'x'; #id = ++A.made; me = this; }
      class B extends A { #id = 'b'; }
      const b = new B();
      const child = Object.create({ inherited: true });`;
    expect(await atTheEnd(source)).toEqual([
      'Top level: A refers to class A; b refers to B@1; child refers to Object@1.',
      "class A: made is 1; #last is 'x'.",
      "B@1: me refers to B@1; #id is 1; #id is 'b'.",
      'Object@1: [[Prototype]] refers to Object@2.',
      'Object@2: inherited is true.',
    ]);
  });

  test('show what a closure has captured', async () => {
    const { steps } = await record(
      `function counter() { let count = 0; const unused = 1; return () => ++count; }\ncounter()();`,
    );
    expect(inWords(steps.at(-2)).at(-1)).toBe('callback: count is 1; returns is 1.');
  });

  test('open the shop’s own objects, and find the learner’s alias inside them', async () => {
    const lines = await atTheEnd(`import { Dimensions, Money, PhysicalProduct, ShoppingCart } from 'vitrine-shop';
      const size = { weightKg: '0.2', dimensions: new Dimensions('9', '9', '8') };
      const mug = new PhysicalProduct({ sku: 'MUG-001', name: 'Mug', price: Money.of('5', 'USD'), ...size });
      const cart = new ShoppingCart('USD');
      cart.add(mug, 2);`);
    expect(lines[0]).toContain('mug refers to PhysicalProduct@1');
    expect(lines.find((line) => line.startsWith('CartLine'))).toMatch(
      /product refers to PhysicalProduct@1.*quantity is 2/,
    );
    expect(lines.find((line) => line.startsWith('PhysicalProduct'))).toContain('$5.00');
  });

  test('are read without running a getter, a toString, a decorator or a trap', async () => {
    const { output, steps } = await record(`
      const loud = (field: any, _: unknown) => ({ get() { console.log('decorator'); return field.get.call(this); } });
      class Shy {
        @loud accessor size = 3;
        get name() { console.log('getter'); return 'x'; }
        toString() { console.log('toString'); return 'x'; }
      }
      const traps = new Proxy({}, { get: (_, trap) => void console.log(trap) });
      const things = [new Shy(), new Proxy({ a: 1 }, traps), { get b() { return console.log('b'); } }];
      (function take(..._: unknown[]) { return things[1]; })(...things);`);
    expect(output).toEqual([]);
    expect(inWords(steps.at(-1))).toEqual(
      expect.arrayContaining(['Shy@1: size is 3.', expect.stringContaining('[[Target]]')]),
    );
  });

  test('are cut short when there are too many, and say so', async () => {
    const { steps } = await record(
      `let list: unknown; for (let n = 0; n < 150; n++) list = { list }; const wide = Array(99).fill(0);`,
    );
    const { objects, isCutShort } = steps.at(-1).graph;
    expect([objects.length, isCutShort, objects[1].slots.length, objects[1].omitted]).toEqual([
      MOST_OBJECTS,
      true,
      30,
      69,
    ]);
  });
});

describe('the calls', () => {
  test('include constructors, private methods, arrow fields and functions, each from its true caller', async () => {
    const run = await record(`
      class Base { constructor(readonly id: number) {} }
      class Shelf { each(visit: (n: number) => void) { visit(1); } }
      class Clerk extends Base {
        constructor(readonly shelf: Shelf) { super(7); }
        count = () => this.shelf.each((n) => this.#note(n));
        #note(n: number) { return double(n); }
      }
      function double(n: number) { return n * 2; }
      new Clerk(new Shelf()).count();`);
    expect(callsIn(run)).toEqual([
      'Top level runs Clerk@1.constructor(Shelf@1)',
      'Clerk@1 runs Clerk@1.constructor(7)',
      'Top level calls Clerk@1.count()',
      'Clerk@1 calls Shelf@1.each(function)',
      'Shelf@1 runs Clerk@1.callback(1): returns 2',
      'Clerk@1 calls Clerk@1.#note(1): returns 2',
      'Clerk@1 calls double(1): returns 2',
    ]);
  });

  test('that a field’s first value makes are the object’s own', async () => {
    const run = await record(
      'class Purse { constructor() {} } class Person { purse = new Purse(); seen = new Map(); } new Person();',
    );
    expect(callsIn(run)).toEqual([
      'Top level initialises Person@1.purse: returns Purse@1',
      'Person@1 runs Purse@1.constructor()',
    ]);
  });

  test('do not give away an outcome before its step', async () => {
    const run = await record(WALLET);
    expect([3, 5, 7].map((place) => callsIn(run, place))).toEqual([
      [],
      ['Top level calls Wallet@1.add(5): running'],
      ['Top level calls Wallet@1.add(5): returns 5'],
    ]);
  });

  test('keep their callers when async functions and generators take turns', async () => {
    const run = await record(`
      function note(who: string) {}
      async function a() { await 0; note('a'); }
      async function b() { try { await Promise.reject(); } catch { note('b'); } }
      function* c() { yield 1; note('c'); }
      await Promise.all([a(), b()]);
      for (const _ of c()) note('top');`);
    expect(callsIn(run).filter((call) => call.includes('note'))).toEqual([
      "a calls note('a')",
      "b calls note('b')",
      "Top level calls note('top')",
      "c calls note('c')",
    ]);
  });

  test('into the shop are drawn, without what the shop then does by itself', async () => {
    const run = await record(`import { Money, ShoppingCart } from 'vitrine-shop';
      new ShoppingCart('USD').total.plus(Money.of('2', 'USD'));`);
    expect(callsIn(run)).toEqual([
      "Top level runs ShoppingCart.constructor('USD'): returns ShoppingCart@1",
      'Top level reads ShoppingCart.total: returns $0.00',
      "Top level calls Money.of('2', 'USD'): returns $2.00",
      'Top level calls Money.plus($2.00): returns $2.00',
    ]);
  });
});

test('an error is followed out of each call, to the line that threw it', async () => {
  const { steps, failure } = await record(`function pay() {\n  throw new RangeError('Too much');\n}\npay();`);
  expect(steps.slice(-2).map(({ line, note }) => [line, note])).toEqual([
    [2, 'pay throws RangeError: Too much'],
    [2, 'The run ends with an error.'],
  ]);
  expect(failure).toEqual({ message: 'RangeError: Too much', line: 2 });
});

test('one check is stepped alone, from its first call into the answer', async () => {
  const checks = `import { check, expect } from 'vitrine-shop/checks';
    import { double } from './solution.ts';
    for (const n of [2, 3]) check('Twice ' + n, () => expect(double(n), 'it').toBe(2 * n));`;
  const run = await record('export const double = (n: number) => n + 2;', { checks, onlyCheck: 1 });
  expect(run.steps.map(({ note }) => note)).toEqual(['double is called.', 'double returns 5.', 'The check has ended.']);
  expect(run.checks).toMatchObject([{ title: 'Twice 3', passed: false }]);
});

describe('limits', () => {
  test('a loop of 10,000 turns is recorded whole', async () => {
    const { steps, failure } = await record(`let sum = 0;\nfor (let n = 1; n <= 10_000; n++) sum += n;`);
    expect([failure, steps.length, inWords(steps.at(-1))]).toEqual([
      undefined,
      20_004,
      ['Top level: sum is 50005000.'],
    ]);
  });

  test.each(['while (true);', 'for (;;) { try { for (;;) {} } catch {} }', 'do await null; while (true);'])(
    '%s is stopped, and its steps are kept',
    async (source) => {
      const { steps, failure } = await record(source);
      expect([steps.length, failure.message]).toEqual([MOST_STEPS, expect.stringContaining('first 25,000 steps')]);
    },
  );

  test('endless recursion is stopped, with the innermost calls in view', async () => {
    const { steps, failure } = await record('const go = (n: number): number => go(n + 1); go(1);');
    expect(failure.message).toContain('500 deep');
    expect(
      steps
        .at(-1)
        .graph.scopes.map(({ title }) => title)
        .slice(1, 3),
    ).toEqual(['494 more calls', 'go']);
  });
});

test('the class diagram has the code’s own classes, and the shop’s that they build on', async () => {
  const { outlines } = await record(`import { Product } from 'vitrine-shop';
    class Tag { print = (copies: number): void => {}; }
    abstract class Rental extends Product { #tags: Tag[] = [new Tag()]; }`);
  const { classes, relations } = learnerModel(outlines);
  expect(relations).toMatchObject([
    { kind: 'extends', from: 'Rental', to: 'Product' },
    { kind: 'owns', from: 'Rental', to: 'Tag', isMany: true },
  ]);
  expect(classes.find(({ outline }) => outline.name === 'Tag').outline.members).toMatchObject([
    { name: 'print', kind: 'method' },
  ]);
});

test('an enum goes by its name, among the objects and among the classes', async () => {
  const { steps, outlines } = await record(`export enum Stage { Open = 'open' }\nclass Slip { stage = Stage.Open; }`);
  expect(inWords(steps.at(-1))).toEqual(['Top level: Stage refers to enum Stage.', "enum Stage: Open is 'open'."]);
  expect(outlines[1]).toMatchObject({ kind: 'enum', members: [{ name: "Open = 'open'" }] });
  expect(learnerModel(outlines).relations).toMatchObject([{ kind: 'has', from: 'Slip', to: 'Stage' }]);
});

test('an object owns what it makes, and not what it was merely given', async () => {
  const { steps, outlines } = await record(`
    class Item {}
    class Line { constructor(readonly item: Item) {} }
    class Basket { #lines: Line[] = []; add(item: Item) { this.#lines.push(new Line(item)); } }
    const basket = new Basket();
    basket.add(new Item());`);
  const owned = ownedObjects(steps.at(-1).graph, (name) => outlines.find((outline) => outline.name === name));
  expect(renumbered([...owned])).toEqual(['Array@1', 'Line@1']);
});

describe('stepping changes nothing that code can see', () => {
  test('in awkward code', async () => {
    const source = `
      enum Size { Small, Large }
      namespace Units { export const cm = 2; export let used = 0; used++ }
      export let total = 0
      abstract class Base<T> { constructor(readonly id: T) {} abstract accessor x: number; static { total++ } }
      class Child extends Base<number> { x = 1 as never; size = 2; constructor(public name: string, made = () => 1) { super(made()) } }
      class Tight{#a=1;static #b=2;get a(){return this.#a}set a(v){this.#a=v}empty(){}*each(){yield;yield*[1];return(2)}}
      function over(a: string): void
      function over(a: number): void
      function over(a: unknown) { if (a) return; else if (!a) return void 0; var late = hoisted(); function hoisted() { return 1, 2 } }
      outer: for (const a of [1, 2]) for (var b = 0; ; b++) { if (b > a) continue outer; total += b }
      switch (total) { case 0: let q = 1; default: { total++ } }
      do total++; while (total < 9) over(1)
      const { cm, ...rest } = Units, curry = (a: number) => async (b: number) => ({ sum: a + await b })
      for await (const n of [Promise.resolve(1)]) console.log(n)
      { using _ = { [Symbol.dispose]() { console.log('closed') } } }
      const ticks: string[] = []
      void curry(1)(2).then(() => ticks.push('done')); for (let n = 0; n < 4; n++) ticks.push(await 'tick')
      console.log(Size.Large, total, new Child('c'), [...new Tight().each()], rest, ticks, curry.name, new Map, new Tight().a) // end`;
    const [plain, stepped] = [await runHere(source), await record(source)];
    expect([plain.failure, plain.output.length]).toEqual([undefined, 3]);
    expect([stepped.failure, stepped.output]).toEqual([undefined, plain.output]);
  });

  const lessons = lessonFolders(ROOT).map((folder) => readLesson(folder, ROOT).lesson);

  test.each(lessons)('in the snippets and the first check of lesson $id', async ({ sections, exercise }) => {
    for (const { source } of sections.flatMap(({ blocks }) => blocks).filter(({ kind }) => kind === 'snippet')) {
      const [plain, stepped] = [await runHere(source), await record(source)];
      expect([stepped.output, stepped.failure?.message]).toEqual([plain.output, plain.failure?.message]);
    }
    const { checks, failure, outlines } = await record(exercise.solution, { checks: exercise.checks, onlyCheck: 0 });
    expect([failure, checks]).toMatchObject([undefined, [{ passed: true }]]);
    expect(outlines.length > 0).toBe(/^(export )?(abstract )?(class|interface) /m.test(exercise.solution));
  });
});
