import type { ShoppingCart } from '../cart/shopping-cart.ts';
import { OneOffItem } from '../catalog/one-off-item.ts';
import type { Tender } from '../payments/tender.ts';
import type { Money } from '../money/money.ts';
import type { Offers, Pricing } from '../pricing/pricing.ts';
import { ShopError } from '../shared/errors.ts';
import type { Moment } from '../shared/moment.ts';
import type { Inventory } from '../stock/inventory.ts';
import type { Buyer } from './order-state.ts';
import type { OrderItem, OrderTerms } from './order-terms.ts';
import type { StateOf } from './processor-state.ts';
import type { ShippingAddress } from './shipping-address.ts';

/** A purchase that is about to become an order, with every object that placing it reads or changes. */
export interface Sale {
  readonly cart: ShoppingCart;
  readonly inventory: Inventory;
  readonly pricing: Pricing;
  readonly offers: Offers;
  readonly tenders: readonly Tender[];
  readonly buyer: Buyer;
  readonly address?: ShippingAddress;
  /** The total that the customer was shown. Any other total is refused. */
  readonly expectedTotal?: Money;
  readonly origin: Pick<OrderTerms, 'key' | 'channel' | 'handover' | 'inbox' | 'cartId' | 'subscriptionId'>;
  readonly now: Moment;
  /** Only for reading: nothing is paid yet, and nothing would undo a change if the payment failed. */
  readonly stateOf: StateOf;
}

export class PriceChanged extends ShopError {
  override name = 'PriceChanged';

  constructor(shown: Money, current: Money) {
    super(`The total has changed from ${shown} to ${current}. Nothing was charged: check it, and pay again.`);
  }
}

/** The SKUs of the amounts that were typed at the till. A renewal is a one-off item too, but under its plan's SKU. */
export function customSkusOf({ cart, origin }: Sale): string[] {
  if (origin.channel === 'renewal') return [];
  return [...cart].filter(({ product }) => product instanceof OneOffItem).map(({ product }) => product.sku);
}

/** Opens up the cart's bundles into the things that must be delivered. */
export function itemsOf(cart: ShoppingCart): OrderItem[] {
  return [...cart].flatMap((bought, line) =>
    bought.product.deliverables(bought.quantity).map(({ product, quantity }) => ({
      line,
      lineSku: bought.product.sku,
      sku: product.sku,
      name: product.name,
      quantity,
      requiresShipping: product.requiresShipping,
      trialDays: 0,
      processor: product.processor,
      terms: product.deliveryTerms,
    })),
  );
}
