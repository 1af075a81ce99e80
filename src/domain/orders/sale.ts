import type { ShoppingCart } from '../cart/shopping-cart.ts';
import { OneOffItem } from '../catalog/one-off-item.ts';
import type { CashRounding } from '../payments/cash-rounding.ts';
import { splitBetween, type Share, type Tender } from '../payments/tender.ts';
import type { Money } from '../money/money.ts';
import { nameWithChoices } from '../pricing/line-words.ts';
import type { Offers, Pricing } from '../pricing/pricing.ts';
import type { Quote } from '../pricing/quote.ts';
import { ShopError } from '../shared/errors.ts';
import type { Moment } from '../shared/moment.ts';
import type { Inventory } from '../stock/inventory.ts';
import { Bill } from './bill.ts';
import type { Exchange } from './exchange.ts';
import type { Buyer } from './order-state.ts';
import type { OrderItem, OrderTerms } from './order-terms.ts';
import type { StateOf } from './processor-state.ts';
import type { ShippingAddress } from './shipping-address.ts';

export interface SaleOrigin extends Pick<
  OrderTerms,
  'key' | 'channel' | 'handover' | 'inbox' | 'cartId' | 'subscriptionId' | 'servedBy' | 'lapsesOn'
> {
  /** Given where two devices may each place this order, so that both write the same one. */
  readonly id?: string;
}

/** A purchase that is about to become an order, with every object that placing it reads or changes. */
export interface Sale {
  readonly cart: ShoppingCart;
  readonly inventory: Inventory;
  readonly pricing: Pricing;
  readonly offers: Offers;
  readonly tenders: readonly Tender[];
  readonly tip?: Money;
  readonly cashRounding?: CashRounding;
  readonly exchange?: Exchange;
  /** What one unit of each product has cost the seller, by SKU, where that is known. */
  readonly costs?: ReadonlyMap<string, Money>;
  readonly buyer: Buyer;
  readonly address?: ShippingAddress;
  /** The total that the customer was shown. Any other total is refused. */
  readonly expectedTotal?: Money;
  readonly origin: SaleOrigin;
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

export const billOf = ({ tip, exchange }: Pick<Sale, 'tip' | 'exchange'>, total: Money): Bill =>
  new Bill(total, tip, exchange?.credit);

export type SalePayment = Pick<Sale, 'tenders' | 'tip' | 'cashRounding' | 'exchange'>;

/** Who pays what: first an exchange's credit, and then the tenders, with the tip in and cash rounded. */
export function sharesOf(sale: SalePayment, total: Money): Share[] {
  const { tenders, cashRounding, exchange } = sale;
  const bill = billOf(sale, total);
  const shares = cashRounding?.split(tenders, bill.toPay) ?? splitBetween(tenders, bill.toPay);
  return [...(exchange?.sharesOf(bill) ?? []), ...shares];
}

/** Freezes today's costs on the lines, so that a later change of cost leaves this sale's margin alone. */
export function withCosts(quote: Quote, { costs }: Sale): Quote {
  const lines = quote.lines.map((line) => {
    const cost = costs?.get(line.sku)?.times(line.measure?.amount ?? 1);
    return cost ? { ...line, cost: cost.recordable('items') } : line;
  });
  return { ...quote, lines };
}

/** The SKUs of the amounts that were typed at the till. A renewal is a one-off item too, but under its plan's SKU. */
export function customSkusOf({ cart, origin }: Sale): string[] {
  if (origin.channel === 'renewal') return [];
  return [...cart].filter(({ product }) => product instanceof OneOffItem).map(({ product }) => product.sku);
}

/** Opens up the cart's bundles into the things that must be delivered. */
export function itemsOf(cart: ShoppingCart): OrderItem[] {
  return [...cart].flatMap(({ product: bought, quantity: units, choices: { modifiers, measure } }, line) =>
    bought.deliverables(units).map(({ product, quantity }) => ({
      line,
      lineSku: bought.sku,
      sku: product.sku,
      name: nameWithChoices({ name: product.name, quantity, modifiers, measure: measure?.toJSON() }),
      quantity,
      requiresShipping: product.requiresShipping,
      trialDays: 0,
      processor: product.processor,
      terms: product.deliveryTerms,
    })),
  );
}
