import { expect, test } from 'vitest';
import { prepareForXray } from '../../../src/learn/xray/learner-code.ts';
import { recorder } from '../../../src/learn/xray/recorder.ts';
import { load, run } from './traced.ts';

const AWKWARD = `
  class Base { constructor(readonly log: (line: unknown) => void) {} }
  export class Awkward extends Base {
    #count = 0;
    static #unused = 1;
    twice = async (n: number) => ({ n: (await n) * 2 });
    constructor(log: (line: unknown) => void, readonly extra = 1) {
      super(log);
      void Promise.resolve().then(() => log('from the constructor'));
    }
    async empty() {}
    async tight(){return await(await this.twice(await 2)).n}
    async *numbers() { yield await 1; yield 2; }
    async all() {
      await this.empty();
      this.log(await this.tight());
      for await (const n of this.numbers()) this.log(n);
      try { await Promise.reject(new Error('no')); } catch { this.log('caught'); } finally { this.log('finally'); }
      this.log(await Promise.all([1, 2].map(async (n) => await n + ++this.#count)));
      this.log(await Promise.resolve(1).then((n) => async () => n).then((f) => f()));
      this.log(hoisted());
      function hoisted() { return 'hoisted'; }
    }
  }`;

/** Logs a tick for each turn of the microtask queue, so that one promise more or less would show. */
async function story({ Awkward }) {
  const lines = [];
  void new Awkward((line) => lines.push(line)).all();
  for (let tick = 0; tick < 60; tick++) lines.push(await tick);
  return lines;
}

test('instrumented code gives the same answers at the same moments, with the X-ray off or on', async () => {
  const expected = await story(run(AWKWARD));
  expect(expected).toContain('hoisted');
  expect(await story(load(AWKWARD))).toEqual(expected);

  recorder.start(() => {});
  const watched = await story(load(AWKWARD));
  recorder.stop();
  expect(watched).toEqual(expected);
});

test('a labelled `for await` can still be continued', async () => {
  const { evens } = load(`
    export async function evens() {
      const found = [];
      numbers: for await (const n of [1, 2, 3, 4]) {
        if (n % 2) continue numbers;
        found.push(n);
      }
      return found;
    }`);
  expect(await evens()).toEqual([2, 4]);
});

test('every line stays where it was', () => {
  const lines = prepareForXray(AWKWARD).split('\n');
  expect(lines).toHaveLength(AWKWARD.split('\n').length);
  expect(lines[10]).toContain('async empty()');
});

test('code that does not parse comes back as it was', () => {
  expect(prepareForXray('class {{')).toBe('class {{');
});

test('decorators, abstract members, overloads and using are all understood', () => {
  const source = `
    interface Shape { area(): number }
    @sealed export abstract class Box<T> implements Shape {
      @checked(1) accessor side = 1;
      abstract area(): number;
      fit(a: string): void;
      fit(a: number): void;
      fit(a: unknown) { using lock = open(a satisfies unknown); }
    }`;
  expect(prepareForXray(source)).toContain(`__xray.enrol(this, 'Box')`);
});
