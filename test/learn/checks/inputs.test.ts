import { expect, test } from 'vitest';
import { errorOf, samples, tamperWith, usd } from '../../../src/learn/checks/checks.ts';
import { NotWrittenYet } from '../../../src/learn/checks/expectation.ts';

test('samples vary within their limits, and are the same in every run', () => {
  const draw = () => samples(40).map((any) => any.integer(3, 6));
  expect(draw()).toEqual(draw());
  expect(new Set(draw())).toEqual(new Set([3, 4, 5, 6]));
});

test('sample products share no name and no SKU', () => {
  for (const products of samples(20).map((any) => any.products(11))) {
    expect(new Set(products.flatMap(({ name, sku }) => [name, sku])).size).toBe(22);
  }
});

test('tampering reaches nested fields and arrays, and goes on after a refusal', () => {
  const wallet = {
    get pin() {
      return '1234';
    },
    set pin(_pin) {
      throw new Error('No');
    },
    state: { balance: usd('1.00'), history: [] },
  };
  const { history } = wallet.state;
  expect([...tamperWith(wallet, 'wallet', usd('9.00'))]).toEqual([
    'someone assigns to wallet.pin',
    'someone assigns to wallet.state.balance',
    'someone pushes onto wallet.state.history',
    'someone assigns to wallet.state.history',
  ]);
  expect([wallet.state.balance, history]).toEqual([usd('9.00'), [usd('9.00')]]);
});

test('errorOf gives what was thrown, but a missing export never passes for a refusal', async () => {
  const refusal = new RangeError('Too many');
  expect(await errorOf(() => Promise.reject(refusal))).toBe(refusal);
  expect(await errorOf(() => 'fine')).toBeUndefined();
  await expect(errorOf(() => Promise.reject(new NotWrittenYet()))).rejects.toThrow(NotWrittenYet);
});
