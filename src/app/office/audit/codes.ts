import { codeUsedBy } from '../../../domain/merging/order-effects.ts';
import type { Order } from '../../../domain/orders/order.ts';
import type { Books } from '../../ports/store.ts';
import { Sums } from './sums.ts';

/** An order that has a code is the record of its use. A discount and a customer each keep only a count of those. */
export async function codeProblems({ promotions, customers }: Books, orders: readonly Order[]): Promise<string[]> {
  const [used, usedBy] = [new Sums(), new Sums()];
  for (const order of orders) {
    const code = codeUsedBy(order);
    if (!code) continue;
    used.add(code, 1);
    const customer = order.terms.customerId && (await customers.find(order.terms.customerId));
    if (customer) usedBy.add(`${code} by ${customer.id}`, 1);
  }
  const [all, buyers] = await Promise.all([promotions.all(), customers.all()]);
  const miscounted = all.flatMap(({ code, uses, maxUsesPerCustomer }) => [
    ...(used.of(code) === BigInt(uses) ? [] : [code]),
    ...(maxUsesPerCustomer > 0 ? buyers : [])
      .filter((buyer) => usedBy.of(`${code} by ${buyer.id}`) !== BigInt(buyer.timesClaimed(`code:${code}`)))
      .map(({ id }) => `${code} by ${id}`),
  ]);
  return miscounted.map((subject) => `The uses of ${subject} do not match the orders that have it.`);
}
