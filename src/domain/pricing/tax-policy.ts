import type { Product, TaxClass } from '../catalog/product.ts';
import type { Money } from '../money/money.ts';
import { Percentage } from '../money/percentage.ts';

export type TaxRates = Readonly<Record<TaxClass, Percentage>>;

/** Which rate a product has, and how a rate turns into tax. Asked after discounts, once for each rate. */
export abstract class TaxPolicy {
  readonly #rates: TaxRates;
  readonly #taxesShipping: boolean | undefined;

  constructor(
    rates: TaxRates = { standard: new Percentage('8'), reduced: new Percentage('5') },
    taxesShipping?: boolean,
  ) {
    this.#rates = rates;
    this.#taxesShipping = taxesShipping;
  }

  abstract readonly isIncludedInPrices: boolean;

  /** Unless it was told otherwise, shipping is taxed where prices include tax, as it is in most such countries. */
  get taxesShipping(): boolean {
    return this.#taxesShipping ?? this.isIncludedInPrices;
  }

  /** Why this policy charges no tax, if it is an exemption. */
  get exemption(): string | undefined {
    return undefined;
  }

  rateFor(product: Product): Percentage {
    return product.taxRate ?? this.#rates[product.taxClass];
  }

  /** What one unit of a product with a single rate costs, bought alone. */
  priceWithTax(product: Product): Money {
    const price = product.finalPrice(1);
    return this.payable(price, this.taxOn(price, this.rateFor(product)));
  }

  abstract taxOn(amount: Money, rate: Percentage): Money;

  /** What the customer pays for `amount`, whose tax is `tax`. */
  abstract payable(amount: Money, tax: Money): Money;
}

export class TaxAdded extends TaxPolicy {
  readonly isIncludedInPrices = false;

  taxOn(amount: Money, rate: Percentage): Money {
    return rate.of(amount);
  }

  payable(amount: Money, tax: Money): Money {
    return amount.plus(tax);
  }
}

export class TaxIncluded extends TaxPolicy {
  readonly isIncludedInPrices = true;

  taxOn(amount: Money, rate: Percentage): Money {
    return rate.includedIn(amount);
  }

  payable(amount: Money): Money {
    return amount;
  }
}
