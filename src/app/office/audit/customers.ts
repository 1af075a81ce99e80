import type { Customer } from '../../../domain/customers/customer.ts';
import type { Order } from '../../../domain/orders/order.ts';
import { STORE_CREDIT } from '../../../domain/payments/method-names.ts';
import { stillHeld } from './orders.ts';
import { Sums, unitsOf } from './sums.ts';

export function* customerProblems(customers: readonly Customer[], orders: readonly Order[]): Generator<string> {
  const [inLedgers, onOrders] = [new Sums(), new Sums()];
  for (const { id, points, credit } of customers) {
    if (points.balance < 0) yield `The points of ${id} are below zero.`;
    const entries = (kind: string): bigint => unitsOf(credit.statement.filter((entry) => entry.kind === kind));
    if (entries('added') - entries('spent') !== credit.balance.minorUnits) {
      yield `The store credit of ${id} is not the sum of its entries.`;
    }
    for (const { orderId, kind, amount } of credit.statement) {
      if (orderId)
        inLedgers.add(`store credit of ${orderId}`, kind === 'spent' ? amount.minorUnits : -amount.minorUnits);
    }
    for (const { orderId, change, earned } of points.statement) {
      if (orderId && earned > 0) inLedgers.add(`points earned on ${orderId}`, earned);
      if (orderId && earned === 0 && change < 0) inLedgers.add(`points spent on ${orderId}`, -change);
    }
  }
  for (const order of orders) {
    onOrders.add(`points earned on ${order.id}`, order.progress.pointsEarned);
    onOrders.add(`points spent on ${order.id}`, order.quote.redeemed.points);
    onOrders.add(
      `store credit of ${order.id}`,
      stillHeld(order, ({ method }) => method === STORE_CREDIT),
    );
  }
  for (const key of inLedgers.keysThatDifferFrom(onOrders)) yield `The ${key} and the customer's statement disagree.`;
}
