import { factsSetAside } from '../../../domain/merging/order-conflicts.ts';
import type { Order } from '../../../domain/orders/order.ts';
import type { GatewayEntry } from '../../ports/store.ts';
import { stillHeld } from './orders.ts';
import { Sums } from './sums.ts';

/** An order that is between two steps may be ahead of its gateway or behind it, so it is left out until it settles. */
export function gatewayProblems(entries: readonly GatewayEntry[], orders: readonly Order[]): string[] {
  const [atGateway, onOrders] = [new Sums(), new Sums()];
  for (const { key, chargeKey, result } of entries) {
    if (result.isSuccess) atGateway.add(key, result.amount.minorUnits);
    if (chargeKey && result.status === 'refunded') atGateway.add(chargeKey, -result.amount.minorUnits);
  }
  const exchanging = new Set(orders.map(({ status, terms }) => status === 'pending' && terms.exchange?.orderId));
  for (const order of orders) {
    // Each device has a gateway of its own, so two that did the same thing apart have left it two answers.
    const isLeftOut = order.isUnfinished || exchanging.has(order.id) || factsSetAside(order).length > 0;
    for (const { key } of order.payments.filter(({ simulated }) => simulated)) {
      onOrders.add(key, isLeftOut ? atGateway.of(key) : stillHeld(order, ({ paymentKey }) => paymentKey === key));
    }
  }
  return atGateway
    .keysThatDifferFrom(onOrders)
    .map((key) => `The gateway and the order disagree about payment ${key}.`);
}
