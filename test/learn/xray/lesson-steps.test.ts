import { expect, test } from 'vitest';
import { card, CASH, DECLINED } from '../../support/shops.ts';
import { COURSE } from '../support/course.ts';
import { useHookedSource } from './hooked-source.ts';

const real = useHookedSource([
  'src/composition/memory-shop',
  'src/learn/xray/recorder',
  'src/learn/xray/sequence/story',
]);
const [STORY, MORE_DETAIL, EVERY_CALL] = [12, 40, Infinity];

const add = (shop, product) => shop.shopping.add(product);
const afterAdding = (action) => async (shop, product) => add(shop, product).then(() => action(shop, product));
const buyWith = (payment) =>
  afterAdding(async (shop) => {
    const paying = (await shop.cartCheckout()).pay({ email: 'sam@example.com', handover: 'collect', payment });
    await (payment === DECLINED ? expect(paying).rejects.toThrow('declined') : paying);
  });
const applyCode = afterAdding(async (shop) => (await shop.cartCheckout()).applyCode('WELCOME20'));
const addAnother = afterAdding((shop, product) => shop.shopping.setQuantity(product, 2));

/** Does a lesson's steps in the demo, on the product that they name. Gives a function that lists the arrows drawn. */
async function follow(key, action, most) {
  const [, sku] = /^::(?:cart |shop #\/product\/)(\S+)/m.exec(COURSE.find((lesson) => lesson.key === key).markdown);
  real.recorder.stop();
  const shop = await real.openMemoryShop({ kind: 'demo' });
  const [{ product }] = await shop.browsing.items([sku]);
  let last;
  real.recorder.start((trace) => trace.isAction && trace.id >= (last?.id ?? 0) && (last = trace));
  await action(shop, product);
  return () => real.stepsOf(last, real.chooseCalls(last, most)).map(({ call }) => `${call.className}.${call.name}`);
}

test.each([
  ['04', buyWith(card()), STORY, ['CardPayment.charge']],
  [
    '05',
    buyWith(CASH),
    STORY,
    ['place', 'charge', 'complete', 'fulfil'].map((name) => `DigitalOrderProcessor.${name}`),
  ],
  ['06', add, EVERY_CALL, ['ShoppingCart.[Symbol.iterator]', 'ShoppingCart.toJSON']],
  ['09', buyWith(CASH), MORE_DETAIL, ['NotificationService.send', 'BreakableChannel.send', 'InAppChannel.send']],
  ['10', buyWith(card()), MORE_DETAIL, ['Mixed', 'Standard', 'Digital'].map((name) => `${name}OrderProcessor.fulfil`)],
  [
    '11',
    applyCode,
    MORE_DETAIL,
    ['Pricing.quote', 'PercentageDiscount.amountOff', 'PerUnitShipping.costOf', 'TaxAdded.taxOn'],
  ],
  ['12', add, STORY, ['ShoppingCart.changed', 'ShoppingCart.replaceWith', 'ShoppingCart.changed']],
  ['13', buyWith({ method: 'wallet' }), EVERY_CALL, ['PaymentMethods.create', 'DigitalOrderProcessor.place']],
  ['14', add, STORY, ['AddToCart.applyTo']],
  ['15', add, STORY, ['Shopping.add', 'ShoppingCart.add', 'ShoppingCart.replaceWith']],
  ['16b', add, EVERY_CALL, ['ShoppingCart.add', 'ShoppingCart.total']],
  ['16c', addAnother, EVERY_CALL, ['LineChoices.lineId']],
  ['18', buyWith(DECLINED), STORY, ['Inventory.reserve', 'CardPayment.charge', 'Inventory.release']],
  ['21', buyWith(CASH), MORE_DETAIL, ['Pricing.quote']],
])('the calls that lesson %s points at are drawn, in its order', async (key, action, most, wanted) => {
  const arrows = await follow(key, action, most);
  const missing = () => arrows().reduce((left, arrow) => (arrow === left[0] ? left.slice(1) : left), wanted);
  // A checkout does not wait for its notifications.
  await expect.poll(missing, { timeout: 10_000 }).toEqual([]);
});

test('loading the stored cart is left out of an edit’s trace', async () => {
  const arrows = await follow('14', addAnother, EVERY_CALL);
  expect(arrows()).toContain('SetQuantity.applyTo');
  expect(arrows()).not.toContain('ShoppingCart.reopen');
});
