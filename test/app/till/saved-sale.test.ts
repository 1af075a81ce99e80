import { expect, test } from 'vitest';
import { Till } from '../../../src/app/till/till.ts';
import { amountOf } from '../../support/shops.ts';
import { openStall } from './stall.ts';

test('a listener is given each saved edit with its prices, and never one that was refused', async () => {
  const { store } = await openStall();
  const heard = [];
  const till = new Till(store, (sale) => heard.push(sale));
  await till.add('MUG');
  const [line] = (await till.ticket()).lineIds;
  await till.setQuantity(line, 3);
  await expect(till.setQuantity(line, 4)).rejects.toThrow('Only 3');
  expect(heard.map(({ quote }) => amountOf(quote.total))).toEqual(['20.00', '60.00']);
  expect(heard[1].ticket.state).toEqual((await till.sale()).ticket.state);
});
