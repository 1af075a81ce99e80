import fc from 'fast-check';
import { OrderDesk } from '../../src/app/office/order-desk.ts';
import { AwaitedOrders } from '../../src/app/till/awaited-orders.ts';
import { CashDrawer } from '../../src/app/till/cash-drawer.ts';
import { splitOf, TillPayments } from '../../src/app/till/till-payments.ts';
import { Till } from '../../src/app/till/till.ts';
import { ShopError } from '../../src/domain/shared/errors.ts';
import { ADDRESS, card, CASH, DECLINED, items } from '../support/shops.ts';
import { BUYERS, cents, CODES, GOODS, text } from './model.ts';

const CREDIT = { method: 'store-credit', amount: '3.00' };
const PAYMENTS = [
  ...[card(), card(), CASH, DECLINED, { method: 'paypal', approval: 'cancel' }],
  ...['paypal', 'wallet', 'crypto', 'store-credit', 'card-reader', 'bank-transfer', 'on-collection'].map((method) => ({
    method,
  })),
  [CREDIT, card()],
  [{ method: 'wallet', amount: '2.00' }, CREDIT, DECLINED],
  [{ ...card(), amount: '1.00' }, { method: 'bank-transfer' }],
  [{ method: 'crypto', amount: '1.00' }, CASH],
  [{ ...CASH, amount: '1.00' }, { method: 'bank-transfer' }],
  [{ ...CASH, amount: '1.00' }, DECLINED],
];
const IN_PERSON = [CASH, { method: 'card-reader' }];

export const sometimes = (arbitrary, oneIn) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: oneIn - 1 }, { arbitrary, weight: 1 });
export const action = (weight, kind, fields = {}) => ({
  weight,
  arbitrary: fc.record({ kind: fc.constant(kind), ...fields }),
});
const anOrder = { pick: fc.nat(11) };
const aShare = fc.constantFrom(undefined, '0.10');
const aPrice = fc.integer({ min: 1, max: 6000 });

const anAction = fc.oneof(
  action(12, 'sell', {
    quantities: fc.dictionary(fc.constantFrom(...Object.keys(GOODS)), fc.integer({ min: 1, max: 3 }), {
      minKeys: 1,
      maxKeys: 3,
    }),
    email: fc.constantFrom(...BUYERS),
    payment: fc.constantFrom(...PAYMENTS),
    code: sometimes(fc.constantFrom(...Object.keys(CODES)), 4),
    points: sometimes(fc.integer({ min: 1, max: 200 }), 4),
    secondPlan: fc.boolean(),
  }),
  action(3, 'payAgain', anOrder),
  action(5, 'refund', {
    ...anOrder,
    line: fc.nat(2),
    restock: fc.boolean(),
    shipping: fc.boolean(),
    to: sometimes(fc.constantFrom('cash', 'card-reader', 'store-credit'), 3),
  }),
  action(2, 'cancel', anOrder),
  action(2, 'markReceived', anOrder),
  action(2, 'payInPerson', { ...anOrder, payment: fc.constantFrom(...IN_PERSON), share: aShare }),
  action(5, 'takeAtTill', { payment: fc.constantFrom(CASH, ...IN_PERSON, card(), DECLINED), share: aShare }),
  action(1, 'handBack'),
  action(1, 'openOrCloseDay'),
  action(1, 'ship', anOrder),
  action(2, 'catchUp'),
  action(1, 'editPrice', { cents: aPrice }),
  action(1, 'import', { mug: aPrice, lamp: aPrice }),
);

export const aTab = fc.record({
  pauses: fc.array(fc.nat(3), { minLength: 1, maxLength: 4 }),
  fault: sometimes(fc.record({ kind: fc.constantFrom('fail', 'crash-before', 'crash-after'), at: fc.nat(7) }), 2),
  gateway: fc.constantFrom('none', 'none', 'none', 'none', 'decline', 'lose-answer'),
  hasLocks: fc.constantFrom(true, true, true, false),
});

export const OPERATIONS_A_DAY = 81;

/** A day is rounds of three tabs at work together. The clock may jump either way before a round. */
export const aDay = fc.array(
  fc.record({
    hours: fc.constantFrom(0, 0, 0, 0, 0, 2, 30, -30, 24 * 20),
    work: fc.array(fc.record({ tab: aTab, action: anAction }), { minLength: 3, maxLength: 3 }),
    recovers: fc.boolean(),
  }),
  { minLength: OPERATIONS_A_DAY / 3, maxLength: OPERATIONS_A_DAY / 3 },
);

/** After one of these, the person cannot know whether the thing happened. */
export const leavesDoubt = (error) =>
  ['TabClosed', 'NotSaved', 'SaleNotFinished', 'RefundNotFinished'].includes(error.name);

export const recent = (list, pick) => list.at(-1 - (pick % (list.length || 1)));

async function pay(shop, sale) {
  const { quantities, kind, ...request } = sale.request;
  try {
    sale.confirmed.add((await shop.checkout({ ...request, items: items(quantities), address: ADDRESS })).id);
  } catch (error) {
    sale.isInDoubt ||= leavesDoubt(error);
    throw error;
  }
}

const onOrder = (work) => async (shop, details, model) => {
  const orderId = recent(
    [...model.sales.values()].flatMap(({ confirmed }) => [...confirmed]),
    details.pick,
  );
  if (orderId) await work(new OrderDesk(await shop.salesContext()), orderId, { shop, details, model });
};

const ACTIONS = {
  sell(shop, request, model) {
    const idempotencyKey = `sale-${model.sales.size}`;
    const sale = { request: { ...request, idempotencyKey }, confirmed: new Set(), priceLists: [] };
    model.sales.set(idempotencyKey, sale);
    return pay(shop, Object.assign(sale, { isFresh: true }));
  },
  async payAgain(shop, { pick }, model) {
    const sale = recent([...model.sales.values()], pick % 3);
    if (sale) await pay(shop, Object.assign(sale, { isFresh: true }));
  },
  refund: onOrder(async (desk, orderId, { shop, details: { line, restock, shipping, to }, model }) => {
    const { sku } = recent((await desk.order(orderId)).quote.lines, line);
    const { id } = await shop.refund(orderId, [{ sku, quantity: 1 }], { restock, shipping, to });
    model.refunds.push({ orderId, id });
  }),
  cancel: onOrder((desk, orderId) => desk.cancel(orderId)),
  markReceived: onOrder((desk, orderId) => desk.markPaymentReceived(orderId)),
  payInPerson: onOrder(async (desk, orderId, { shop, details: { payment, share } }) =>
    new AwaitedOrders(shop.context).take(await desk.order(orderId), payment, share),
  ),
  async takeAtTill(shop, { payment, share }, { entered }) {
    const till = new Till(shop.context.store);
    if ((await till.ticket()).isEmpty) await till.add('PIN');
    const sale = await till.sale();
    const amount = IN_PERSON.includes(payment) ? cents(splitOf(sale).share(share).toJSON()) : 0;
    entered.inDoubt += amount;
    const { order } = await new TillPayments(shop.context).take(sale, payment, share);
    // An order may be the one that another tab has just paid for, so only a part is sure to be this tab's money.
    if (!order) Object.assign(entered, { confirmed: entered.confirmed + amount, inDoubt: entered.inDoubt - amount });
  },
  async handBack(shop) {
    const ticket = await new Till(shop.context.store).ticket();
    await new TillPayments(shop.context).remove({ ticket }, ticket.parts);
  },
  async openOrCloseDay(shop) {
    const drawer = new CashDrawer(shop.context.store);
    await ((await drawer.current()) ? drawer.close('0') : drawer.open('0'));
  },
  ship: onOrder((desk, orderId) => desk.ship(orderId, 'TRACK')),
  catchUp: (shop) => shop.catchUp(),
  editPrice: (shop, edit) =>
    shop.context.store.change(async ({ products }) => {
      await products.put([{ ...(await products.dataOf(['PIN'])).get('PIN'), price: text(edit.cents) }]);
    }),
  import: (shop, { mug, lamp }) =>
    shop.importCatalog(new File([`sku,name,price\nMUG,MUG,${text(mug)}\nLAMP,LAMP,${text(lamp)}\n`], 'prices.csv')),
};

/** The prices that an action sets, all together or not at all. */
export function pricesSetBy({ kind, cents, mug, lamp }) {
  return { editPrice: { PIN: cents }, import: { MUG: mug, LAMP: lamp } }[kind];
}

/** A refusal is an ordinary outcome. Any error that the shop does not name is a bug, also when it is a cause. */
export async function perform(shop, details, model, actions = ACTIONS) {
  try {
    await actions[details.kind](shop, details, model);
  } catch (error) {
    const root = error.cause ?? error;
    if (!(root instanceof ShopError) && root.name !== 'TabClosed') throw root;
  }
}
