import { expect, test } from 'vitest';
import { Inventory } from '../../src/domain/stock/inventory.ts';
import { afterMovement, NO_STOCK } from '../../src/domain/stock/stock-movement.ts';
import { now } from '../support/domain.ts';

const cheese = (quantity) => [{ sku: 'CHEESE', name: 'Cheese', quantity, backorder: false }];

function shelfWith(quantity) {
  const inventory = new Inventory();
  inventory.receive('CHEESE', quantity, '', now);
  return inventory;
}

test('0.255 from 5 leaves exactly 4.745', () => {
  const inventory = shelfWith(5);
  inventory.reserve(cheese(0.255), 'ORD-1', now);
  expect(inventory.available('CHEESE')).toBe(4.745);
  inventory.sell(cheese(0.255), 'ORD-1', now);
  expect(inventory.balanceOf('CHEESE')).toEqual({ onHand: 4.745, reserved: 0 });
});

test('0.3 is three tenths, and not a thousandth more', () => {
  const inventory = shelfWith(0.3);
  expect(inventory.unitsFor(cheese(0.1))).toBe(3);
  inventory.reserve([...cheese(0.1), ...cheese(0.2)], 'ORD-1', now);
  expect(inventory.available('CHEESE')).toBe(0);
  expect(() => inventory.reserve(cheese(0.001), 'ORD-2', now)).toThrow('Cheese is sold out.');
});

test.each([0, -1, 0.0005, 1.2345, NaN, Infinity, '2'])('%s cannot be received', (quantity) => {
  expect(() => shelfWith(quantity)).toThrow('at most three decimals');
});

test('of two counts made apart, the later figure holds, with the movements made after it', () => {
  const [one, other] = [shelfWith(10), shelfWith(10)];
  one.count('CHEESE', 7, '', now);
  other.count('CHEESE', 8, '', now);
  other.receive('CHEESE', 0.5, '', now);
  one.apply(other.newMovements.slice(1));
  expect(one.available('CHEESE')).toBe(8.5);
  expect(one.newMovements.reduce(afterMovement, NO_STOCK).onHand).toBe(8.5);
});
