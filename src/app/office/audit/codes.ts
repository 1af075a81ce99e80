import { claimsBy, codeUsedBy } from '../../../domain/merging/order-effects.ts';
import type { Order } from '../../../domain/orders/order.ts';
import type { Books } from '../../ports/store.ts';
import { Sums } from './sums.ts';

/**
 * An order is the record that a code or a free trial was used. A discount and a customer each keep only a count of
 * those orders, which a merge works out again with the same two functions.
 */
export async function codeProblems({ promotions, customers }: Books, orders: readonly Order[]): Promise<string[]> {
  const [uses, claims] = [new Sums(), new Map<string, Sums>()];
  for (const order of orders) {
    const [code, offers, { customerId }] = [codeUsedBy(order), claimsBy(order), order.terms];
    if (code) uses.add(code, 1);
    if (!customerId || offers.length === 0) continue;
    const [id = customerId] = await customers.idsOf(customerId);
    if (!claims.has(id)) claims.set(id, new Sums());
    for (const offer of offers) claims.get(id)!.add(offer, 1);
  }

  const miscounted = (await promotions.all()).filter((one) => uses.of(one.code) !== BigInt(one.uses));
  const subjects = miscounted.map(({ code }) => code);
  for (const customer of await customers.all()) {
    const kept = new Sums(Object.entries(customer.toJSON().claims ?? {}).map(([offer, n]) => [offer, BigInt(n)]));
    const differing = kept.keysThatDifferFrom(claims.get(customer.id) ?? new Sums());
    subjects.push(...differing.map((offer) => `${nameOf(offer)} by ${customer.id}`));
  }
  return subjects.map((subject) => `The uses of ${subject} do not match the orders that have it.`);
}

const nameOf = (offer: string): string => offer.replace(/^code:/, '').replace(/^trial:([^@]*).*/, 'the trial of $1');
