import { display } from './display.ts';

interface Comparable {
  equals(other: unknown): boolean;
}

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;
const isComparable = (value: object): value is Comparable => typeof Reflect.get(value, 'equals') === 'function';
const isIterable = (value: object): value is Iterable<unknown> => Symbol.iterator in value;

/** Deep equality. An object that has an `equals` method is compared by that. */
export function sameValue(actual: unknown, expected: unknown): boolean {
  if (!isObject(actual) || !isObject(expected)) return actual === expected || Object.is(actual, expected);
  if (Object.getPrototypeOf(actual) !== Object.getPrototypeOf(expected)) return false;
  if (isComparable(expected)) return expected.equals(actual);
  if (isIterable(expected) && isIterable(actual)) return sameItems([...actual], [...expected]);

  const keys = new Set([...Object.keys(actual), ...Object.keys(expected)]);
  // A date, or an object with only private fields, has no keys to compare: its text is all there is to go by.
  if (keys.size === 0) return display(actual) === display(expected);
  return [...keys].every((key) => sameValue(actual[key], expected[key]));
}

function sameItems(actual: unknown[], expected: unknown[]): boolean {
  return actual.length === expected.length && actual.every((item, index) => sameValue(item, expected[index]));
}
