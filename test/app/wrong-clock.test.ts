import { expect, test } from 'vitest';
import { doubtAboutDate } from '../../src/app/checkout/date-check.ts';
import { OrderDesk } from '../../src/app/office/order-desk.ts';
import { amountOf, buy, customerOf, giveCustomer, items, shopWith, testClock } from '../support/shops.ts';

const PRODUCTS = [
  { sku: 'MUG', price: '10.00' },
  { sku: 'CLUB', type: 'subscription', price: '10.00' },
];
const IN_DOUBT = { name: 'DateInDoubt' };

async function openShop(kind = 'own') {
  const clock = testClock('2026-03-10T12:00:00Z');
  const shop = await shopWith(PRODUCTS, { kind, clock, settings: { taxRate: '0' } });
  return { shop, setDay: (day) => clock.set(`${day}T12:00:00Z`) };
}

async function withPlanOnCredit(kind) {
  const { shop, setDay } = await openShop(kind);
  await giveCustomer(shop, { credit: '100.00' });
  await buy(shop, { CLUB: 1 }, { payment: { method: 'store-credit' } });
  async function creditAfterOpeningOn(day) {
    setDay(day);
    await shop.catchUp();
    return amountOf((await customerOf(shop)).credit.balance);
  }
  return { shop, setDay, creditAfterOpeningOn };
}

test('a clock that is a year ahead bills and sells nothing, and leaves no trace once it is corrected', async () => {
  const { shop, creditAfterOpeningOn } = await withPlanOnCredit();
  expect(await creditAfterOpeningOn('2027-03-10')).toBe('90.00');
  expect((await doubtAboutDate(shop.context)).reason).toBe('That would bill 12 periods of CLUB at once.');
  await expect(buy(shop, { MUG: 1 })).rejects.toMatchObject(IN_DOUBT);

  expect(await creditAfterOpeningOn('2026-03-11')).toBe('90.00');
  expect(await creditAfterOpeningOn('2026-04-10')).toBe('80.00');
});

test('after a real absence, confirming the date bills every period, and a later jump is asked about again', async () => {
  const { shop, creditAfterOpeningOn } = await withPlanOnCredit();
  expect(await creditAfterOpeningOn('2026-06-15')).toBe('90.00');
  await expect(shop.confirmDate('2026-06-14')).rejects.toThrow('is 2026-06-15, not 2026-06-14');
  await shop.confirmDate('2026-06-15');
  expect(amountOf((await customerOf(shop)).credit.balance)).toBe('60.00');
  expect(await creditAfterOpeningOn('2026-08-10')).toBe('60.00');
});

test('on a day before the last sale, nothing is invoiced, refunded or marked as paid', async () => {
  const { shop, setDay } = await openShop();
  const paid = await buy(shop, { MUG: 1 });
  const awaited = await buy(shop, { MUG: 1 }, { payment: { method: 'bank-transfer' } });
  const before = JSON.stringify(await shop.orders());

  setDay('2026-03-09');
  await expect(buy(shop, { MUG: 1 })).rejects.toMatchObject(IN_DOUBT);
  await expect(shop.refund(paid.id, items({ MUG: 1 }))).rejects.toMatchObject(IN_DOUBT);
  await expect(new OrderDesk(await shop.salesContext()).markPaymentReceived(awaited.id)).rejects.toMatchObject(
    IN_DOUBT,
  );
  expect(JSON.stringify(await shop.orders())).toBe(before);
});

test('not even a first invoice is dated 2001', async () => {
  const { shop, setDay } = await openShop();
  setDay('2001-01-01');
  await expect(buy(shop, { MUG: 1 })).rejects.toMatchObject(IN_DOUBT);
});

test('one sale that was dated too late is asked about once, and not every day until its date', async () => {
  const { shop, setDay } = await openShop();
  setDay('2027-03-10');
  await buy(shop, { MUG: 1 });
  setDay('2026-03-11');
  await shop.confirmDate();
  setDay('2026-03-12');
  expect((await buy(shop, { MUG: 1 })).invoice.day).toBe('2026-03-12');
  setDay('2026-03-11');
  await expect(buy(shop, { MUG: 1 })).rejects.toMatchObject(IN_DOUBT);
});

test('the demo asks nothing', async () => {
  const { creditAfterOpeningOn } = await withPlanOnCredit('demo');
  expect(await creditAfterOpeningOn('2026-06-15')).toBe('60.00');
});

test('the catching up that opening waits for leaves renewals until afterwards', async () => {
  const { shop, setDay } = await withPlanOnCredit();
  setDay('2026-04-10');
  await shop.catchUp({ renewals: false });
  expect(await shop.orders()).toHaveLength(1);
  await shop.catchUp();
  expect(await shop.orders()).toHaveLength(2);
});
