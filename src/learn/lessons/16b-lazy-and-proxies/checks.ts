import { check, expect, samples } from 'vitrine-shop/checks';
import { lazy } from './solution.ts';

const ANSWERS = ['an index', ['a', 'list'], 0, '', false, null, undefined];

check('Nothing is made until it is needed', () => {
  let calls = 0;
  const get = lazy(() => ++calls);
  expect(calls, 'the calls of make before anyone asks').toBe(0);
  get();
  expect(calls, 'the calls of make after one question').toBe(1);
});

check('It is made only once, whatever the answer is', () => {
  for (const answer of ANSWERS) {
    let calls = 0;
    const get = lazy(() => {
      calls += 1;
      return answer;
    });
    for (const time of ['first', 'second', 'third', 'fourth']) expect(get(), `the ${time} answer`).toBe(answer);
    expect(calls, `the calls of make, when its answer is ${JSON.stringify(answer)}`).toBe(1);
  }
});

check('Each lazy value has a memory of its own', () => {
  for (const any of samples(3)) {
    const values = any.products(3).map((product) => ({ product, get: lazy(() => product) }));
    for (const { product, get } of [...any.someOf(values), ...values]) {
      expect(get(), `the answer of the one that makes ${product.name}`).toBe(product);
    }
  }
});
