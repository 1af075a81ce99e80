import { expect, test } from 'vitest';
import { load, useRecorder } from './traced.ts';

const traces = useRecorder();

const { Desk } = load(`
  class Slip {
    #held;
    constructor(held) { this.#held = held; }
    toString() { return String(this.#held); }
    read() { return this.#held; }
  }
  export class Desk {
    pay(details) { this.check(details.cvc, details.number); }
    check(first, second) { return new Slip(first).read() + ' '; }
    note(text) {
      new Slip(text).read();
      this.file([text], new Map([[text, text]]), { [text]: 1 });
      throw new Error('Cannot use ' + text);
    }
    keep(details) { this.file(details); }
    file() {}
  }`);

const recorded = () => JSON.stringify(traces, (key, value) => (['owner', 'member'].includes(key) ? undefined : value));

test.each([
  '5555444433331111',
  '5555 4444 3333 1111',
  '5555-4444-3333-1111',
  '5555.4444.3333.1111',
  '5555 - 4444 - 3333 - 1111',
  '5555\u00a04444\u00a03333\u00a01111',
  '5555 444433 33111',
  'my card is 5555444433331111, thanks',
  `${'x'.repeat(108)}5555444433331111`,
  5555444433331111,
])('%s is hidden in arguments, keys, state, results and errors', (text) => {
  expect(() => new Desk().note(text)).toThrow(String(text));
  expect(recorded()).toContain('••••');
  expect(recorded()).not.toMatch(/5555|4444|3333/);
});

test('a code and a half-typed number stay hidden when they are passed on under other names', () => {
  new Desk().pay({ method: 'card', number: '5555 44', expiry: '12/39', cvc: '987' });
  expect(recorded()).toContain("'card'");
  expect(recorded()).not.toMatch(/5555|987|12\/39/);
});

test('ordinary numbers, dates and discount codes are shown', () => {
  new Desk().keep({
    number: 1042,
    code: 'WELCOME20',
    at: 1798155000000,
    on: '2026-12-24 23:30',
    phone: '555 010 4477',
  });
  for (const text of ['1042', 'WELCOME20', '1798155000000', '2026-12-24 23:30', '555 010 4477']) {
    expect(recorded()).toContain(text);
  }
});
