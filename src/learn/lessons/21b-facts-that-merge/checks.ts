import { check, expect, samples } from 'vitrine-shop/checks';
import { Shelf, type Fact } from './solution.ts';

const sold = (stamp: string, quantity: number): Fact => ({ stamp, kind: 'sold', quantity });
const counted = (stamp: string, quantity: number): Fact => ({ stamp, kind: 'counted', quantity });

/** Gives a new shelf each lot of facts in turn, and compares its stock. */
function expectStock(lots: Fact[][], stock: number): void {
  const shelf = new Shelf();
  for (const facts of lots) shelf.takeIn(facts.map((fact) => ({ ...fact })));
  const story = lots.map((facts) =>
    facts.map(({ stamp, kind, quantity }) => `${stamp} ${kind} ${quantity}`).join(', '),
  );
  expect(shelf.stock, `the stock after taking in [${story.join('] and then [')}]`).toBe(stock);
}

check('A count is a figure, and each sale after it is taken away', () => {
  for (const any of samples(4)) {
    const [figure, one, other] = [any.integer(10, 30), any.integer(1, 4), any.integer(1, 4)];
    const facts = [sold('09:00@A', 2), counted('09:10@A', figure), sold('09:20@A', one), sold('09:20@B', other)];
    expectStock([facts], figure - one - other);
  }
});

check('Both sales of the last unit stand', () => {
  expectStock([[counted('09:00@A', 1), sold('09:10@A', 1)], [sold('09:15@B', 1)]], -1);
  expectStock([[sold('09:10@A', 2)]], -2);
});

check('A fact that comes twice counts once', () => {
  for (const any of samples(4)) {
    const [count, sale] = [counted('09:00@A', any.integer(10, 30)), sold('09:10@B', any.integer(1, 4))];
    expectStock([[count, sale, sale], [sale]], count.quantity - sale.quantity);
  }
});

check('The order of arrival makes no difference', () => {
  for (const any of samples(6)) {
    const [figure, sale] = [any.integer(10, 30), any.integer(1, 4)];
    const facts = [counted('09:00@A', 40), sold('09:10@A', 5), counted('09:20@B', figure), sold('09:30@A', sale)];
    expectStock([facts.slice(2), facts.slice(0, 2)], figure - sale);
    expectStock([facts.toReversed()], figure - sale);
  }
});

check('Each shelf has facts of its own', () => {
  new Shelf().takeIn([counted('09:00@A', 3)]);
  expect(new Shelf().stock, 'the stock of a new shelf').toBe(0);
});
