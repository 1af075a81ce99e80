import { Inventory, Moment, NotAllowed, type StockBalance } from 'vitrine-shop';
import { check, expect } from 'vitrine-shop/checks';
import { runSaga, stockAt, type Step } from './solution.ts';

function stepsOf(log: string[], failing?: string): Step[] {
  const pause = (): Promise<void> => new Promise((done) => setTimeout(done, 0));
  return ['reserve', 'use code', 'charge', 'ship'].map((name) => ({
    async run() {
      await pause();
      if (name === failing) throw new NotAllowed(`Could not ${name}.`);
      log.push(name);
    },
    async compensate() {
      await pause();
      log.push(`undo ${name}`);
    },
  }));
}

check('When all goes well, nothing is compensated', async () => {
  const log: string[] = [];
  await runSaga(stepsOf(log));
  expect(log, 'what was done').toEqual(['reserve', 'use code', 'charge', 'ship']);
});

check('After a failure, the finished steps are compensated, newest first', async () => {
  const log: string[] = [];
  await expect(runSaga(stepsOf(log, 'charge')), 'a saga whose charge fails').toReject(/Could not charge/);
  expect(log, 'what was done').toEqual(['reserve', 'use code', 'undo use code', 'undo reserve']);
});

check('The stock of any day can be rebuilt', () => {
  const march = (day: number): Moment => Moment.on(`2026-03-0${day}`);
  const three = [{ sku: 'MAT-1', name: 'Mat', quantity: 3, backorder: false }];
  const inventory = new Inventory();
  inventory.receive('MAT-1', 10, 'A delivery', march(2));
  inventory.reserve(three, 'ORD-1', march(4));
  inventory.sell(three, 'ORD-1', march(6));
  const on = (day: number): StockBalance => stockAt(inventory.newMovements, march(day).at);
  expect(on(1), 'the stock before anything happened').toEqual({ onHand: 0, reserved: 0 });
  expect(on(4), 'the stock at the instant when 3 of 10 were reserved').toEqual({ onHand: 10, reserved: 3 });
  expect(on(7), 'the stock after they were sold').toEqual({ onHand: 7, reserved: 0 });
});
