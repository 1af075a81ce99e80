import { Moment, NotAllowed, PaymentFailed, productDetails, type Money, type Order } from 'vitrine-shop';
import { check, expect, samples, usd } from 'vitrine-shop/checks';
import { openPracticeShop, type PracticeShop } from 'vitrine-shop/practice';
import { GiftCardPayment, GiftCardProcessor, GiftCardProduct, GiftCards, install } from './solution.ts';

const PRICES = { 'CARD-25': '25.00', 'CARD-70': '70.50', 'CARD-10': '10.00' };
const now = Moment.on('2026-03-10');

function buy(shop: PracticeShop, skus: string[], method = 'cash', code?: string): Promise<Order> {
  const items = skus.map((sku) => ({ sku, quantity: 1 }));
  return shop.checkout({ items, handover: 'collect', payment: { method, code } });
}

async function shopWithMats(): Promise<PracticeShop> {
  const shop = await openPracticeShop({ empty: true });
  await shop.addProduct({ type: 'physical', sku: 'MAT', name: 'Yoga mat', price: '20.00', taxRate: '0' });
  return shop;
}

/** A shop that sells cards of several prices, and keeps them in `cards`. */
async function shopWith(cards: GiftCards): Promise<PracticeShop> {
  const shop = await shopWithMats();
  shop.productKinds.register('gift-card', (data, context) => new GiftCardProduct(productDetails(data, context)));
  shop.processors.register('gift-card', new GiftCardProcessor(cards));
  for (const [sku, price] of Object.entries(PRICES))
    await shop.addProduct({ type: 'gift-card', sku, name: sku, price });
  return shop;
}

const charge = async (cards: GiftCards, code: string, amount: Money): Promise<string> =>
  (await new GiftCardPayment(cards, code).charge({ key: now.newId(), amount, now }))?.status;

function expectBalance(cards: GiftCards, code: string, balance: Money, story: string): void {
  if (!balance.isZero) expect(cards.covers(code, balance), `whether ${code} covers ${balance}, ${story}`).toBe(true);
  const more = balance.plus(usd('0.01'));
  expect(cards.covers(code, more), `whether ${code} covers ${more}, ${story}`).toBe(false);
}

check('A gift card names its own processor', () => {
  const product = new GiftCardProduct({ sku: 'GIFT-050', name: 'Gift card', price: usd('50.00') });
  expect(product.processor, 'product.processor').toBe('gift-card');
  expect(product.requiresShipping, 'product.requiresShipping').toBe(false);
});

check('Each card gets its own code and is worth its own price, whatever else is bought', async () => {
  const cards = new GiftCards();
  const shop = await shopWith(cards);
  let sold = 0;
  for (const skus of [['CARD-25'], ['MAT', 'CARD-70', 'CARD-10']]) {
    const timeline = (await buy(shop, skus)).progress.history.map((event) => event.text).join(' / ');
    for (const [sku, price] of Object.entries(PRICES).filter(([sku]) => skus.includes(sku))) {
      const code = `GIFT-${++sold}`;
      expect(timeline, 'the order’s timeline').toContain(`Your gift card code is ${code}`);
      expectBalance(cards, code, usd(price), `when ${sku} is bought for ${price}`);
    }
  }
  expectBalance(cards, 'GIFT-4', usd('0.00'), 'when three cards have been sold');
});

check('A card pays until it runs out, and a refusal takes nothing', async () => {
  const cards = new GiftCards();
  expect(await charge(cards, 'GIFT-9', usd('1.00')), 'charging a code that was never issued').toBe('failed');
  for (const any of samples(4)) {
    const [first, rest] = [any.money(1, 4000), any.money(1, 4000)];
    const [worth, tooMuch] = [first.plus(rest), rest.plus(usd('0.01'))];
    const code = cards.issue(worth);
    expect(await charge(cards, code, first), `charging ${first} of ${worth}`).toBe('success');
    expect(await charge(cards, code, tooMuch), `charging ${tooMuch} of the ${rest} that is left`).toBe('failed');
    expect(await charge(cards, code, rest), `charging exactly the ${rest} that is left`).toBe('success');
    expectBalance(cards, code, usd('0.00'), 'once it is all spent');
  }
});

// Work that was saved before the exercise had its fourth step has a GiftCards that cannot cancel, and is not asked to.
if ('cancel' in GiftCards.prototype) {
  check('A refund cancels that card and no other, and is refused once the card is used', async () => {
    const cards = new GiftCards();
    const shop = await shopWith(cards);
    const { id } = await buy(shop, ['CARD-25', 'CARD-70', 'CARD-10', 'MAT']);
    const other = await buy(shop, ['CARD-25', 'CARD-70']);
    const refund = (orderId: string, ...skus: string[]): Promise<unknown> =>
      shop.refund(
        orderId,
        skus.map((sku) => ({ sku, quantity: 1 })),
      );

    await refund(id, 'CARD-25', 'CARD-10', 'MAT');
    for (const [index, left] of ['0.00', '70.50', '0.00', '25.00', '70.50'].entries()) {
      expectBalance(cards, `GIFT-${index + 1}`, usd(left), 'after GIFT-1 and GIFT-3 are refunded');
    }
    await charge(cards, 'GIFT-5', usd('0.50'));
    await expect(refund(other.id, 'CARD-25', 'CARD-70'), 'refunding a card that has been used').toReject(NotAllowed);
    expectBalance(cards, 'GIFT-5', usd('70.00'), 'after that refusal');
  });
}

check('The real checkout sells a card, and takes it until it runs out', async () => {
  const shop = await shopWithMats();
  await install(shop);
  expect((await buy(shop, ['GIFT-050'])).totals.total, 'the total for a gift card').toEqual(usd('50.00'));
  const buyMat = (): Promise<Order> => buy(shop, ['MAT'], 'gift-card', 'GIFT-1');
  expect((await buyMat()).status, 'an order for 20.00, with 50.00 on the card').toBe('paid');
  const second = await buyMat();
  expect(second.status, 'another, with 30.00 left').toBe('paid');
  await expect(buyMat(), 'a third, with 10.00 left').toReject(PaymentFailed);
  await shop.refund(second.id, [{ sku: 'MAT', quantity: 1 }]);
  const third = buy(shop, ['MAT'], 'gift-card', 'GIFT-2');
  await expect(third, 'paying with GIFT-2, which refunded the second').not.toReject();
});
