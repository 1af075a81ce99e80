import { Dimensions, PhysicalProduct, type Money } from 'vitrine-shop';
import { check, expect, samples, usd } from 'vitrine-shop/checks';
import { openPracticeShop } from 'vitrine-shop/practice';
import { install, RentalProduct } from './solution.ts';

const TENT = { sku: 'RENT-001', name: 'Tent', price: usd('12.00') };

/** Gives `PhysicalProduct` another version of a member, for as long as `look` runs. */
function withParentChanged(name: 'finalPrice' | 'facts', member: PropertyDescriptor, look: () => void): void {
  const original = Object.getOwnPropertyDescriptor(PhysicalProduct.prototype, name) ?? {};
  Object.defineProperty(PhysicalProduct.prototype, name, member);
  try {
    look();
  } finally {
    Object.defineProperty(PhysicalProduct.prototype, name, original);
  }
}

check('A rental is charged by the day', () => {
  for (const any of samples(12)) {
    const [price, days, quantity] = [any.money(100, 5000), any.integer(1, 14), any.integer(1, 6)];
    const total = new RentalProduct({ ...TENT, price }, days).finalPrice(quantity);
    expect(total, `${quantity} × ${days} days at ${price} a day`).toEqual(price.times(days * quantity));
  }
});

check('As with any product, the quantity may be left out', () => {
  expect(new RentalProduct(TENT, 4).finalPrice(), 'finalPrice() for 4 days at 12.00').toEqual(usd('48.00'));
});

check('It keeps its parent’s facts, and adds one', () => {
  const sizes = [{ weightKg: '2.5' }, {}, { weightKg: '7', dimensions: new Dimensions('60', '20', '20') }];
  for (const [index, size] of sizes.entries()) {
    const days = 3 + 2 * index;
    const inherited = new PhysicalProduct({ ...TENT, ...size }).facts;
    const tent = new RentalProduct({ ...TENT, ...size }, days);
    for (const facts of [tent.facts, tent.facts]) {
      expect(facts.length, `the number of facts, when the parent has ${inherited.length}`).toBe(inherited.length + 1);
      expect(facts.slice(0, -1), 'all but the last fact').toEqual(inherited);
    }
    const own = tent.facts.at(-1) ?? '';
    const daysNamed = own.match(/\d+(?=\W*day)/gi)?.map(Number) ?? [days];
    expect(own, `the last fact of a tent for ${days} days`).toSatisfy(
      () => own.trim() !== '' && daysNamed.includes(days),
      'some words that are true of this tent',
    );
  }
});

check('It asks its parent, and so follows when the parent’s rules change', () => {
  const threeForTwo = (quantity = 1): Money => TENT.price.times(quantity - Math.floor(quantity / 3));
  withParentChanged('finalPrice', { value: threeForTwo }, () => {
    const subject = '4 tents for 5 days at 12.00, once PhysicalProduct sells three for the price of two';
    expect(new RentalProduct(TENT, 5).finalPrice(4), subject).toEqual(usd('180.00'));
  });
  withParentChanged('facts', { get: () => ['Waterproof'] }, () => {
    const subject = 'the first fact, once PhysicalProduct has other facts';
    expect(new RentalProduct(TENT, 5).facts[0], subject).toBe('Waterproof');
  });
});

check('The real checkout sells it', async () => {
  const shop = await openPracticeShop({ empty: true });
  await install(shop);
  const items = [{ sku: 'RENT-001', quantity: 2 }];
  const order = await shop.checkout({ items, handover: 'collect', payment: { method: 'cash' } });
  expect(order.totals.subtotal, 'the subtotal for two weekend tents').toEqual(usd('72.00'));
});
