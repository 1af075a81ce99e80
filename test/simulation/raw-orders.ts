import { cents } from './model.ts';

/** The model's own reading of the stored orders. It shares no code with the shop's. */
export async function ordersIn(world) {
  const personal = await personalIn(world);
  return (await world.table('orders')).map(({ id, terms, facts }) => {
    const order = { ...terms, status: 'pending', refunds: [] };
    for (const fact of facts) READERS[fact.code]?.(order, { ...fact, ...personal.get(id)?.[fact.id] });
    return order;
  });
}

export async function customersIn(world) {
  const personal = await personalIn(world);
  return (await world.table('customers')).map(({ id, state }) => ({ ...state, ...personal.get(id) }));
}

const personalIn = async (world) => new Map((await world.table('personal')).map((row) => [row.of, row.personal]));

const READERS = {
  placed: (order, { payments, buyer }) => Object.assign(order, { payments, buyer }),
  'payment-answered': (order, { key, result }) => (order.payments.find((one) => one.key === key).result = result),
  'paid-in-person': (order, { payment }) => {
    let left = cents(payment.amount);
    for (const promised of order.payments.filter(({ result }) => result?.status === 'pending')) {
      const covered = Math.min(left, cents(promised.amount));
      promised.amount = { amount: ((cents(promised.amount) - covered) / 100).toFixed(2) };
      left -= covered;
    }
    order.payments = [...order.payments.filter(({ amount }) => cents(amount) > 0), payment];
  },
  validated: (order) => (order.status = 'validated'),
  invoiced: (order, { invoice }) => Object.assign(order, { status: 'paid', invoice }),
  delivered: (order) => (order.status = 'fulfilled'),
  shipped: (order, { at }) => Object.assign(order, { status: 'fulfilled', shipment: { sentAt: at } }),
  'refund-started': (order, { refund }) => order.refunds.push(refund),
  refunded: (order, { refundId, creditNote }) =>
    (order.refunds.find(({ id }) => id === refundId).creditNote = creditNote),
  cancelled: (order) => (order.status = 'cancelled'),
};
