import { beforeEach, expect, test } from 'vitest';
import { outlineNamed } from '../../../src/learn/xray/recording/known-classes.ts';
import { LANDMARKS } from '../../../src/learn/xray/sequence/interest.ts';
import { ADDRESS, card, CASH, DECLINED } from '../../support/shops.ts';
import { useHookedSource } from './hooked-source.ts';

let shop, mug, traces;
const real = useHookedSource([
  'test/support/shops',
  'src/domain/catalog/product-listing',
  'src/composition/sample-history',
  'src/composition/assemble-shop',
  'src/demo/seed',
  'src/storage/memory-row-store',
  'src/learn/xray/recorder',
  'src/learn/xray/recording/trace',
  'src/learn/xray/sequence/story',
  'src/learn/xray/sequence/state-changes',
  'src/learn/xray/inspector/subjects',
  'src/learn/xray/inspector/practice-moves',
]);

beforeEach(async () => {
  shop = await real.shopWith([{ sku: 'MUG-001', price: '10.00', stock: 5 }]);
  [mug] = await shop.products();
  const heard = (traces = []);
  real.recorder.start((trace) => heard.includes(trace) || heard.push(trace));
});

const lastAction = () => traces.findLast(({ isAction }) => isAction);
const story = () =>
  real.stepsOf(lastAction(), real.chooseCalls(lastAction(), 12)).map(({ call }) => `${call.className}.${call.name}`);

async function pay(payment, more = {}) {
  await shop.shopping.add(mug);
  return (await shop.cartCheckout()).pay({ email: 'buyer@example.com', address: ADDRESS, payment, ...more });
}

test('every landmark names a method that exists', () => {
  for (const landmark of Object.keys(LANDMARKS)) {
    const [className, method] = landmark.split('.');
    expect(
      outlineNamed(className)?.members.map(({ name }) => name),
      landmark,
    ).toContain(method);
  }
});

test('adding to the cart opens on the command, the cart and its event', async () => {
  await shop.shopping.add(mug, 2);
  expect(story()).toEqual(expect.arrayContaining(['AddToCart.applyTo', 'ShoppingCart.add', 'ShoppingCart.changed']));
});

test('a card and cash tell the same story but for the dispatch', async () => {
  await pay(card());
  const byCard = story();
  await pay(CASH);
  expect(byCard).toHaveLength(12);
  expect(byCard).toContain('CardPayment.charge');
  expect(story()).toEqual(byCard.map((step) => step.replace('CardPayment', 'CashPayment')));
});

test('recording a payment shows the payment’s new result, however deep in the order it is kept', async () => {
  await pay(card());
  const call = real.everyCall(lastAction().calls).find(({ name }) => name === 'recordPayment');
  const changes = real.stateChanges(call.before, call.after);
  expect(changes.map(({ path }) => path)).toEqual([
    '#facts › 1',
    '#progress › payments › 0 › result',
    '#progress › history › 1',
  ]);
  expect(changes[1].after).toContain("'success'");
});

test('the demo’s sample history is no action of the user’s, and leaves no trace', async () => {
  const rowStore = new real.MemoryRowStore();
  await real.seedDemo(real.assembleShop({ kind: 'demo', rowStore }).context.store, 'UTC');
  traces.length = 0;
  await real.addSampleHistory(rowStore);
  expect((await rowStore.transact('read', (rows) => rows.all('orders'))).length).toBeGreaterThan(15);
  expect(traces.map(({ calls: [first] }) => first.name)).toEqual([]);
});

test('a declined card shows the charge, and the stock going back', async () => {
  await expect(pay(DECLINED)).rejects.toThrow('declined');
  expect(story()).toEqual(expect.arrayContaining(['CardPayment.charge', 'Inventory.release']));
});

test('no card number or code is in any trace, even when it is typed in the wrong box', async () => {
  const number = '5555 5555 5555 4444';
  await pay({ ...card(number), cvc: '9173' }, { name: number, address: { ...ADDRESS, line2: number } });
  await expect((await shop.cartCheckout()).applyCode(number)).rejects.toThrow();
  const recorded = JSON.stringify(traces, (key, value) => (['owner', 'member'].includes(key) ? undefined : value));
  expect(recorded).toContain('CardPayment');
  expect(recorded).not.toMatch(/5555.?5555|'9173'/);
});

test('an assignment through a decorated accessor is recorded', () => {
  const listing = new real.ProductListing();
  real.recorder.record('A test', () => listing.revise({ stock: 7 }));
  const [revise] = lastAction().calls;
  expect(revise.calls[0]).toMatchObject({ kind: 'set', name: 'stock' });
  expect(real.stateChanges(revise.before, revise.after)).toEqual([{ path: 'stock', before: '0', after: '7' }]);
});

test('no method offered on a practice copy changes the object that it was copied from, or the shop', async () => {
  await pay(CASH);
  await shop.shopping.add(mug);
  const { cart, customer, order, products, currency } = await real.findSubjects(shop);
  const subjects = [cart, customer, order, ...products];
  const everything = async () =>
    JSON.stringify([subjects.map(({ object }) => object), await shop.orders(), await shop.products()]);
  const before = await everything();

  for (const subject of subjects) {
    const { object, view } = subject.copy();
    const views = new Set([String(view())]);
    const moves = real.movesOf(object, subject.variable, { currency, products: [mug] });
    expect(moves.map(({ name }) => name)).toContain(subject.firstMove);
    for (const move of moves) {
      try {
        move.prepare(move.blanks.map(({ example }) => example))();
      } catch (error) {
        expect(error.name, move.label).not.toBe('TypeError');
      }
      views.add(String(view()));
    }
    expect(views.size, subject.variable).toBeGreaterThan(1);
  }
  expect(await everything()).toBe(before);
});

test('a practice customer can be given credit, and refuses to spend more than that', async () => {
  const { customer, currency } = await real.findSubjects(shop);
  const { object, view } = customer.copy();
  const moves = real.movesOf(object, 'customer', { currency, products: [] });
  const call = (start, ...typed) => moves.find(({ label }) => label.startsWith(start)).prepare(typed)();

  call('customer.credit.add(', '25', 'A gift');
  call('customer.points.earn(', '600', 'A bonus');
  expect(() => call('customer.credit.spend(', '30', 'A mug')).toThrow('does not cover $30.00');
  expect(Object.fromEntries(view())).toMatchObject({ 'Store credit': '$25.00', Points: '600, Silver' });
});
