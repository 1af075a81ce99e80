import { StandardOrderProcessor } from 'vitrine-shop';
import type { Fulfilment, OrderItem } from 'vitrine-shop';
import type { PracticeShop } from 'vitrine-shop/practice';

/** Buy something that ships, and read the order's timeline. */
export class GiftWrapProcessor extends StandardOrderProcessor {
  override fulfil(items: readonly OrderItem[], fulfilment: Fulfilment): void {
    const { order, now } = fulfilment;
    for (const item of items) order.announce(`${item.name} was gift-wrapped`, now);
    super.fulfil(items, fulfilment);
  }
}

export function install(shop: PracticeShop): void {
  shop.processors.register('standard', new GiftWrapProcessor());
}
