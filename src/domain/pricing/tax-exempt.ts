import type { Product } from '../catalog/product.ts';
import type { Money } from '../money/money.ts';
import { Percentage } from '../money/percentage.ts';
import { requiredText } from '../shared/checks.ts';
import { TaxPolicy } from './tax-policy.ts';

/** Wraps the shop's policy for one sale on which no tax is due. Prices stay as they are marked. */
export class TaxExempt extends TaxPolicy {
  readonly isIncludedInPrices: boolean;
  readonly #usual: TaxPolicy;
  readonly #reason: string;

  constructor(usual: TaxPolicy, reason: string) {
    super(undefined, usual.taxesShipping);
    this.isIncludedInPrices = usual.isIncludedInPrices;
    this.#usual = usual;
    this.#reason = requiredText('exempt', reason, 200, 'reason for the exemption');
  }

  override get exemption(): string {
    return this.#reason;
  }

  override rateFor(): Percentage {
    return new Percentage('0');
  }

  /** A plan's renewals are sales of their own, and are not exempt. */
  override priceWithTax(product: Product): Money {
    return this.#usual.priceWithTax(product);
  }

  taxOn(amount: Money, rate: Percentage): Money {
    return this.#usual.taxOn(amount, rate);
  }

  payable(amount: Money, tax: Money): Money {
    return this.#usual.payable(amount, tax);
  }
}
