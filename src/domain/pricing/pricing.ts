import type { CartLine } from '../cart/cart-line.ts';
import type { ShoppingCart } from '../cart/shopping-cart.ts';
import type { Customer } from '../customers/customer.ts';
import { InsufficientPoints } from '../customers/loyalty-points.ts';
import { LoyaltyScheme } from '../customers/loyalty-scheme.ts';
import { Exact } from '../money/decimal.ts';
import { Money } from '../money/money.ts';
import { Percentage } from '../money/percentage.ts';
import type { Day } from '../shared/calendar.ts';
import { wholeNumber } from '../shared/checks.ts';
import type { Discount } from './discount.ts';
import { CodeRefused, type Promotion } from './promotion.ts';
import type { Quote, QuoteLine } from './quote.ts';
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

type PricedLine = Omit<QuoteLine, 'discount' | 'tax' | 'paid'>;

export const trialOf = (sku: string): string => `trial:${sku}`;

/** Prices a cart in a fixed order: subtotal, discount, tax, shipping, total. It changes nothing. */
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

    const { lines, taxes } = this.#tax(priced, discount);
    const tax = sum(taxes.map(({ amount }) => amount));

    const shipping = this.#shipping(cart, subtotal.minus(discount));
    const total = sum(lines.map((line) => line.paid)).plus(shipping);

    const pricesIncludeTax = this.taxPolicy.isIncludedInPrices;
    return Object.freeze({ subtotal, discount, tax, shipping, total, lines, taxes, pricesIncludeTax, offer, redeemed });
  }

  #priceLine({ product, quantity, total }: CartLine, customer?: Customer): PricedLine {
    const { sku, name, category } = product;
    const trialDays = customer?.timesClaimed(trialOf(sku)) ? 0 : product.trialDays;
    const amount = trialDays > 0 ? Money.zero(total.currency) : total;
    const taxRate = this.taxPolicy.rateFor(product).toJSON();
    return { sku, name, category, quantity, unitPrice: product.finalPrice(1), trialDays, amount, taxRate };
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

  /** Tax is rounded once for each rate and then shared out, so that the lines always add up to the total. */
  #tax(priced: readonly PricedLine[], discount: Money): Pick<Quote, 'lines' | 'taxes'> {
    const zero = Money.zero(discount.currency);
    const discounts = discount.allocate(priced.map((line) => line.amount));
    const lines = priced.map((line, i) => ({ ...line, discount: discounts[i] ?? zero, tax: zero, paid: zero }));

    const taxes = [...new Set(lines.map((line) => line.taxRate))].map((rate) => {
      const atRate = lines.filter((line) => line.taxRate === rate);
      const taxable = atRate.map((line) => line.amount.minus(line.discount));
      const amount = this.taxPolicy.taxOn(Money.sum(taxable, zero.currency), new Percentage(rate));
      const shares = amount.allocate(taxable);
      atRate.forEach((line, i) => {
        line.tax = shares[i] ?? zero;
        line.paid = this.taxPolicy.payable(line.amount.minus(line.discount), line.tax);
      });
      return Object.freeze({ rate, amount });
    });
    return { lines: Object.freeze(lines.map((line) => Object.freeze(line))), taxes: Object.freeze(taxes) };
  }

  #shipping(cart: ShoppingCart, orderValue: Money): Money {
    const shipped = [...cart].filter((line) => line.product.requiresShipping);
    if (shipped.length === 0) return Money.zero(cart.currency);
    return this.shippingPolicy.costOf({
      units: shipped.reduce((units, line) => units + line.quantity, 0),
      weightKg: Exact.sum(...shipped.map((line) => line.product.shippingWeight(line.quantity))),
      orderValue,
    });
  }
}
