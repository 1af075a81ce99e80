import { expect, test } from 'vitest';
import { NotAllowed, OrderProcessor } from '../../src/domain/vitrine.ts';
import { shopWithBackups } from '../support/backups.ts';
import { buy, DECLINED, items } from '../support/shops.ts';

/** Two seats. It stands in for the standard processor. */
class SeatProcessor extends OrderProcessor {
  validateItems([item], { stateOf }) {
    if (stateOf(item).get('1') && stateOf(item).get('2')) throw new NotAllowed('The class is full.');
  }

  fulfil([item], { order, stateOf, now }) {
    const seat = stateOf(item).get('1') ? '2' : '1';
    stateOf(item).set(seat, order.id);
    order.addReceiptLine(`Seat ${seat}`, now);
  }

  undo([item], { order, stateOf }) {
    stateOf(item).set(stateOf(item).get('1') === order.id ? '1' : '2', undefined);
  }
}

async function studio() {
  const shop = await shopWithBackups([{ sku: 'CLASS', price: '20.00' }]);
  (await shop.salesContext()).processors.forItems = () => new SeatProcessor();
  return shop;
}

test('a processor keeps its state through orders, a backup and a refund, and writes on the receipt', async () => {
  const shop = await studio();
  await expect(buy(shop, { CLASS: 1 }, { payment: DECLINED })).rejects.toThrow();
  const [first] = [await buy(shop, { CLASS: 1 }), await buy(shop, { CLASS: 1 })];

  const restored = await studio();
  await restored.restoreBackup(await shop.exportBackup());
  await expect(buy(restored, { CLASS: 1 })).rejects.toThrow('The class is full.');
  await restored.refund(first.id, items({ CLASS: 1 }));
  await buy(restored, { CLASS: 1 });
  const receipts = (await restored.orders()).map(({ progress }) => progress.receiptLines);
  expect(receipts).toEqual([undefined, ['Seat 1'], ['Seat 2'], ['Seat 1']]);
});
