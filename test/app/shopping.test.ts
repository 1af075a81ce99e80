import { expect, test } from 'vitest';
import { CartCheckout } from '../../src/app/storefront/cart-checkout.ts';
import { openCart } from '../../src/app/storefront/stored-cart.ts';
import { usd } from '../support/domain.ts';
import { ADDRESS, buy, card, DECLINED, giveCustomer, items, orderOf, shopWith, stock } from '../support/shops.ts';

const MUG = { sku: 'MUG', name: 'Mug', price: '30.00', stock: 5 };

async function withMugs(quantity) {
  const shop = await shopWith([MUG]);
  const [{ product: mug }] = await shop.browsing.items(['MUG']);
  await shop.shopping.add(mug, quantity);
  const checkout = await shop.cartCheckout();
  const pay = (more) => checkout.pay({ email: 'buyer@example.com', address: ADDRESS, payment: card(), ...more });
  return { shop, mug, checkout, pay, cart: shop.shopping.cart };
}

test('a failed payment keeps the cart, and a paid order empties it', async () => {
  const { cart, pay } = await withMugs(2);
  await expect(pay({ payment: DECLINED })).rejects.toThrow('declined');
  expect(cart.totalQuantity).toBe(2);
  await pay();
  expect(cart.isEmpty).toBe(true);
});

test('a double tap on Pay makes one order', async () => {
  const { shop, pay } = await withMugs(1);
  await Promise.all([pay(), pay()]);
  expect(await shop.orders()).toHaveLength(1);
});

test('a cart that another tab has just paid for is not bought again', async () => {
  const { shop, pay } = await withMugs(1);
  const otherTab = new CartCheckout(shop.context, shop.shopping);
  await Promise.allSettled([pay(), otherTab.pay({ address: ADDRESS, payment: card() })]);
  expect(await shop.orders()).toHaveLength(1);
});

test('more than is in stock is refused, and cannot be undone because it never happened', async () => {
  const { shop, mug, cart } = await withMugs(5);
  await expect(shop.shopping.add(mug)).rejects.toThrow('Only 5 of Mug are left.');
  await shop.shopping.history.undo();
  expect(cart.isEmpty).toBe(true);
});

test('a price change shows in the cart, and is never charged unseen', async () => {
  const { shop, cart, checkout, pay } = await withMugs(1);
  const shown = (await checkout.summary()).quote.total.toJSON().amount;
  await stock(shop, [{ ...MUG, price: '35.00' }]);
  await expect(pay({ expectedTotal: shown })).rejects.toThrow('The total has changed');
  expect(cart.total).toEqual(usd('35.00'));
});

test('a code that stops applying says why, and the order goes through at the total shown', async () => {
  const { shop, mug, checkout, pay } = await withMugs(2);
  await shop.addDiscount({ code: 'WELCOME20', percentage: '20', minOrder: '50.00' });
  await checkout.applyCode(' welcome20 ');
  await shop.shopping.setQuantity(mug, 1);
  const { quote, codeProblem } = await checkout.summary();
  expect(codeProblem).toContain('needs a subtotal');
  expect((await pay({ expectedTotal: quote.total.toJSON().amount })).totals.discount).toEqual(usd('0'));
});

test('choosing a customer merges the guest cart into theirs, once', async () => {
  const { shop, mug, cart } = await withMugs(1);
  const account = await shop.account();
  const choose = () => account.choose({ email: 'buyer@example.com' });
  await choose();
  await account.leave();
  await shop.shopping.add(mug, 2);
  await choose();
  await choose();
  expect(cart.totalQuantity).toBe(3);
});

test("a guest who types a customer's email can spend neither their credit nor their points", async () => {
  const { shop, pay } = await withMugs(1);
  await giveCustomer(shop, { credit: '100.00', points: 500 });
  await expect(pay({ payment: { method: 'store-credit' } })).rejects.toThrow('for a customer');
  expect((await pay({ points: 500 })).totals.discount).toEqual(usd('0'));
});

test('finding a download counts nothing, and is refused when the download would be', async () => {
  const shop = await shopWith([{ sku: 'EBOOK', name: 'Ebook', type: 'digital', price: '5.00', file: 'files/a.pdf' }]);
  const [account, order] = [await shop.account(), await buy(shop, { EBOOK: 1 })];
  const remaining = async () => (await orderOf(shop, order)).progress.grants[0].remaining;

  expect((await account.findDownload(order.id, 'EBOOK')).source).toBe('files/a.pdf');
  expect(await remaining()).toBe(5);
  await account.download(order.id, 'EBOOK');
  expect(await remaining()).toBe(4);

  await shop.refund(order.id, items({ EBOOK: 1 }));
  await expect(account.findDownload(order.id, 'EBOOK')).rejects.toThrow('was refunded');
});

test('a sold one-off is counted in no category of the storefront or the till', async () => {
  const oneOff = (sku, category) => ({ sku, category, price: '9', stock: 1, oneOff: true });
  const shop = await shopWith([oneOff('JUG', 'Pots'), oneOff('VASE', 'Pots'), oneOff('MAP', 'Prints')]);
  await buy(shop, { JUG: 1, MAP: 1 });
  expect(await shop.browsing.categories('storefront')).toEqual([{ name: 'Pots', count: 1 }]);
  expect(await shop.browsing.categories('till')).toEqual([{ name: 'Pots', count: 1 }]);
  expect(await shop.browsing.categories('items')).toEqual([
    { name: 'Pots', count: 2 },
    { name: 'Prints', count: 1 },
  ]);
});

test('a product that has become a plan keeps only the first of its lines in a stored cart', async () => {
  const shop = await shopWith([MUG, { sku: 'CLUB', type: 'subscription', price: '5.00' }]);
  const stored = [{ sku: 'CLUB', note: 'For me' }, { sku: 'CLUB', note: 'For Sam' }, { sku: 'MUG' }];
  const cart = await shop.context.store.read((books) =>
    openCart(books, { items: stored.map((item) => ({ ...item, quantity: 1 })) }),
  );
  expect([...cart].map(({ product, choices }) => [product.sku, choices.note])).toEqual([
    ['CLUB', 'For me'],
    ['MUG', undefined],
  ]);
});
