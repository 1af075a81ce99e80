import type { CartLine } from '../cart/cart-line.ts';
import type { ShoppingCart } from '../cart/shopping-cart.ts';
import type { Product } from '../catalog/product.ts';
import type { Customer } from '../customers/customer.ts';
import { InsufficientPoints } from '../customers/loyalty-points.ts';
import { LoyaltyScheme } from '../customers/loyalty-scheme.ts';
import { Exact } from '../money/decimal.ts';
import { Money } from '../money/money.ts';
import type { Day } from '../shared/calendar.ts';
import { wholeNumber } from '../shared/checks.ts';
import { InvalidValue } from '../shared/errors.ts';
import type { Discount } from './discount.ts';
import { divideProduct, divideShipping, TaxShares } from './portions.ts';
import { CodeRefused, type Promotion } from './promotion.ts';
import type { Quote, QuoteLine, TaxedPortion } from './quote.ts';
import { PerUnitShipping, type ShippingPolicy } from './shipping-policy.ts';
import { TaxAdded, type TaxPolicy } from './tax-policy.ts';

/** Everything besides the cart that can change its price. */
export interface Offers {
  readonly code?: Promotion;
  readonly rules?: readonly Promotion[];
  /** A discount that the seller gives at the till. */
  readonly discount?: Discount;
  readonly points?: number;
  readonly customer?: Customer;
  readonly day?: Day;
}

type PricedLine = Omit<QuoteLine, 'discount' | 'tax' | 'paid'> & { readonly product: Product };

/** A later plan with a removed plan's SKU has another `arrival`, and so a trial of its own. */
export const trialOf = (sku: string, arrival?: string): string =>
  arrival ? `trial:${sku}@${arrival}` : `trial:${sku}`;

/** What a quote says of a line's choices. A line with none gains no key. */
function chosenFor({ product, choices: { modifiers, measure, price, note } }: CartLine): Partial<QuoteLine> {
  return {
    ...(modifiers.length > 0 && { modifiers }),
    ...(measure && { measure: measure.toJSON() }),
    ...(price && { givenPrice: price, ownPrice: product.finalPrice(1) }),
    ...(note && { note }),
  };
}

/** Prices a cart in a fixed order: subtotal, discount, shipping, tax, total. It changes nothing. */
export class Pricing {
  constructor(
    readonly taxPolicy: TaxPolicy,
    readonly shippingPolicy: ShippingPolicy,
    readonly loyalty = new LoyaltyScheme(),
  ) {}

  /** Tax of 8% and 5% added, and shipping at 5.99 plus 1.50 for each further unit. */
  static standard(currency: string): Pricing {
    const shipping = new PerUnitShipping(Money.rounded('5.99', currency), Money.rounded('1.50', currency));
    return new Pricing(new TaxAdded(), shipping);
  }

  quote(cart: ShoppingCart, offers: Offers = {}): Quote {
    const sum = (amounts: Money[]): Money => Money.sum(amounts, cart.currency);

    const priced = [...cart].map((line) => this.#priceLine(line, offers.customer));
    const subtotal = sum(priced.map((line) => line.amount));

    const offer = this.#bestOffer(subtotal, offers);
    const redeemed = this.#redeem(offer ? subtotal.minus(offer.amount) : subtotal, offers);
    const discount = offer ? offer.amount.plus(redeemed.amount) : redeemed.amount;

    const shipping = this.#shipping(cart, subtotal.minus(discount));

    const { lines, shippingPortions, taxes } = this.#tax(priced, discount, shipping);
    const tax = sum(taxes.map(({ amount }) => amount));

    const total = this.taxPolicy.payable(subtotal.minus(discount).plus(shipping), tax);

    const { isIncludedInPrices: pricesIncludeTax, exemption } = this.taxPolicy;
    const totals = { subtotal, discount, tax, shipping, total };
    const taxation = { shippingPortions, taxes, pricesIncludeTax, ...(exemption && { exemption }) };
    return Object.freeze({ ...totals, lines, ...taxation, offer, redeemed });
  }

  /** Refuses a quote that could be shown but not kept as an order, because a figure of it is too large. */
  checkRecordable({ subtotal, total, lines }: Quote): void {
    const prices = lines.map(({ afterTrial, unitPrice }) => afterTrial ?? unitPrice);
    for (const amount of [total, subtotal, ...prices]) amount.recordable('items');
    if (!Number.isSafeInteger(this.loyalty.pointsFor(total))) {
      throw new InvalidValue('items', `An order of ${total} would earn more points than can be counted.`);
    }
  }

  #priceLine(bought: CartLine, customer?: Customer): PricedLine {
    const { product, quantity, unitPrice, total } = bought;
    const { sku, name, category, arrival } = product;
    const trialDays = customer?.timesClaimed(trialOf(sku, arrival)) ? 0 : product.trialDays;
    const line = { product, sku, name, category, quantity, unitPrice, ...chosenFor(bought), trialDays, amount: total };
    if (trialDays === 0) return line;
    return { ...line, arrival, amount: Money.zero(total.currency), afterTrial: this.taxPolicy.priceWithTax(product) };
  }

  /** Offers do not add up: the best one applies. On a tie a rule wins, which leaves the code unspent. */
  #bestOffer(subtotal: Money, { code, rules = [], discount, customer, day }: Offers): Quote['offer'] {
    const purchase = { subtotal, customer, day };
    const objection = code?.objectionTo(purchase);
    if (objection) throw new CodeRefused(objection);

    const promotions = [...rules.filter((rule) => !rule.objectionTo(purchase)), ...(code ? [code] : [])];
    const candidates = [
      ...promotions.map((one) => ({ code: one.code, label: one.code, amount: one.amountOff(subtotal) })),
      ...(discount ? [{ label: discount.toString(), amount: discount.amountOff(subtotal) }] : []),
    ];
    return candidates.filter(({ amount }) => !amount.isZero).sort((a, b) => b.amount.compareTo(a.amount))[0];
  }

  #redeem(due: Money, { points = 0, customer }: Offers): Quote['redeemed'] {
    const balance = customer?.points.balance ?? 0;
    if (wholeNumber('points', points, 0) > balance) throw new InsufficientPoints(balance, points);
    return this.loyalty.redemption(points, due);
  }

  /** Shares the discount among the lines, divides the lines and shipping by tax rate, and taxes those portions. */
  #tax(
    priced: readonly PricedLine[],
    discount: Money,
    shipping: Money,
  ): Pick<Quote, 'lines' | 'shippingPortions' | 'taxes'> {
    const policy = this.taxPolicy;
    const discounts = discount.allocate(priced.map((line) => line.amount));
    const divided = priced.map(({ product, ...rest }, i) => {
      const line = { ...rest, discount: discounts[i]! };
      return { line, portions: divideProduct(product, line.amount.minus(line.discount), policy) };
    });
    const ofGoods = divided.flatMap(({ portions }) => portions);
    const ofShipping = policy.taxesShipping && !shipping.isZero ? divideShipping(shipping, ofGoods) : [];
    const shares = new TaxShares([...ofGoods, ...ofShipping], policy);

    const lines = divided.map(({ line, portions }) => this.#taxedLine(line, shares.on(portions)));
    const shippingPortions = ofShipping.length > 0 ? shares.on(ofShipping) : undefined;
    return { lines: Object.freeze(lines), shippingPortions, taxes: shares.taxes };
  }

  #taxedLine(line: Omit<QuoteLine, 'tax' | 'paid'>, portions: readonly TaxedPortion[]): QuoteLine {
    const tax = Money.sum(
      portions.map((portion) => portion.tax),
      line.amount.currency,
    );
    const rates = portions.length === 1 ? { taxRate: portions[0]!.rate } : { portions };
    return Object.freeze({
      ...line,
      ...rates,
      tax,
      paid: this.taxPolicy.payable(line.amount.minus(line.discount), tax),
    });
  }

  #shipping(cart: ShoppingCart, orderValue: Money): Money {
    const shipped = [...cart].filter((line) => line.product.requiresShipping);
    if (shipped.length === 0) return Money.zero(cart.currency);
    return this.shippingPolicy.costOf({
      units: shipped.reduce((units, line) => units + line.quantity, 0),
      weightKg: Exact.sum(...shipped.map((line) => line.shippingWeight)),
      orderValue,
    });
  }
}
