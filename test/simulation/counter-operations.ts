import fc from 'fast-check';
import { OrderDesk } from '../../src/app/office/order-desk.ts';
import { card, CASH, DECLINED } from '../support/shops.ts';
import { EXTRAS } from './counter-model.ts';
import { text } from './model.ts';
import { action, aTab, leavesDoubt, recent, sometimes } from './operations.ts';

const READER = { method: 'card-reader' };
const PAYMENTS = [
  ...[CASH, CASH, CASH, READER, card(), DECLINED, { method: 'bank-transfer' }],
  [{ ...READER, amount: '1.01' }, CASH],
  [{ ...CASH, amount: '1.00' }, DECLINED],
];

const quantity = fc.integer({ min: 1, max: 3 });
const price = sometimes(fc.integer({ min: 0, max: 3000 }), 4);
const aLine = fc.oneof(
  fc.record({ sku: fc.constant('LATTE'), quantity, price, extras: fc.subarray(Object.keys(EXTRAS)) }),
  fc.record({ sku: fc.constant('BEANS'), quantity: fc.constant(1), price, grams: fc.constantFrom(1, 255, 255, 1337) }),
  fc.record({ sku: fc.constantFrom('DISH', 'BOOK'), quantity, price }),
);
const aSale = {
  lines: fc.array(aLine, { minLength: 1, maxLength: 3 }),
  payment: fc.constantFrom(...PAYMENTS),
  tip: sometimes(fc.integer({ min: 1, max: 300 }), 3),
  percentOff: sometimes(fc.constantFrom(10, 33, 100), 5),
  isExempt: sometimes(fc.constant(true), 6),
};
const anOrder = { pick: fc.nat(5) };
const aReturn = { ...anOrder, line: fc.nat(2), restock: fc.boolean(), to: sometimes(fc.constant('cash'), 3) };

const anAction = fc.oneof(
  action(6, 'sell', aSale),
  action(6, 'exchange', { ...aSale, ...aReturn }),
  action(4, 'refund', aReturn),
  action(2, 'payAgain', anOrder),
  action(2, 'markReceived', anOrder),
  action(1, 'cancel', anOrder),
  action(1, 'catchUp'),
);

export const ROUNDS_A_DAY = 20;

/** Rounds of three tabs at work together. */
export const aDayAtTheCounter = fc.array(
  fc.record({
    work: fc.array(fc.record({ tab: aTab, action: anAction }), { minLength: 3, maxLength: 3 }),
    recovers: fc.boolean(),
  }),
  { minLength: ROUNDS_A_DAY, maxLength: ROUNDS_A_DAY },
);

async function pay(shop, sale) {
  const { lines, payment, tip, percentOff, isExempt, exchange, idempotencyKey } = sale.request;
  const items = lines.map(({ sku, quantity, extras, grams, price }) => ({
    ...{ sku, quantity, modifiers: extras },
    measure: grams && (grams / 1000).toFixed(3),
    price: price === undefined ? undefined : text(price),
  }));
  try {
    const order = await shop.checkout({
      ...{ items, payment, exchange, idempotencyKey, channel: 'till' },
      tip: tip && text(tip),
      discount: percentOff && { percentage: String(percentOff) },
      exempt: isExempt && { reason: 'A charity' },
    });
    sale.order = { id: order.id, lineCount: order.quote.lines.length };
  } catch (error) {
    sale.isInDoubt ||= leavesDoubt(error);
    throw error;
  }
}

function sell(shop, request, sales) {
  const sale = { request: { ...request, idempotencyKey: `sale-${sales.size}` } };
  sales.set(sale.request.idempotencyKey, sale);
  return pay(shop, sale);
}

const onOrder = (work) => async (shop, details, sales) => {
  const order = recent(
    [...sales.values()].flatMap((sale) => sale.order ?? []),
    details.pick,
  );
  if (!order) return;
  const lines = [{ line: (details.line ?? 0) % order.lineCount, quantity: 1 }];
  await work(shop, { orderId: order.id, lines, restock: details.restock, to: details.to }, details, sales);
};
const deskOf = async (shop) => new OrderDesk(await shop.salesContext());

export const COUNTER_ACTIONS = {
  sell,
  exchange: onOrder((shop, exchange, details, sales) => sell(shop, { ...details, exchange }, sales)),
  refund: onOrder((shop, { orderId, lines, ...options }) => shop.refund(orderId, lines, options)),
  async payAgain(shop, { pick }, sales) {
    const sale = recent([...sales.values()], pick % 3);
    if (sale) await pay(shop, sale);
  },
  markReceived: onOrder(async (shop, { orderId }) => (await deskOf(shop)).markPaymentReceived(orderId)),
  cancel: onOrder(async (shop, { orderId }) => (await deskOf(shop)).cancel(orderId)),
  catchUp: (shop) => shop.catchUp(),
};
