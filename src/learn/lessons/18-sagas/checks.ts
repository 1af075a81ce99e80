import { afterMovement, NO_STOCK, NotAllowed, type MovementKind, type StockMovement } from 'vitrine-shop';
import { check, errorOf, expect, samples } from 'vitrine-shop/checks';
import { runSaga, stockAt, type Step } from './solution.ts';

const NAMES = ['reserve', 'use code', 'spend points', 'charge', 'ship'];
const KINDS: MovementKind[] = ['received', 'reserved', 'sold', 'released', 'returned', 'counted'];

/** Makes steps that take a while, and notes what they do and whether any two are ever at work together. */
class Rehearsal {
  readonly done: string[] = [];
  readonly overlaps: string[] = [];
  readonly failure = new NotAllowed('This step is meant to fail.');
  #working: string | undefined;

  steps(names: string[], failing?: string): Step[] {
    return names.map((name) => ({
      run: () => this.#work(name, name === failing),
      compensate: () => this.#work(`undo ${name}`, false),
    }));
  }

  async #work(name: string, fails: boolean): Promise<void> {
    if (this.#working) this.overlaps.push(`'${name}' began before '${this.#working}' had ended`);
    this.#working = name;
    for (let turn = 0; turn < 30; turn++) await Promise.resolve();
    this.#working = undefined;
    if (fails) throw this.failure;
    this.done.push(name);
  }
}

check('When all goes well, the steps run one by one and nothing is compensated', async () => {
  for (const [index, any] of samples(6).entries()) {
    const [rehearsal, names] = [new Rehearsal(), any.someOf(NAMES, 5 - index)];
    await runSaga(rehearsal.steps(names));
    expect(rehearsal.overlaps, 'the steps that ran at the same time').toEqual([]);
    expect(rehearsal.done, 'what was done').toEqual(names);
  }
});

check('After a failure, the finished steps are compensated one by one, newest first', async () => {
  for (const failing of NAMES.toReversed()) {
    const [rehearsal, finished] = [new Rehearsal(), NAMES.slice(0, NAMES.indexOf(failing))];
    await errorOf(() => runSaga(rehearsal.steps(NAMES, failing)));
    expect(rehearsal.overlaps, 'the steps that ran at the same time').toEqual([]);
    const undone = finished.map((name) => `undo ${name}`).reverse();
    expect(rehearsal.done, `what was done, when '${failing}' failed`).toEqual([...finished, ...undone]);
  }
});

check('The step’s own error is thrown on', async () => {
  for (const failing of NAMES) {
    const rehearsal = new Rehearsal();
    const error = await errorOf(() => runSaga(rehearsal.steps(NAMES, failing)));
    expect(error, `the error when '${failing}' fails`).toBe(rehearsal.failure);
  }
});

check('The stock at any instant can be rebuilt', () => {
  const instant = (minute: number): string => new Date(Date.UTC(2026, 2, 9, 23, 55 + minute)).toISOString();
  for (const any of samples(5)) {
    const minutes = Array.from({ length: 7 }, () => any.integer(1, 9)).sort();
    const ledger = minutes.map((minute, index): StockMovement => {
      const [kind, quantity] = index === 0 ? (['received', 60] as const) : [any.oneOf(KINDS), any.integer(1, 9)];
      return { id: String(index), sku: 'MAT-1', kind, quantity, at: instant(minute), reason: 'Trade' };
    });
    const story = ledger.map(({ kind, quantity, at }) => `${kind} ${quantity} at ${at.slice(11, 16)}`).join(', ');
    for (const minute of any.someOf([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10])) {
      const balance = ledger.slice(0, minutes.filter((one) => one <= minute).length).reduce(afterMovement, NO_STOCK);
      const subject = `the stock at ${instant(minute).slice(11, 16)}, from: ${story}`;
      expect(stockAt([...ledger], instant(minute)), subject).toEqual(balance);
    }
  }
});
