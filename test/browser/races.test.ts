import { expect, test } from 'vitest';
import { ADDRESS, card } from '../support/shops.ts';
import { useBrowser } from './support/journey.ts';
import { addToCart, chooseMethod, fillInCheckout, pay, thanks } from './support/shopper.ts';

const visit = useBrowser();
const one = (sku) => ({ items: [{ sku, quantity: 1 }], email: 'buyer@example.com', address: ADDRESS, payment: card() });

test('of eight tabs that race for the last unit, a one-use code or one balance, one wins and seven are told why', async () => {
  const { page, newTab } = await visit('#/cart', { serviceWorkers: 'block' });
  await page.evaluate(async () => {
    const { shop } = window;
    await shop.addDiscount({ code: 'ONCE', amount: '1.00', maxUses: 1 });
    await shop.checkout({
      items: [{ sku: 'ELEC-007', quantity: 2 }],
      email: 'buyer@example.com',
      handover: 'collect',
      payment: { method: 'cash' },
    });
    const { total } = await shop.quote({ items: [{ sku: 'CLTH-001', quantity: 1 }] });
    await shop.context.store.change(async ({ customers, now }) => {
      (await customers.withEmail('buyer@example.com')).credit.add(total, 'A gift', now);
    });
  });
  const tabs = [page, ...(await Promise.all(Array.from({ length: 7 }, () => newTab('#/cart'))))];

  async function race(sale) {
    await Promise.all(
      tabs.map((tab) =>
        tab.evaluate(async (request) => {
          await window.shop.salesContext();
          const start = new Promise((resolve) => (new BroadcastChannel('start').onmessage = resolve));
          window.outcome = start.then(() => window.shop.checkout(request)).then(({ status }) => status, String);
        }, sale),
      ),
    );
    await page.evaluate(() => new BroadcastChannel('start').postMessage('go'));
    const outcomes = await Promise.all(tabs.map((tab) => tab.evaluate(() => window.outcome)));
    expect(outcomes.filter((outcome) => outcome === 'paid')).toHaveLength(1);
    return [...new Set(outcomes.filter((outcome) => outcome !== 'paid'))];
  }

  expect(await race(one('ELEC-007'))).toEqual([expect.stringMatching(/^OutOfStock: .* is sold out\.$/)]);
  expect(await race({ ...one('CLTH-001'), code: 'ONCE' })).toEqual(['CodeRefused: ONCE has been used up.']);
  expect(await race({ ...one('CLTH-001'), payment: { method: 'store-credit' } })).toEqual([
    'InsufficientCredit: There is $0.00 of store credit, which does not cover $47.03.',
  ]);
  expect(await page.evaluate(() => window.shop.audit())).toEqual({ problems: [] });
});

test('two tabs that pay for the same cart make one order', async () => {
  const { page, newTab } = await visit();
  await addToCart(page, 'CLTH-001');
  const other = await newTab('#/cart');
  await fillInCheckout(page);
  await chooseMethod(page, 'Wallet');
  await page.evaluate(() => (window.shop.context.faults.gateway = 'slow'));
  await pay(page, '$47.03');
  await expect.poll(() => other.evaluate(async () => (await window.shop.orders()).length)).toBe(1);

  const refusal = await other.evaluate(async (address) => {
    return (await window.shop.cartCheckout()).pay({ address, payment: { method: 'wallet' } }).catch(String);
  }, ADDRESS);
  await thanks(page);
  expect(refusal).toMatch(/paid for in another tab|cart is empty/);
  expect(await other.evaluate(async () => (await window.shop.orders()).length)).toBe(1);
});
