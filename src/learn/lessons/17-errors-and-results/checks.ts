import { Inventory, Moment, NotAllowed } from 'vitrine-shop';
import { check, errorOf, expect, samples } from 'vitrine-shop/checks';
import { advise, tryTo, type Outcome } from './solution.ts';

const COUNTS = [1, 2, ...samples(4).map((any) => any.integer(3, 60))];

function tryToReserve(quantity: number, onHand: number): { outcome: Outcome; reserved: number } {
  const inventory = new Inventory([['LAMP-1', { onHand, reserved: 0 }]]);
  const lanterns = [{ sku: 'LAMP-1', name: 'Lantern No. 7', quantity, backorder: false }];
  const outcome = tryTo(() => inventory.reserve(lanterns, 'ORD-1', Moment.on('2026-03-10')));
  return { outcome, reserved: inventory.balanceOf('LAMP-1').reserved };
}

check('What is there is reserved, once', () => {
  for (const count of COUNTS) {
    const { outcome, reserved } = tryToReserve(count, 100);
    expect(outcome, `reserving ${count} of 100`).toEqual({ kind: 'reserved' });
    expect(reserved, 'the number that are then reserved').toBe(count);
  }
});

check('Too few is "short", and none is "sold-out"', () => {
  for (const left of COUNTS) {
    expect(tryToReserve(left + 2, left).outcome, `reserving ${left + 2} of ${left}`).toEqual({ kind: 'short', left });
    expect(tryToReserve(left, 0).outcome, `reserving ${left} of 0`).toEqual({ kind: 'sold-out' });
  }
});

check('Any other error is thrown on, as it is', async () => {
  const lookalike = Object.assign(new Error('Only 2 attempts are left.'), { left: 2 });
  for (const error of [new TypeError('A bug.'), new NotAllowed('The stall is closed.'), lookalike]) {
    const fail = (): never => {
      throw error;
    };
    expect(await errorOf(() => tryTo(fail)), 'the error that comes out of tryTo').toBe(error);
  }
});

check('There is advice for every result', () => {
  expect(advise({ kind: 'reserved' }), 'the advice for "reserved"').toBe('It is yours.');
  expect(advise({ kind: 'sold-out' }), 'the advice for "sold-out"').toBe('Sorry, it has gone.');
  for (const left of COUNTS) {
    expect(advise({ kind: 'short', left }), `the advice with ${left} left`).toBe(`We have only ${left}.`);
  }
});
