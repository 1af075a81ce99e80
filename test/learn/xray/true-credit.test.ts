import { expect, test, vi } from 'vitest';
import { Observable } from '../../../src/domain/shared/observable.ts';
import { recorder } from '../../../src/learn/xray/recorder.ts';
import { everyCall } from '../../../src/learn/xray/recording/trace.ts';
import { dispatchInWords } from '../../../src/learn/xray/sequence/dispatch.ts';
import { stateChanges } from '../../../src/learn/xray/sequence/state-changes.ts';
import { chooseCalls, stepsOf } from '../../../src/learn/xray/sequence/story.ts';
import { stepInWords } from '../../../src/learn/xray/sequence/wording.ts';
import { TraceLog } from '../../../src/learn/xray/trace-log.svelte.ts';
import { load, shapeOf, useRecorder } from './traced.ts';

const traces = useRecorder();
const callsOf = (action) => (recorder.record('A test', action), traces.at(-1).calls);

const { Clerk, Shelf, Bell, Tag, Coupon, listen } = load(`
  interface Checked { check?(): void; name(): string }
  export class Coupon implements Checked { check() {} name() { return ''; } }
  export class Bell { ring() {} }
  export class Shelf {
    #listeners = [];
    each(visit) { visit(1); }
    on(listener) { this.#listeners.push(listener); }
    fill() { for (const listener of this.#listeners) listener(); }
  }
  class Person { constructor(readonly greet) {} }
  export class Clerk extends Person {
    constructor(readonly bell) { super(() => bell.ring()); }
    count(shelf) { shelf.each(() => this.bell.ring()); shelf.each((n) => n.toFixed()); [1].forEach(() => this.bell.ring()); }
    watch(shelf) { shelf.on(() => this.bell.ring()); }
  }
  export class Tag {
    printed = 0;
    print = (copies: number) => { this.printed += copies; };
  }
  export function listen(shelf, bell) { shelf.on(() => bell.ring()); }`);

test('a callback’s calls are those of the class that wrote it', () => {
  expect(shapeOf(callsOf(() => new Clerk(new Bell()).count(new Shelf())))).toBe(
    'Clerk.count(Shelf.each(Clerk.callback(Bell.ring)) Shelf.each Bell.ring)',
  );
});

test('so are those of a callback that is kept for later, or written in a plain function or before super', () => {
  const [shelf, clerk] = [new Shelf(), new Clerk(new Bell())];
  clerk.watch(shelf);
  listen(shelf, new Bell());
  shelf.on(clerk.greet);
  expect(shapeOf(callsOf(() => shelf.fill()))).toBe(
    'Shelf.fill(Clerk.callback(Bell.ring) listen.callback(Bell.ring) Clerk.callback(Bell.ring))',
  );
});

test('a short story leaves a callback out, and still starts its calls at their author', () => {
  const shelf = new Shelf();
  new Clerk(new Bell()).watch(shelf);
  callsOf(() => shelf.fill());
  const trace = traces.at(-1);
  expect(stepsOf(trace, chooseCalls(trace, 2)).map((step) => stepInWords(step, trace))).toEqual([
    'A test calls Shelf.fill()',
    'Clerk calls Bell.ring()',
  ]);
});

test('a method written as an arrow field is recorded, even when it is called without its object', () => {
  const { print } = new Tag();
  const [call] = callsOf(() => print(2));
  expect([shapeOf([call]), call.inputs[0].name]).toEqual(['Tag.print', 'copies']);
  expect(stateChanges(call.before, call.after)).toEqual([{ path: 'printed', before: '0', after: '2' }]);
  expect(dispatchInWords(call)).toContain('Each object has its own');
});

test('an optional member is not said to be in every implementation', () => {
  const coupon = new Coupon();
  const [check, name] = everyCall(callsOf(() => [coupon.check(), coupon.name()])).map(dispatchInWords);
  expect(check).toMatch(/^check is optional in Checked, and Coupon has one\./);
  expect(name).toMatch(/^Every Checked has name\./);
});

test('typing is an action when it changes one of the shop’s objects, and not for the course’s own', () => {
  class Notebook extends Observable {
    write() {
      this.changed();
    }
  }
  const { Jar } = load('export class Jar extends Observable { put() { this.changed(); } }', 'src/domain/jar.ts');
  class KeyPress {}
  vi.stubGlobal('UIEvent', KeyPress).stubGlobal('window', { event: new KeyPress() });
  new Notebook().write();
  new Jar().put();
  vi.unstubAllGlobals();
  expect(traces.map(({ calls }) => shapeOf(calls))).toEqual(['Jar.put(Jar.changed)']);
});

test('a word typed into a form takes one place in the list, and each press of a button its own', () => {
  const [bell, tag] = [new Bell(), new Tag()];
  for (let press = 0; press < 2; press++) recorder.record('A button', () => bell.ring());
  vi.stubGlobal('window', { event: { type: 'input' } });
  for (let key = 0; key < 20; key++) recorder.record('A form', () => tag.print(key));
  vi.unstubAllGlobals();

  const log = new TraceLog();
  for (const trace of traces) log.keep(trace);
  expect(log.actions.map(({ calls }) => shapeOf(calls))).toEqual(['Tag.print', 'Bell.ring', 'Bell.ring']);
});
