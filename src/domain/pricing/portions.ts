import type { Product } from '../catalog/product.ts';
import type { Money } from '../money/money.ts';
import { Percentage } from '../money/percentage.ts';
import { byRate, type TaxedPortion } from './quote.ts';
import type { TaxPolicy } from './tax-policy.ts';

/** A discounted amount that has one tax rate. Its tax is not worked out yet. */
export interface Portion {
  readonly rate: string;
  readonly amount: Money;
  readonly ships: boolean;
}

/** A product is one portion. A bundle with no rate of its own is divided by what its parts cost apart. */
export function divideProduct(product: Product, amount: Money, policy: TaxPolicy): Portion[] {
  const parts = product.taxRate ? [] : product.parts;
  if (parts.length === 0) return [{ rate: policy.rateFor(product).toJSON(), amount, ships: product.requiresShipping }];
  const apart = parts.map((part) => part.product.finalPrice(part.quantity));
  // A bundle of free parts can still have an amount, from a modifier or another price.
  const shares = amount.allocate(apart.every(({ isZero }) => isZero) ? apart.map(() => 1) : apart);
  return parts.flatMap((part, i) => divideProduct(part.product, shares[i]!, policy));
}

/** Shipping has the rates of the goods that it carries, by their amounts, or equally when they are all free. */
export function divideShipping(shipping: Money, goods: readonly Portion[]): Portion[] {
  const shipped = goods.filter(({ ships }) => ships);
  const areAllFree = shipped.every(({ amount }) => amount.isZero);
  const shares = shipping.allocate(shipped.map(({ amount }) => (areAllFree ? 1 : amount)));
  return shipped.map((portion, i) => ({ ...portion, amount: shares[i]! }));
}

/** The tax on a whole order. It is rounded once for each rate and then shared out, so that the lines always add up. */
export class TaxShares {
  readonly taxes: readonly { readonly rate: string; readonly amount: Money }[];
  readonly #taxed = new Map<Portion, TaxedPortion>();

  constructor(portions: readonly Portion[], policy: TaxPolicy) {
    const taxes = [...new Set(portions.map(({ rate }) => rate))].map((rate) => {
      const atRate = portions.filter((portion) => portion.rate === rate);
      const amounts = atRate.map(({ amount }) => amount);
      const amount = policy.taxOn(
        amounts.reduce((sum, one) => sum.plus(one)),
        new Percentage(rate),
      );
      amount.allocate(amounts).forEach((tax, i) => {
        const portion = atRate[i]!;
        this.#taxed.set(portion, { rate, taxable: policy.payable(portion.amount, tax).minus(tax), tax });
      });
      return Object.freeze({ rate, amount });
    });
    this.taxes = Object.freeze(taxes);
  }

  /** What falls on some of the order's portions, with one entry for each rate. */
  on(portions: readonly Portion[]): readonly TaxedPortion[] {
    return Object.freeze(byRate(portions.flatMap((portion) => this.#taxed.get(portion) ?? [])));
  }
}
