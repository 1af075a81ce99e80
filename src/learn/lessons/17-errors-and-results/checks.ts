import { Inventory, Moment, NotAllowed } from 'vitrine-shop';
import { check, expect } from 'vitrine-shop/checks';
import { advise, tryTo } from './solution.ts';

const now = Moment.on('2026-03-10');

function reserving(quantity: number, onHand: number): () => void {
  const inventory = new Inventory([['LAMP-1', { onHand, reserved: 0 }]]);
  return () => inventory.reserve([{ sku: 'LAMP-1', name: 'Lantern', quantity, backorder: false }], 'ORD-1', now);
}

check('Each way that it can go has its own result', () => {
  expect(tryTo(reserving(2, 2)), 'reserving 2 of 2').toEqual({ kind: 'reserved' });
  expect(tryTo(reserving(3, 2)), 'reserving 3 of 2').toEqual({ kind: 'short', left: 2 });
  expect(tryTo(reserving(1, 0)), 'reserving 1 of 0').toEqual({ kind: 'sold-out' });
});

check('Other errors are not swallowed', () => {
  for (const type of [TypeError, NotAllowed]) {
    const fail = (): never => {
      throw new type('This has nothing to do with stock.');
    };
    expect(() => tryTo(fail), `trying something that throws ${type.name}`).toThrow(type);
  }
});

check('There is advice for every result', () => {
  expect(advise({ kind: 'reserved' }), 'the advice for "reserved"').toBe('It is yours.');
  expect(advise({ kind: 'short', left: 3 }), 'the advice when 3 are left').toBe('We have only 3.');
  expect(advise({ kind: 'sold-out' }), 'the advice for "sold-out"').toBe('Sorry, it has gone.');
});
