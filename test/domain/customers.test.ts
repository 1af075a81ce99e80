import { expect, test } from 'vitest';
import { Address, InsufficientCredit, InsufficientPoints, InvalidValue } from '../../src/domain/vitrine.ts';
import { LoyaltyScheme, Money, ShippingAddress } from '../../src/domain/vitrine.ts';
import { customer, now, usd } from '../support/domain.ts';

test('the id never changes', () => {
  expect(() => (customer().id = 'CUS-2')).toThrow(TypeError);
});

test('the email is trimmed, lower-cased and checked on every assignment', () => {
  const buyer = customer();
  buyer.email = '  New@Example.COM ';
  for (const bad of ['', 'new', 'new@', 'new@example', 'a b@example.com']) {
    expect(() => (buyer.email = bad)).toThrow(InvalidValue);
  }
  expect(buyer.email).toBe('new@example.com');
});

test('adding the same address twice changes nothing', () => {
  const buyer = customer();
  buyer.addAddress(new Address({ line1: '1 Sample Street', city: 'Springfield' }));
  buyer.addAddress(new Address({ line1: '1 sample street ', city: 'Springfield', country: 'us' }));
  expect(buyer.addresses.map(String)).toEqual(['1 Sample Street, Springfield, United States']);
});

test('addresses, history and statements are handed out read-only', () => {
  const { addresses, orderIds, points, credit } = customer();
  for (const list of [addresses, orderIds, points.statement, credit.statement]) {
    expect(() => list.push('anything')).toThrow(TypeError);
  }
});

test('a country with no state or postcode has a one-line form too', () => {
  const address = new ShippingAddress({
    name: 'Sample Buyer',
    line1: 'Flat 2',
    line2: 'Quay Road',
    city: 'Doha',
    country: 'QA',
  });
  expect(String(address)).toBe('Sample Buyer, Flat 2, Quay Road, Doha, Qatar');
});

test('each whole unit paid earns a point', () => {
  expect(['0.50', '1.00', '150.99'].map((paid) => new LoyaltyScheme().pointsFor(usd(paid)))).toEqual([0, 1, 150]);
});

test('100 points take 1.00 off, and no more are used than are needed', () => {
  const scheme = new LoyaltyScheme();
  expect(scheme.redemption(100, usd('20.00'))).toEqual({ points: 100, amount: usd('1.00') });
  expect(scheme.redemption(900, usd('2.50'))).toEqual({ points: 250, amount: usd('2.50') });
  expect(scheme.redemption(199, Money.of('500', 'JPY'))).toEqual({ points: 100, amount: Money.of('1', 'JPY') });
});

test('150 points are Bronze, a bonus of 400 makes Silver, and spending demotes nobody', () => {
  const buyer = customer();
  buyer.points.earn(150, 'A purchase', now);
  expect(buyer.tier.name).toBe('Bronze');
  buyer.points.earn(400, 'A bonus', now);
  buyer.points.redeem(550, 'Another purchase', now);
  expect([buyer.tier.name, buyer.points.balance]).toEqual(['Silver', 0]);
  expect(buyer.points.statement.map(({ change }) => change)).toEqual([150, 400, -550]);
});

test('the tiers begin at 500, 2,000 and 5,000', () => {
  const tiers = [499, 500, 1999, 2000, 4999, 5000].map((earned) => new LoyaltyScheme().tierAt(earned).name);
  expect(tiers).toEqual(['Bronze', 'Silver', 'Silver', 'Gold', 'Gold', 'Platinum']);
});

test('points move in positive whole numbers, and never below zero', () => {
  const { points } = customer();
  for (const bad of [0, -1, 1.5]) {
    expect(() => points.earn(bad, 'Bonus', now)).toThrow(InvalidValue);
    expect(() => points.redeem(bad, 'Order', now)).toThrow(InvalidValue);
  }
  expect(() => points.redeem(1, 'Order', now)).toThrow(InsufficientPoints);
});

test('spending more credit than there is takes nothing', () => {
  const { credit } = customer();
  credit.add(usd('20.00'), 'A gift', now);
  expect(() => credit.spend(usd('20.01'), 'An order', now)).toThrow(InsufficientCredit);
  expect(credit.balance).toEqual(usd('20.00'));
  expect(credit.statement).toMatchObject([{ kind: 'added', reason: 'A gift' }]);
});
