import { describe, expect, test } from 'vitest';
import { renewalPrice } from '../../src/app/checkout/renewal-price.ts';
import { Renewals } from '../../src/app/checkout/renewals.ts';
import {
  amountOf,
  amountsOf,
  buy,
  card,
  DECLINED,
  giveCustomer,
  items,
  shopWith,
  stock,
  testClock,
} from '../support/shops.ts';

const PRODUCTS = [
  { sku: 'CLUB', type: 'subscription', price: '11.90' },
  { sku: 'TRIAL', type: 'subscription', price: '10.00', trialDays: 14 },
  { sku: 'KIT', type: 'bundle', bundleItems: items({ CLUB: 1 }) },
];

async function openShop(settings = {}) {
  const clock = testClock('2026-03-10T12:00:00Z');
  const shop = await shopWith(PRODUCTS, { clock, settings: { taxRate: '19', ...settings } });
  const { store } = shop.context;
  const plans = () => store.read((books) => books.subscriptions.all());
  return {
    shop,
    plans,
    shownPrice: () => store.read(async (books) => renewalPrice(books, (await books.subscriptions.all())[0])),
    changePayment: async (choice) =>
      new Renewals(await shop.salesContext()).changePayment((await plans())[0].id, choice),
    async openOn(day) {
      clock.set(`${day}T12:00:00Z`);
      await shop.catchUp();
      return (await shop.orders()).at(-1);
    },
  };
}

describe('the price of a renewal', () => {
  test.each([
    [true, { total: '11.90', tax: '1.90' }],
    [false, { total: '14.16', tax: '2.26' }],
  ])('is the one agreed, and the one shown, after "prices include tax" stops being %s', async (wasIncluded, agreed) => {
    const { shop, openOn, shownPrice } = await openShop({ pricesIncludeTax: wasIncluded });
    await buy(shop, { CLUB: 1 }, { payment: card() });
    await shop.updateSettings({ pricesIncludeTax: !wasIncluded });

    expect(amountOf(await shownPrice())).toBe(agreed.total);
    const renewal = await openOn('2026-04-10');
    expect([renewal.terms.channel, amountsOf(renewal.totals)]).toMatchObject(['renewal', agreed]);
  });

  test('is told with its tax when a trial is bought, and again before the trial ends', async () => {
    const { shop, openOn } = await openShop();
    const order = await buy(shop, { TRIAL: 1 }, { payment: card() });
    expect(amountOf(order.quote.lines[0].afterTrial)).toBe('11.90');

    await openOn('2026-03-22');
    const sent = await shop.context.store.read((books) => books.messages.all());
    expect(sent.map(({ body }) => body).join()).toContain('it costs $11.90');
  });
});

describe('a trial', () => {
  test.each([
    [{ method: 'paypal', approval: 'cancel' }, 'cancelled'],
    [DECLINED, 'declined'],
    [card('4000 0000 0000 9995'), 'insufficient funds'],
  ])('does not start with a method that would not pay, and stays on offer', async (payment, cause) => {
    const { shop, plans } = await openShop();
    await expect(buy(shop, { TRIAL: 1 }, { payment })).rejects.toThrow(cause);
    expect(await plans()).toEqual([]);

    await buy(shop, { TRIAL: 1 }, { payment: card() });
    expect(await plans()).toMatchObject([{ status: 'trial' }]);
  });

  test('is given once, but anew for a later plan that has the same SKU', async () => {
    const { shop } = await openShop();
    const arrive = (arrival) => stock(shop, [{ ...PRODUCTS[1], arrival }]);
    const trialDays = async () => (await buy(shop, { TRIAL: 1 }, { secondPlan: true })).quote.lines[0].trialDays;
    await arrive('first');
    expect([await trialDays(), await trialDays()]).toEqual([14, 0]);
    await arrive('second');
    expect(await trialDays()).toBe(14);
  });

  test('a declined card is not saved for renewals when credit pays all of today', async () => {
    const { shop, plans } = await openShop({ pricesIncludeTax: true });
    await giveCustomer(shop, { credit: '11.90' });
    const payment = [{ method: 'store-credit', amount: '11.90' }, DECLINED];
    await expect(buy(shop, { CLUB: 1 }, { payment })).rejects.toThrow('declined');
    expect(await plans()).toEqual([]);
  });
});

describe('a plan that is past due', () => {
  async function pastDue() {
    const opened = await openShop({ pricesIncludeTax: true });
    await giveCustomer(opened.shop, { credit: '12.00' });
    await buy(opened.shop, { CLUB: 1 }, { payment: { method: 'store-credit' } });
    await opened.openOn('2026-04-10');
    return opened;
  }

  test('is paid at once by a new method, which then pays the later periods', async () => {
    const { shop, changePayment, openOn } = await pastDue();
    expect(await changePayment(card())).toMatchObject({ status: 'active', dueOn: '2026-05-10' });
    expect((await openOn('2026-05-10')).payments).toMatchObject([{ label: 'Card ending 4242' }]);
    expect(await shop.orders()).toHaveLength(3);
    expect(await shop.audit()).toEqual({ problems: [] });
  });

  test('refuses a method that cannot pay, and loses no retry by it', async () => {
    const { changePayment, plans } = await pastDue();
    await expect(changePayment(DECLINED)).rejects.toThrow('declined');
    await expect(changePayment(card('4242'))).rejects.toThrow('not a valid card number');
    await expect(changePayment({ method: 'store-credit' })).rejects.toThrow('does not cover $11.90');
    expect(await plans()).toMatchObject([{ status: 'past-due', billing: { failures: ['2026-04-10'] } }]);
  });
});

describe('the same plan a second time', () => {
  test.each([
    ['running', card()],
    ['awaiting its transfer', { method: 'bank-transfer' }],
  ])('is refused while the first is %s, until it is asked for', async (_state, payment) => {
    const { shop } = await openShop();
    await buy(shop, { CLUB: 1 }, { payment });
    await expect(buy(shop, { CLUB: 1 })).rejects.toMatchObject({ name: 'AlreadySubscribed' });
    await expect(buy(shop, { KIT: 1 })).rejects.toMatchObject({ name: 'AlreadySubscribed' });
    await buy(shop, { CLUB: 1 }, { secondPlan: true });
    await buy(shop, { CLUB: 1 }, { email: 'other@example.com' });
    expect(await shop.orders()).toHaveLength(3);
  });

  test('is refused within one order, and allowed once the first has ended', async () => {
    const { shop, plans } = await openShop();
    await expect(buy(shop, { CLUB: 1, KIT: 1 })).rejects.toMatchObject({ name: 'AlreadySubscribed' });
    await shop.refund((await buy(shop, { CLUB: 1 })).id, items({ CLUB: 1 }));
    await buy(shop, { CLUB: 1 });
    expect((await plans()).map(({ status }) => status).sort()).toEqual(['active', 'ended']);
  });
});
