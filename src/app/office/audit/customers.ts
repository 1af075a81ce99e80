import { LoyaltyPoints } from '../../../domain/customers/loyalty-points.ts';
import { StoreCredit } from '../../../domain/customers/store-credit.ts';
import type { Order } from '../../../domain/orders/order.ts';
import { STORE_CREDIT } from '../../../domain/payments/method-names.ts';
import type { Books } from '../../ports/store.ts';
import { stillHeld } from './orders.ts';
import { Sums } from './sums.ts';

export async function customerProblems({ customers }: Books, orders: readonly Order[]): Promise<string[]> {
  const accounts = await Promise.all(
    (await customers.all()).map((customer) =>
      Promise.all([customer, customers.ledger(customer.id, 'points'), customers.ledger(customer.id, 'credit')]),
    ),
  );
  const problems: string[] = [];
  const [inLedgers, onOrders] = [new Sums(), new Sums()];
  for (const [{ id, points, credit }, pointsEntries, creditEntries] of accounts) {
    const rebuilt = new LoyaltyPoints(pointsEntries);
    if (rebuilt.balance !== points.balance || rebuilt.owed !== points.owed || rebuilt.earned !== points.earned) {
      problems.push(`The points earned or held by ${id} are not the sum of their entries.`);
    }
    const account = new StoreCredit(credit.balance.currency);
    account.apply(creditEntries.toReversed());
    if (!account.balance.equals(credit.balance) || !account.owed.equals(credit.owed)) {
      problems.push(`The store credit of ${id} is not the sum of its entries.`);
    }
    for (const { orderId, kind, amount } of creditEntries) {
      if (orderId)
        inLedgers.add(`store credit of ${orderId}`, kind === 'spent' ? amount.minorUnits : -amount.minorUnits);
    }
    for (const { orderId, change, earned } of pointsEntries) {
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
  const differing = inLedgers.keysThatDifferFrom(onOrders);
  return [...problems, ...differing.map((key) => `The ${key} and the customer's statement disagree.`)];
}
