import type { CartItem } from '../../domain/cart/cart-item.ts';
import type { ShoppingCart } from '../../domain/cart/shopping-cart.ts';
import type { Order } from '../../domain/orders/order.ts';
import { itemSoldOn } from '../../domain/pricing/quote.ts';
import { NotAllowed } from '../../domain/shared/errors.ts';
import { tipOf, type BillExtras } from './bill.ts';

/** Gives back the order that an idempotency key has already, unless the key is being used for another sale. */
export function checkRepeat(order: Order, cart: ShoppingCart, extras: BillExtras): Order {
  const { quote, tip, exchange } = order.terms;
  const refuse = (what: string): never => {
    throw new NotAllowed(`This idempotency key belongs to ${order.id}, which has ${what}. Use a new key.`);
  };
  if (contentsOf(cart.toJSON().items) !== contentsOf(quote.lines.map(itemSoldOn))) refuse('other items');
  if (JSON.stringify(tip) !== JSON.stringify(tipOf(extras, cart.currency))) refuse('another tip');
  if (exchange?.orderId !== extras.exchange?.orderId) refuse('another exchange');
  return order;
}

/** Notes are left out, because erasing a buyer deletes them. */
function contentsOf(items: readonly CartItem[]): string {
  const lines = items.map(({ sku, quantity, modifiers, measure, price }) =>
    JSON.stringify([sku, quantity, modifiers, measure, price]),
  );
  return lines.sort().join();
}
