import { Moment, Money, PaymentFailed, type Order } from 'vitrine-shop';
import { check, expect } from 'vitrine-shop/checks';
import { openPracticeShop, type PracticeShop } from 'vitrine-shop/practice';
import { GiftCardPayment, GiftCardProduct, GiftCards, install } from './solution.ts';

const YOGA_MAT = 'SPRT-007';
const DOWNLOAD = 'BOOK-050';

const buy = (shop: PracticeShop, sku: string, method: string, code?: string): Promise<Order> =>
  shop.checkout({ items: [{ sku, quantity: 1 }], handover: 'collect', payment: { method, code } });

async function openShop(): Promise<PracticeShop> {
  const shop = await openPracticeShop();
  await install(shop);
  return shop;
}

check('A gift card names its own processor', () => {
  const product = new GiftCardProduct({ sku: 'GIFT-050', name: 'Gift card', price: Money.of('50.00', 'USD') });
  expect(product.processor, 'product.processor').toBe('gift-card');
});

check('Each card that is bought gets its own code', async () => {
  const shop = await openShop();
  for (const code of ['GIFT-1', 'GIFT-2']) {
    const { progress } = await buy(shop, 'GIFT-050', 'cash');
    const timeline = progress.history.map((event) => event.text);
    expect(timeline, 'the order’s timeline').toContain(`Your gift card code is ${code}`);
  }
});

check('A code that was never issued answers "failed"', async () => {
  const request = { key: 'charge-1', amount: Money.of('1.00', 'USD'), now: Moment.on('2026-03-10') };
  const result = await new GiftCardPayment(new GiftCards(), 'GIFT-9').charge(request);
  expect(result.status, 'the status of charging GIFT-9').toBe('failed');
});

check('A card pays until it runs out', async () => {
  const shop = await openShop();
  await buy(shop, 'GIFT-050', 'cash');
  const spendOn = (sku: string): Promise<Order> => buy(shop, sku, 'gift-card', 'GIFT-1');
  expect((await spendOn(YOGA_MAT)).status, 'an order for 32.39, with 50.00 on the card').toBe('paid');
  await expect(spendOn(YOGA_MAT), 'another for 32.39, with 17.61 left').toReject(PaymentFailed);
  expect((await spendOn(DOWNLOAD)).status, 'a download for 5.25, with 17.61 left').toBe('fulfilled');
});
