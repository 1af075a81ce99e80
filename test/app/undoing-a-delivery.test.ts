import { expect, test } from 'vitest';
import { OrderDesk } from '../../src/app/office/order-desk.ts';
import { productDetails } from '../../src/domain/catalog/product-context.ts';
import { NotAllowed, OrderProcessor, PhysicalProduct, Promotion } from '../../src/domain/vitrine.ts';
import { buy, items, orderOf, shopWith, stock } from '../support/shops.ts';

class GiftCard extends PhysicalProduct {
  get processor() {
    return 'gift-card';
  }
}

class GiftCardProcessor extends OrderProcessor {
  fulfil([{ quantity }], { issueCode }) {
    for (let n = 1; n <= quantity; n += 1)
      issueCode(new Promotion({ code: `GIFT-${n}`, amount: '5', maxUses: 1 }, 'USD'));
  }

  validateRefund([{ quantity }], { codes }) {
    if (codes.filter(({ uses }) => uses === 0).length < quantity) throw new NotAllowed('That card is spent.');
  }

  undo([{ quantity }], { codes, cancelCode }) {
    codes
      .filter(({ uses }) => uses === 0)
      .slice(0, quantity)
      .forEach(cancelCode);
  }
}

async function boughtGiftCards(quantities) {
  const shop = await shopWith([{ sku: 'MUG', price: '20.00' }]);
  shop.context.productKinds.register('gift-card', (data, context) => new GiftCard(productDetails(data, context)));
  (await shop.context.salesServices()).processors.register('gift-card', new GiftCardProcessor());
  await stock(shop, [
    { sku: 'GIFT', type: 'gift-card', price: '5.00' },
    { sku: 'PAIR', type: 'bundle', bundleItems: items({ GIFT: 2, MUG: 1 }) },
  ]);
  const liveCodes = async () =>
    (await shop.context.store.read((books) => books.promotions.all()))
      .filter(({ active }) => active)
      .map(({ code }) => code);
  return { shop, order: await buy(shop, quantities), liveCodes };
}

test('a processor is handed only its own refunded units', async () => {
  const { shop, order, liveCodes } = await boughtGiftCards({ GIFT: 3, MUG: 1 });
  await shop.refund(order.id, items({ MUG: 1 }));
  await shop.refund(order.id, items({ GIFT: 1 }));
  expect(await liveCodes()).toEqual(['GIFT-2', 'GIFT-3']);
  await expect(buy(shop, { MUG: 1 }, { code: 'GIFT-1' })).rejects.toThrow('switched off');
  expect(await shop.audit()).toEqual({ problems: [] });
});

test('the parts of a bundle are undone with it, and cancelling undoes the rest', async () => {
  const { shop, order, liveCodes } = await boughtGiftCards({ PAIR: 2 });
  await shop.refund(order.id, items({ PAIR: 1 }));
  expect(await liveCodes()).toEqual(['GIFT-3', 'GIFT-4']);
  await new OrderDesk(await shop.salesContext()).cancel(order.id);
  expect(await liveCodes()).toEqual([]);
});

test('a processor can refuse a refund before any money moves', async () => {
  const { shop, order } = await boughtGiftCards({ GIFT: 1 });
  await buy(shop, { MUG: 1 }, { code: 'GIFT-1' });
  await expect(shop.refund(order.id, items({ GIFT: 1 }))).rejects.toThrow('That card is spent.');
  expect((await orderOf(shop, order)).refunds).toEqual([]);
});
