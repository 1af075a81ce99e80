import type { Decimal } from 'decimal.js';
import { Exact } from '../money/decimal.ts';
import { Money } from '../money/money.ts';
import { Percentage } from '../money/percentage.ts';
import { wholeNumber } from '../shared/checks.ts';
import { InvalidValue, NotAllowed } from '../shared/errors.ts';
import { deepFreeze } from '../shared/freeze.ts';
import { combineDemands, scaleDemands, type StockDemand } from '../stock/inventory.ts';
import { PRODUCT_DEFAULTS, productDetails, type ProductContext } from './product-context.ts';
import type { ProductData } from './product-data.ts';
import type { ProductKind } from './product-kind.ts';
import { Product, type ProductDetails, type ProductQuantity } from './product.ts';

/** Counted through every level, so that bundles of bundles cannot multiply without end. */
const MAX_PARTS = 500;
export const MAX_DEPTH = 20;

export class BundleTooDeep extends InvalidValue {
  constructor(sku: string) {
    super('bundleItems', `The bundle ${sku} is more than ${MAX_DEPTH} bundles deep.`);
  }
}

export interface BundleDetails extends Omit<ProductDetails, 'price'> {
  readonly parts: readonly ProductQuantity[];
  readonly discount?: Percentage;
}

export const BUNDLE: ProductKind = { label: 'Bundle', icon: 'gift', sections: ['parts'] };

/** Products sold together for less. It has no price or stock of its own: it asks its parts, every time. */
export class BundleProduct extends Product {
  readonly type: string = 'bundle';
  readonly discount: Percentage;
  readonly #parts: readonly ProductQuantity[];
  readonly #depth: number;

  constructor(details: BundleDetails) {
    const [first] = details.parts;
    if (!first) throw new InvalidValue('bundleItems', `The bundle ${details.name} needs at least one part.`);
    super({ ...details, price: Money.zero(first.product.price.currency) });
    this.#parts = deepFreeze(
      details.parts.map(({ product, quantity }) => ({
        product,
        quantity: product.quantityHeld(wholeNumber('quantity', quantity, 1, 100_000)),
      })),
    );
    this.#depth = 1 + this.parts.reduce((deepest, { product }) => Math.max(deepest, product.depth), 0);
    this.discount = details.discount ?? new Percentage(PRODUCT_DEFAULTS.bundleDiscount);
    if (this.depth > MAX_DEPTH) throw new BundleTooDeep(this.sku);
    if (this.contains(this.sku)) throw new InvalidValue('bundleItems', `The bundle ${this.sku} cannot hold itself.`);
    if (this.deliverables(1).length > MAX_PARTS) {
      throw new InvalidValue('bundleItems', `The bundle ${this.sku} has more than ${MAX_PARTS} parts.`);
    }
  }

  static fromData(data: ProductData, context: ProductContext): BundleProduct {
    const parts = (data.bundleItems ?? []).map(({ sku, quantity }) => {
      const product = context.find?.(sku);
      if (!product) throw new InvalidValue('bundleItems', `The bundle ${data.sku} needs ${sku}, which is not there.`);
      return { product, quantity };
    });
    const discount = data.bundleDiscount ?? (context.defaults ?? PRODUCT_DEFAULTS).bundleDiscount;
    return new this({
      ...productDetails(data, context),
      parts,
      discount: new Percentage(discount, 'bundleDiscount'),
    });
  }

  override get parts(): readonly ProductQuantity[] {
    return this.#parts;
  }

  override get depth(): number {
    return this.#depth;
  }

  get requiresShipping(): boolean {
    return this.parts.some(({ product }) => product.requiresShipping);
  }

  /** What the parts cost when bought one by one. */
  get separatePrice(): Money {
    return this.parts.map(({ product, quantity }) => product.finalPrice(quantity)).reduce((sum, one) => sum.plus(one));
  }

  override get price(): Money {
    return this.discount.takenFrom(this.separatePrice);
  }

  get saving(): Money {
    return this.separatePrice.minus(this.price);
  }

  override get compareAtPrice(): Money | undefined {
    return this.saving.isZero ? undefined : this.separatePrice;
  }

  override get isForSale(): boolean {
    return super.isForSale && this.parts.every(({ product }) => product.isForSale);
  }

  override get renews(): boolean {
    return this.parts.some(({ product }) => product.renews);
  }

  override get facts(): string[] {
    return this.saving.isZero ? [] : [`Save ${this.saving} on buying the parts separately`];
  }

  override get stockDemands(): StockDemand[] {
    return combineDemands(this.parts.flatMap(({ product, quantity }) => scaleDemands(product.stockDemands, quantity)));
  }

  finalPrice(quantity = 1): Money {
    return this.price.times(quantity);
  }

  override quantityHeld(wanted: number): number {
    return this.parts.some(({ product }) => product.isSoldInQuantity) ? wanted : Math.min(wanted, 1);
  }

  override shippingWeight(quantity = 1): Decimal {
    return Exact.sum(...this.parts.map((part) => part.product.shippingWeight(part.quantity * quantity)));
  }

  override deliverables(quantity: number): ProductQuantity[] {
    return this.parts.flatMap((part) => part.product.deliverables(part.product.quantityHeld(part.quantity * quantity)));
  }

  override contains(sku: string): boolean {
    return this.parts.some(({ product }) => product.sku === sku || product.contains(sku));
  }

  override reprice(): void {
    throw new NotAllowed(`${this.name} follows the prices of its parts. Change those, or its discount.`);
  }
}
