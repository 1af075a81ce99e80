import 'fake-indexeddb/auto';
import { Dexie } from 'dexie';
import { expect, test } from 'vitest';
import { MOST_CALLS, recorder } from '../../../src/learn/xray/recorder.ts';
import { everyCall } from '../../../src/learn/xray/recording/trace.ts';
import { stateChanges } from '../../../src/learn/xray/sequence/state-changes.ts';
import { load, shapeOf, useRecorder } from './traced.ts';

const traces = useRecorder();
const pause = () => new Promise((resolve) => setTimeout(resolve));

const { Jar } = load(
  `export class Jar extends Observable {
    #coins = 0;
    get coins() { return this.#coins; }
    put(count: number) {
      if (count < 1) throw new RangeError('Put at least one in.');
      this.#coins += count;
      this.changed();
      return this.#coins;
    }
    peek() {}
    shake() {}
  }`,
  'src/domain/jar.ts',
);

test('a call is recorded with its arguments, result, event, line and change of private state', () => {
  const jar = new Jar();
  recorder.record('A test', () => jar.put(3));

  const [put] = traces[0].calls;
  expect(shapeOf([put])).toBe('Jar.put(Jar.changed)');
  expect(put.calls[0].kind).toBe('event');
  expect(put.inputs).toEqual([{ name: 'count', value: { text: '3' } }]);
  expect(put.outcome).toEqual({ threw: false, value: { text: '3' } });
  expect([put.owner.path, put.member.line]).toEqual(['src/domain/jar.ts', 4]);
  expect(stateChanges(put.before, put.after)).toEqual([{ path: '#coins', before: '0', after: '3' }]);
});

test('an error is recorded and still thrown', () => {
  expect(() => recorder.record('A test', () => new Jar().put(0))).toThrow(RangeError);
  expect(traces[0].calls[0].outcome).toMatchObject({
    threw: true,
    value: { text: 'RangeError: Put at least one in.' },
  });
});

test('two use cases that take turns each keep their own calls', async () => {
  const { Desk } = load(`export class Desk {
    async save(jar, pause) { await pause(); jar.put(1); await this.#later(jar, pause); }
    async #later(jar, pause) { await pause(); jar.put(2); }
    async look(jar, pause) { await pause(); jar.peek(); await pause(); jar.peek(); }
  }`);
  const [desk, jar] = [new Desk(), new Jar()];
  const bystander = async () => {
    for (let turn = 0; turn < 3; turn++) await pause().then(() => jar.shake());
  };
  await Promise.all([desk.save(jar, pause), bystander(), desk.look(jar, pause)]);

  expect(traces.map(({ calls }) => shapeOf(calls))).toEqual([
    'Desk.save(Jar.put(Jar.changed) Jar.put(Jar.changed))',
    'Desk.look(Jar.peek Jar.peek)',
  ]);
});

test('the caller is kept through a rejection, a loop and a callback that runs later', async () => {
  const { Desk } = load(`export class Desk {
    async fail() { await 0; throw new Error('declined'); }
    async recover(jar) { try { await this.fail(); } catch { jar.peek(); } for await (const _ of [1]) jar.shake(); jar.peek(); }
    save(jar, store) { return store.change(() => jar.peek()); }
    look(jar, store) { return store.read(async () => { await 0; jar.peek(); }); }
  }`);
  const store = { change: (work) => pause().then(work), read: (work) => pause().then(work) };
  await new Desk().recover(new Jar());
  await new Desk().save(new Jar(), store);
  await new Desk().look(new Jar(), store);

  expect(traces.map(({ calls, isAction }) => [shapeOf(calls), isAction])).toEqual([
    ['Desk.recover(Desk.fail Jar.peek Jar.shake Jar.peek)', false],
    ['Desk.save(Jar.peek)', true],
    ['Desk.look(Jar.peek)', false],
  ]);
  expect(traces[0].calls[0].calls[0]).toMatchObject({ isAsync: true, outcome: { threw: true } });
});

test('an assignment that is refused counts as an action, even when the use case catches the error', () => {
  const { Desk } = load(`export class Desk {
    set price(value) { if (value < 0) throw new RangeError('Too low.'); }
    check(value) { try { this.price = value; } catch { return 'refused'; } }
  }`);
  new Desk().check(1);
  new Desk().check(-1);
  expect(traces.map(({ isAction }) => isAction)).toEqual([false, true]);
});

test('what a listener reads in order to draw is left out, and what it changes is kept', () => {
  const [jar, other] = [new Jar(), new Jar()];
  jar.subscribe(() => jar.peek() ?? (jar.coins > 0 && other.put(1)));
  expect(traces).toEqual([]);

  recorder.record('A test', () => jar.put(1));
  expect(shapeOf(traces[0].calls)).toBe('Jar.put(Jar.changed(Jar.put(Jar.changed)))');
});

test('a database transaction stays open through deep async calls, and still rolls back', async () => {
  const { Desk } = load(`export class Desk {
    async deep(levels) { if (levels > 0) await this.deep(levels - 1); }
    save(db, fails) {
      return db.transaction('rw', db.rows, async () => {
        await db.rows.add({});
        await this.deep(80);
        await db.rows.add({});
        if (fails) throw new Error('Undo it.');
      });
    }
  }`);
  const db = new Dexie('xray');
  db.version(1).stores({ rows: '++id' });
  await new Desk().save(db, false);
  await expect(new Desk().save(db, true)).rejects.toThrow('Undo it.');

  expect(await db.rows.count()).toBe(2);
  expect(everyCall(traces[0].calls)).toHaveLength(82);
});

test('switching off puts the very same methods back', () => {
  const wrapped = Jar.prototype.put;
  recorder.stop();
  const original = Jar.prototype.put;
  expect(original).not.toBe(wrapped);
  expect(String(original)).toContain('Put at least one in.');

  recorder.record('A test', () => new Jar().put(1));
  expect(traces).toEqual([]);
});

test('a very long action is cut short in the trace, and runs to its end in the shop', () => {
  const jar = new Jar();
  recorder.record('A test', () => Array.from({ length: MOST_CALLS }, () => jar.put(1)));
  expect(jar.coins).toBe(MOST_CALLS);
  expect(traces[0].isCutShort).toBe(true);
  expect(everyCall(traces[0].calls)).toHaveLength(MOST_CALLS);
});
