import type { Money } from '../money/money.ts';
import { Percentage } from '../money/percentage.ts';
import { oneOf, wholeNumber } from '../shared/checks.ts';
import { PRODUCT_DEFAULTS, productDetails, type ProductContext, type ProductDefaults } from './product-context.ts';
import type { BillingCycleName, ProductData } from './product-data.ts';
import type { ProductKind } from './product-kind.ts';
import { Product, type DeliveryTerms, type ProductDetails, type TaxClass } from './product.ts';

const MONTHS = { monthly: 1, quarterly: 3, annual: 12 };

export interface SubscriptionDetails extends ProductDetails {
  readonly billingCycle?: BillingCycleName;
  readonly trialDays?: number;
  readonly cycleDiscounts?: Pick<ProductDefaults, 'quarterlyDiscount' | 'annualDiscount'>;
}

export const SUBSCRIPTION: ProductKind = {
  label: 'Subscription',
  icon: 'repeat',
  sections: ['price', 'stock', 'billing'],
};

/** A plan that is billed again and again. Its `price` is for one month; longer cycles cost less a month. */
export class SubscriptionProduct extends Product {
  readonly type: string = 'subscription';
  readonly billingCycle: BillingCycleName;
  readonly #trialDays: number;
  readonly #cycleDiscount: Percentage;

  constructor(details: SubscriptionDetails) {
    super(details);
    this.billingCycle = oneOf('billingCycle', details.billingCycle ?? 'monthly', ['monthly', 'quarterly', 'annual']);
    this.#trialDays = wholeNumber('trialDays', details.trialDays ?? 0, 0, 730);
    const { quarterlyDiscount, annualDiscount } = details.cycleDiscounts ?? PRODUCT_DEFAULTS;
    const discounts = { monthly: '0', quarterly: quarterlyDiscount, annual: annualDiscount };
    this.#cycleDiscount = new Percentage(discounts[this.billingCycle]);
  }

  static fromData(data: ProductData, context: ProductContext): SubscriptionProduct {
    return new this(productDetails(data, context));
  }

  get requiresShipping(): boolean {
    return false;
  }

  get months(): number {
    return MONTHS[this.billingCycle];
  }

  get pricePerMonth(): Money {
    return this.finalPrice().share(1, this.months);
  }

  override get renews(): boolean {
    return true;
  }

  override get trialDays(): number {
    return this.#trialDays;
  }

  override get taxClass(): TaxClass {
    return 'standard';
  }

  override get processor(): string {
    return 'subscription';
  }

  override get deliveryTerms(): DeliveryTerms {
    const price = this.finalPrice().toJSON().amount;
    return { months: this.months, price, category: this.category, taxRate: this.taxRate?.toJSON() ?? '' };
  }

  override get facts(): string[] {
    const billing =
      this.months === 1 ? 'Billed every month' : `Billed every ${this.months} months: ${this.pricePerMonth} a month`;
    return this.trialDays > 0 ? [`Free for the first ${this.trialDays} days`, billing] : [billing];
  }

  finalPrice(_quantity = 1): Money {
    return this.#cycleDiscount.takenFrom(this.price.times(this.months));
  }
}
