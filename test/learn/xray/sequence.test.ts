import { expect, test } from 'vitest';
import { loadSource } from '../../../src/learn/source/source-files.ts';
import { everyCall } from '../../../src/learn/xray/recording/trace.ts';
import { dispatchInWords } from '../../../src/learn/xray/sequence/dispatch.ts';
import { layOutSequence } from '../../../src/learn/xray/sequence/sequence-layout.ts';
import { sourcePlaceOf } from '../../../src/learn/xray/sequence/source-place.ts';
import { chooseCalls, stepsOf } from '../../../src/learn/xray/sequence/story.ts';
import { stepInWords } from '../../../src/learn/xray/sequence/wording.ts';
import { load, useRecorder } from './traced.ts';

const traces = useRecorder();

const { Stall, Coins, ShinyCoins, OldCoins } = load(`
  interface Tender { take(amount: number): Promise<string> }
  export class Coins extends Observable implements Tender {
    async take(amount: number) {
      this.changed();
      return 'taken';
    }
  }
  export class ShinyCoins extends Coins { override async take(amount: number) { return super.take(amount); } }
  export class OldCoins extends Coins {}
  class Abacus { slide() {} }
  class Drawer { collect(tender: Tender) { return this.open(tender); } open(tender: Tender) { return tender.take(5); } }
  export class Stall {
    async sell(tender: Tender) {
      const abacus = new Abacus();
      for (let bead = 0; bead < 50; bead++) abacus.slide();
      await new Drawer().collect(tender);
    }
  }`);

async function saleBy(tender) {
  await new Stall().sell(tender);
  const trace = traces.at(-1);
  return { trace, named: (name) => everyCall(trace.calls).filter((call) => call.name === name) };
}

test('a short story skips the busywork, reaches the dispatch, and starts each arrow at its true caller', async () => {
  const { trace } = await saleBy(new Coins());
  expect(stepsOf(trace, chooseCalls(trace, 3)).map((step) => stepInWords(step, trace))).toEqual([
    'The page calls Stall.sell(Coins): finishes later',
    "Stall calls Drawer.collect(Coins): later, returns 'taken'",
    "Drawer calls Coins.take(5): later, returns 'taken'",
  ]);
});

test('opening a step shows the calls that it said were hidden', async () => {
  const { trace } = await saleBy(new Coins());
  const chosen = chooseCalls(trace, 3);
  expect(stepsOf(trace, chosen)[0].hidden).toBe(50);
  expect(stepsOf(trace, chosen, new Set(trace.calls))).toHaveLength(53);
  expect(stepsOf(trace, chooseCalls(trace, Infinity))).toHaveLength(55);
});

test('dispatch is explained for an implementation, an inherited method, an override and super', async () => {
  const explain = async (tender) => (await saleBy(tender)).named('take').map(dispatchInWords);
  expect(await explain(new Coins())).toEqual([
    'Every Tender has take. The object’s own class decides which one runs, so here it is Coins’s.',
  ]);
  expect(await explain(new OldCoins())).toEqual(['OldCoins has no take of its own, so it inherits the one in Coins.']);
  expect(await explain(new ShinyCoins())).toEqual([
    'ShinyCoins overrides Coins’s take. The object’s own class decides which one runs, so here it is ShinyCoins’s.',
    'ShinyCoins has its own take, and reached Coins’s through super.',
  ]);
});

test('a call points at its method, and an event at the line that announced it', async () => {
  const [take] = (await saleBy(new Coins())).named('take');
  const source = await loadSource(take.owner.path);
  const lineOf = (place) => source.split('\n')[place.locate(source) - 1].trim();
  expect(lineOf(sourcePlaceOf(take))).toBe('async take(amount: number) {');
  expect(lineOf(sourcePlaceOf(take.calls[0], take))).toBe('this.changed();');
});

test('a short story fits the width of a phone', async () => {
  const { trace } = await saleBy(new Coins());
  const { width, lifelines } = layOutSequence(trace, stepsOf(trace, chooseCalls(trace, 12)), 360);
  expect(width).toBe(360);
  expect(lifelines.map(({ name }) => name)).toEqual(['The page', 'Stall', 'Abacus', 'Drawer', 'Coins']);
});
