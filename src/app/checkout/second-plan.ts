import type { Order } from '../../domain/orders/order.ts';
import type { Sale } from '../../domain/orders/sale.ts';
import { ShopError } from '../../domain/shared/errors.ts';
import type { Books } from '../ports/store.ts';

export class AlreadySubscribed extends ShopError {
  override name = 'AlreadySubscribed';

  constructor(planName: string) {
    super(`This would start a second subscription to ${planName}, and both would be billed.`);
  }
}

/** Refuses a plan that the buyer has already, has ordered and not paid for yet, or is buying twice over. */
export async function refuseSecondPlan(books: Books, { cart, offers }: Pick<Sale, 'cart' | 'offers'>): Promise<void> {
  const plans = [...cart]
    .flatMap(({ product, quantity }) => product.deliverables(quantity))
    .filter(({ product }) => product.renews);
  if (plans.length === 0 || !offers.customer) return;

  const held = await skusHeldBy(books, offers.customer.id);
  for (const { product } of plans) {
    if (held.has(product.sku)) throw new AlreadySubscribed(product.name);
    held.add(product.sku);
  }
}

async function skusHeldBy({ subscriptions, orders }: Books, customerId: string): Promise<Set<string>> {
  const [started, unfinished] = await Promise.all([subscriptions.ofCustomer(customerId), orders.unfinished()]);
  const isAwaited = ({ status, terms }: Order): boolean =>
    status === 'pending' && terms.customerId === customerId && !terms.subscriptionId;
  return new Set([
    ...started.filter(({ isRunning }) => isRunning).map(({ plan }) => plan.sku),
    ...unfinished.filter(isAwaited).flatMap(({ terms }) => terms.items.map(({ sku }) => sku)),
  ]);
}
