import { NotAllowed, type Order, type SkuQuantity } from 'vitrine-shop';
import { check, expect } from 'vitrine-shop/checks';
import { openPracticeShop } from 'vitrine-shop/practice';
import { install, PreOrderProcessor } from './solution.ts';

async function preOrder(quantity: number, others: SkuQuantity[] = []): Promise<Order> {
  const shop = await openPracticeShop();
  await install(shop);
  expect(typeof new PreOrderProcessor().fulfil, 'the type of processor.fulfil').toBe('function');
  const items = [{ sku: 'BOOK-900', quantity }, ...others];
  return shop.checkout({ items, handover: 'collect', payment: { method: 'cash' } });
}

const timelineOf = (order: Order): string[] => order.progress.history.map((event) => event.text);

check('Three copies are refused', async () => {
  await expect(preOrder(3), 'pre-ordering 3 copies').toReject(NotAllowed);
});

check('Two copies are sold, and the timeline says when they ship', async () => {
  expect(timelineOf(await preOrder(2)), 'the timeline').toContain('The Winter Garden ships in March');
});

check('The order stays open until it is sent', async () => {
  expect((await preOrder(1)).status, 'the status of an order that waits for its shipment').toBe('paid');
});

check('It shares an order with a download', async () => {
  const { progress } = await preOrder(1, [{ sku: 'BOOK-050', quantity: 1 }]);
  const shipped = progress.shipment?.items.map((item) => item.name);
  expect(shipped, 'the names in the shipment').toEqual(['The Winter Garden']);
  expect(progress.grants.length, 'the number of downloads').toBe(1);
});
