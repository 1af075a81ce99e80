import { expect, test } from 'vitest';
import { OutboxSender } from '../../src/app/messages/outbox-sender.ts';
import { OrderDesk } from '../../src/app/office/order-desk.ts';
import { ADDRESS, amountOf, buy, card, customerOf, orderOf, shopWith } from '../support/shops.ts';

const TRANSFER = { method: 'bank-transfer' };

/** A seller's own shop with no PIN, and a way to buy a mug in its storefront. */
async function ownShop(settings = {}) {
  const shop = await shopWith([{ sku: 'MUG', name: 'Mug', price: '30.00', stock: 9 }], { kind: 'own', settings });
  const [[{ product: mug }], account, checkout] = await Promise.all([
    shop.browsing.items(['MUG']),
    shop.account(),
    shop.cartCheckout(),
  ]);
  async function order(email, more = {}) {
    await shop.shopping.add(mug);
    return checkout.pay({ email, address: ADDRESS, payment: TRANSFER, ...more });
  }
  async function inbox() {
    await new OutboxSender(await shop.salesContext()).deliver();
    return (await shop.mailboxes.messages(shop.shopping.inbox)).map(({ orderId }) => orderId);
  }
  return { shop, mug, account, checkout, order, inbox };
}

test("with no PIN, a shopper opens no account, and a customer's email is refused as a stranger's is", async () => {
  const { shop, account } = await ownShop();
  await buy(shop, { MUG: 1 });
  for (const email of ['buyer@example.com', 'nobody@example.com']) {
    await expect(account.choose({ email })).rejects.toThrow('Ask the seller to open your account.');
  }
  expect(shop.shopping.customer).toBeUndefined();
});

test("the seller opens a customer's account, which takes over nothing from the guest before", async () => {
  const { shop, mug, account, order } = await ownShop();
  const own = await buy(shop, { MUG: 1 });
  const guests = await order('ann@example.com');
  await shop.shopping.add(mug);
  await account.handOver((await customerOf(shop)).id);

  expect((await account.orders()).map(({ id }) => id)).toEqual([own.id]);
  expect(shop.shopping.cart.isEmpty).toBe(true);
  await expect(account.order(guests.id)).rejects.toThrow("another customer's order");
});

test('after a hand-over there is no cart, code, undo or order, and later news of that order does not arrive', async () => {
  const { shop, mug, account, checkout, order, inbox } = await ownShop();
  await shop.addDiscount({ code: 'ANN', percentage: '5' });
  const { id } = await order('ann@example.com', { payment: card() });
  await shop.shopping.add(mug);
  await checkout.applyCode('ANN');
  expect(await inbox()).toEqual([id]);

  await account.leave();
  await shop.refund(id, [{ sku: 'MUG', quantity: 1 }]);
  const { cart, code, history } = shop.shopping;
  expect([cart.size, code, history.canUndo, await account.orders(), await inbox()]).toEqual([
    0,
    undefined,
    false,
    [],
    [],
  ]);
  await expect(account.order(id)).rejects.toThrow("another customer's order");
});

test('a guest with another email is a new guest, even with no hand-over', async () => {
  const { account, order, inbox } = await ownShop();
  const [first, second] = [await order('ann@example.com'), await order('Ann@Example.com')];
  expect((await inbox()).toSorted()).toEqual([first.id, second.id].toSorted());

  const bobs = await order('bob@example.com');
  expect([await inbox(), (await account.orders()).map(({ id }) => id)]).toEqual([[bobs.id], [bobs.id]]);
  await expect(account.order(first.id)).rejects.toThrow("another customer's order");
});

test("a payment that ends after its guest has left stays out of the next guest's cart and orders", async () => {
  const { shop, mug, account, order } = await ownShop();
  const { paymentMethods } = await shop.salesContext();
  paymentMethods.register('slow', {
    label: 'Slow',
    create() {
      const wallet = paymentMethods.create('wallet');
      async function charge(request) {
        await account.leave();
        await shop.shopping.add(mug);
        return wallet.charge(request);
      }
      return { displayName: 'Slow', charge, refund: (request) => wallet.refund(request) };
    },
  });
  expect((await order('ann@example.com', { payment: { method: 'slow' } })).status).toBe('paid');
  expect([shop.shopping.cart.totalQuantity, await account.orders()]).toEqual([1, []]);
});

test("a guest who types a customer's email changes nothing about them", async () => {
  const { shop, order } = await ownShop();
  await buy(shop, { MUG: 1 });
  await order('buyer@example.com', {
    address: { name: 'Mallory', line1: '6 Other Way', city: 'Elsewhere', phone: '555' },
  });
  const { name, phone, addresses } = await customerOf(shop);
  expect([name, phone, addresses.map(({ line1 }) => line1)]).toEqual(['Sample Buyer', undefined, ['1 Sample Street']]);
});

test('a shopper can only promise to pay: on collection or by transfer', async () => {
  const { shop, mug, checkout, order } = await ownShop({ simulatedPayments: false });
  await shop.shopping.add(mug);
  const offered = async (handover) => (await checkout.paymentOptions({ handover })).map(({ name }) => name).toSorted();
  expect(await offered('collect')).toEqual(['bank-transfer', 'on-collection']);
  expect(await offered('ship')).toEqual(['bank-transfer']);

  const pay = (method, handover) => order('ann@example.com', { payment: { method }, handover });
  await expect(pay('cash', 'collect')).rejects.toThrow('Cash is taken by the seller');
  await expect(pay('card-reader', 'collect')).rejects.toThrow('Card reader is taken by the seller');
  await expect(pay('on-collection', 'ship')).rejects.toThrow('cannot be paid for on collection');
  expect((await pay('on-collection', 'collect')).status).toBe('pending');
});

test('cancelling an unpaid transfer frees its stock, and one that was paid meanwhile stands', async () => {
  const { shop, order } = await ownShop();
  const desk = new OrderDesk(await shop.salesContext());
  const [unpaid, paid] = [await order('ann@example.com'), await order('ann@example.com')];
  await desk.markPaymentReceived(paid.id);
  await desk.cancelUnpaid(unpaid.id);
  await expect(desk.cancelUnpaid(paid.id)).rejects.toThrow('only the seller');
  expect([(await orderOf(shop, paid)).status, await shop.stockOf('MUG')]).toEqual(['paid', 8]);
});

test('a code that is limited per customer applies in the cart, and is checked once there is an email', async () => {
  const { shop, mug, checkout } = await ownShop();
  await shop.addDiscount({ code: 'ONCE', amount: '5.00', maxUsesPerCustomer: 1 });
  await buy(shop, { MUG: 1 }, { code: 'ONCE' });
  await shop.shopping.add(mug);
  await checkout.applyCode('ONCE');
  expect(amountOf((await checkout.summary()).quote.discount)).toBe('5.00');
  expect((await checkout.summary({ email: 'buyer@example.com' })).codeProblem).toBe('You have already used ONCE.');
});
