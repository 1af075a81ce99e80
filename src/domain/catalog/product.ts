import type { Decimal } from 'decimal.js';
import { Exact } from '../money/decimal.ts';
import type { Money } from '../money/money.ts';
import { Percentage } from '../money/percentage.ts';
import { oneOf, requiredText } from '../shared/checks.ts';
import { deepFreeze } from '../shared/freeze.ts';
import { Observable } from '../shared/observable.ts';
import type { StockDemand } from '../stock/inventory.ts';
import type { ProductData, ProductStatus, StockPolicy } from './product-data.ts';
import { skuOf } from './sku.ts';

export const LONGEST_NAME = 200;

/** The category of a product that was given none. */
export const NO_CATEGORY = 'Other';

/** How a product is shown. None of it changes what the product itself charges. */
export type Presentation = Readonly<
  Pick<ProductData, 'description' | 'tags' | 'barcode' | 'images' | 'hidden' | 'featured' | 'rating' | 'fields'> &
    Pick<ProductData, 'group' | 'groupName' | 'options' | 'soldBy' | 'openPrice' | 'modifiers' | 'oneOff'>
>;

export interface ProductDetails {
  readonly sku: string;
  readonly name: string;
  readonly price: Money;
  readonly category?: string;
  readonly status?: ProductStatus;
  readonly compareAtPrice?: Money;
  readonly taxRate?: Percentage;
  readonly stockPolicy?: StockPolicy;
  readonly stockSku?: string;
  /** Where the ledger keeps the count, when that is not under a SKU. */
  readonly stockKey?: string;
  readonly lowStockAt?: number;
  readonly presentation?: Presentation;
  readonly arrival?: string;
}

/** A product as a list shows it. */
export interface ProductSummary {
  readonly sku: string;
  readonly name: string;
  readonly type: string;
  /** What one unit costs now. */
  readonly price: Money;
  readonly status: ProductStatus;
  readonly category: string;
}

export type TaxClass = 'standard' | 'reduced';

/** What an order must remember in order to deliver a product, even after the catalogue has changed. */
export type DeliveryTerms = Readonly<Record<string, string | number>>;

export interface ProductQuantity {
  readonly product: Product;
  readonly quantity: number;
}

/** Anything that the shop sells. It always has a valid SKU and name; each kind says how it is priced and delivered. */
export abstract class Product extends Observable {
  readonly #sku: string;
  readonly #name: string;
  #price: Money;
  readonly #details: ProductDetails;

  constructor(details: ProductDetails) {
    super();
    this.#sku = skuOf(details.sku);
    this.#name = requiredText('name', details.name, LONGEST_NAME);
    this.#price = details.price;
    oneOf('status', details.status ?? 'active', ['active', 'draft', 'archived']);
    oneOf('stockPolicy', details.stockPolicy ?? 'untracked', ['untracked', 'tracked', 'backorder']);
    this.#details = { ...details };
  }

  /** The name of this kind in `ProductKinds`. */
  abstract readonly type: string;

  abstract get requiresShipping(): boolean;

  abstract finalPrice(quantity?: number): Money;

  get sku(): string {
    return this.#sku;
  }

  get name(): string {
    return this.#name;
  }

  /** The figure that `finalPrice` starts from. To show what one costs, ask `finalPrice`. */
  get price(): Money {
    return this.#price;
  }

  /** Shown struck through and never charged. */
  get compareAtPrice(): Money | undefined {
    const { compareAtPrice } = this.#details;
    return compareAtPrice?.isGreaterThan(this.finalPrice(1)) ? compareAtPrice : undefined;
  }

  /** How far its price is below the one struck through. */
  get reduction(): Money | undefined {
    return this.compareAtPrice?.minus(this.finalPrice(1));
  }

  get category(): string {
    return this.#details.category || NO_CATEGORY;
  }

  get status(): ProductStatus {
    return this.#details.status ?? 'active';
  }

  get isForSale(): boolean {
    return this.status === 'active';
  }

  /** Tells it from an earlier or later product with the same SKU. */
  get arrival(): string | undefined {
    return this.#details.arrival;
  }

  get presentation(): Presentation {
    return deepFreeze(this.#details.presentation ?? {});
  }

  get taxClass(): TaxClass {
    return this.requiresShipping ? 'standard' : 'reduced';
  }

  /** A rate of its own, in place of its class's. */
  get taxRate(): Percentage | undefined {
    return this.#details.taxRate;
  }

  /** Whether buying it leads to further payments. */
  get renews(): boolean {
    return false;
  }

  get trialDays(): number {
    return 0;
  }

  /** The name of the `OrderProcessor` that delivers it. */
  get processor(): string {
    return 'standard';
  }

  get deliveryTerms(): DeliveryTerms {
    return {};
  }

  /** Short facts for the product page. */
  get facts(): string[] {
    return [];
  }

  /** What one unit takes from stock. An untracked product takes nothing. */
  get stockDemands(): StockDemand[] {
    const { stockPolicy = 'untracked', stockSku = this.sku, stockKey, lowStockAt } = this.#details;
    if (stockPolicy === 'untracked') return [];
    const sku = stockKey ?? skuOf(stockSku);
    return [{ sku, name: this.name, quantity: 1, backorder: stockPolicy === 'backorder', lowStockAt }];
  }

  /** How many a cart holds when `wanted` are asked for. What does not ship is held once, unless its kind says otherwise. */
  quantityHeld(wanted: number): number {
    return this.requiresShipping ? wanted : Math.min(wanted, 1);
  }

  /** Whether a buyer chooses how many. */
  get isSoldInQuantity(): boolean {
    return this.quantityHeld(2) > 1;
  }

  /** In kilograms. */
  shippingWeight(_quantity = 1): Decimal {
    return new Exact(0);
  }

  /** What it is made of. Only a bundle has parts. */
  get parts(): readonly ProductQuantity[] {
    return [];
  }

  /** How many levels of bundles it has. */
  get depth(): number {
    return 0;
  }

  /** The things that the buyer receives. */
  deliverables(quantity: number): ProductQuantity[] {
    return [{ product: this, quantity }];
  }

  /** Whether `sku` is one of its parts, at any depth. */
  contains(_sku: string): boolean {
    return false;
  }

  describe(): string {
    return `${this.name}: ${this.finalPrice(1)}, ${this.requiresShipping ? 'shipped to you' : 'nothing to ship'}`;
  }

  /** Works out a higher price and changes nothing. */
  priceWithMarkup(percent: string): Money {
    return new Percentage(percent, 'percentage', 10_000).addedTo(this.price);
  }

  reprice(price: Money): void {
    if (price.equals(this.#price)) return;
    this.#price = price;
    this.changed();
  }

  equals(other: Product): boolean {
    return this.sku === other.sku;
  }

  override toString(): string {
    return `${this.name} (${this.sku})`;
  }

  toJSON(): ProductSummary {
    const { sku, name, type, status, category } = this;
    return { sku, name, type, price: this.finalPrice(1), status, category };
  }
}
