import { expect, test } from 'vitest';
import { Money } from '../../../src/domain/money/money.ts';
import { display } from '../../../src/learn/checks/display.ts';
import { expect as expectThat } from '../../../src/learn/checks/expectation.ts';

const usd = (amount) => Money.of(amount, 'USD');
const it = (value) => expectThat(value, 'it');
const refuse = () => {
  throw new RangeError('Too many');
};

test.each([
  [() => it(usd('1.00')).toEqual(usd('1.00'))],
  [() => it({ lines: [usd('1.00')], at: new Date(0) }).toEqual({ lines: [usd('1.00')], at: new Date(0) })],
  [() => it(usd('1.00')).not.toBe(usd('1.00'))],
  [() => it(new Set([usd('1.00')])).toContain(usd('1.00'))],
  [() => it(refuse).toThrow(RangeError)],
  [() => it(refuse).toThrow(/many/)],
  [() => it(() => 1).not.toThrow()],
  [() => it(Promise.reject(new RangeError())).toReject(RangeError)],
])('holds: %s', async (expectation) => {
  await expect((async () => expectation())()).resolves.toBeUndefined();
});

test.each([
  [() => it('1').toBe(1), '1', "'1'"],
  [() => it([1, 2]).toEqual([1]), '[1]', '[1, 2]'],
  [() => it({ a: 1, b: 2 }).toEqual({ a: 1 }), '{ a: 1 }', '{ a: 1, b: 2 }'],
  [() => it(new Date(0)).toEqual(new Date(1)), '1970-01-01T00:00:00.001Z', '1970-01-01T00:00:00.000Z'],
  [() => it(undefined).toEqual(usd('1.00')), display(usd('1.00')), 'undefined'],
  [() => it([]).toBe([]), 'the very same object as []', '[]'],
  [() => it({}).toBeInstanceOf(Money), 'an instance of Money', '{}'],
  [() => it('abc').not.toContain('b'), "anything but something that contains 'b'", "'abc'"],
  [() => it(undefined).toMatch(/def/), 'text that matches /def/', 'undefined'],
  [() => it(3).toSatisfy((n) => n > 3, 'more than 3'), 'more than 3', '3'],
  [() => it(() => 1).toThrow(), 'an error', 'no error'],
  [() => it(refuse).toThrow(TypeError), 'an error of class TypeError', 'RangeError: Too many'],
  [() => it(refuse).not.toThrow(), 'anything but an error', 'RangeError: Too many'],
  [() => it(Promise.resolve()).toReject(), 'an error', 'no error'],
])('fails: %s', async (expectation, expected, actual) => {
  await expect((async () => expectation())()).rejects.toMatchObject({ mismatch: { subject: 'it', expected, actual } });
});

test('any value can be shown', () => {
  const loop = { name: 'a' };
  loop.self = loop;
  expect(display(loop)).toBe("{ name: 'a', self: [circular] }");
  expect(display(Object.create(null))).toBe('{}');
  expect(display(new Map([['a', 1n]]))).toBe("Map { 'a' => 1n }");
  expect(display(Money.prototype)).toBe('{}');
  expect(display(Money)).toBe('[class Money]');
});
