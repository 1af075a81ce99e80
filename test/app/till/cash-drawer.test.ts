import { expect, test } from 'vitest';
import { CashDrawer } from '../../../src/app/till/cash-drawer.ts';
import { amountOf, CASH, items } from '../../support/shops.ts';
import { openStall } from './stall.ts';

test('the drawer expects the float, plus cash sales, less cash refunds', async () => {
  const { shop, store, till, pay, setQuantity } = await openStall();
  const drawer = new CashDrawer(store);
  await drawer.open('50');
  await setQuantity('MUG', 2);
  const order = await pay({ ...CASH, tendered: '100' });
  await till.add('CARD');
  await pay({ method: 'card-reader' });
  await shop.refund(order.id, items({ MUG: 1 }));

  expect(amountOf((await drawer.current()).expected)).toBe('70.00');
  expect(amountOf(await drawer.differenceFrom('70,10'))).toBe('0.10');
  expect(amountOf(await drawer.close('68.50'))).toBe('-1.50');
  expect(await drawer.current()).toBeUndefined();
  expect((await drawer.closedDays()).map(({ difference }) => amountOf(difference))).toEqual(['-1.50']);
});

test('one day is open at a time, and a count must be an amount', async () => {
  const drawer = new CashDrawer((await openStall()).store);
  await expect(drawer.close('0')).rejects.toThrow('No day is open.');
  await expect(drawer.open('')).rejects.toMatchObject({ field: 'float' });
  await drawer.open('0');
  await expect(drawer.open('10')).rejects.toThrow('open already');
  await expect(drawer.close('lots')).rejects.toMatchObject({ field: 'counted' });
});
