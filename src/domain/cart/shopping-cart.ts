import type { SkuQuantity } from '../catalog/product-data.ts';
import type { Product, ProductQuantity } from '../catalog/product.ts';
import { skuOf } from '../catalog/sku.ts';
import { CurrencyMismatch, Money } from '../money/money.ts';
import { wholeNumber } from '../shared/checks.ts';
import { Observable } from '../shared/observable.ts';
import type { StockDemand } from '../stock/inventory.ts';
import { CartLine } from './cart-line.ts';

const MAX_QUANTITY = 1_000_000;

/** What someone means to buy: one line for each SKU. It behaves like the language's own collections. */
export class ShoppingCart extends Observable implements Iterable<CartLine> {
  #lines = new Map<string, CartLine>();
  #currency: string;

  constructor(currency: string, lines: Iterable<ProductQuantity> = []) {
    super();
    this.#currency = currency;
    for (const { product, quantity } of lines) this.add(product, quantity);
  }

  get currency(): string {
    return this.#currency;
  }

  /** The number of lines. */
  get size(): number {
    return this.#lines.size;
  }

  get isEmpty(): boolean {
    return this.size === 0;
  }

  get totalQuantity(): number {
    return [...this].reduce((sum, line) => sum + line.quantity, 0);
  }

  /** Before discounts, tax and shipping. */
  get total(): Money {
    const totals = [...this].map((line) => line.total);
    return Money.sum(totals, this.#currency);
  }

  get requiresShipping(): boolean {
    return [...this].some((line) => line.product.requiresShipping);
  }

  get stockDemands(): StockDemand[] {
    return [...this].flatMap((line) => line.stockDemands);
  }

  has(sku: string): boolean {
    return this.#lines.has(skuOf(sku));
  }

  get(sku: string): CartLine | undefined {
    return this.#lines.get(skuOf(sku));
  }

  quantityOf(sku: string): number {
    return this.get(sku)?.quantity ?? 0;
  }

  add(product: Product, quantity = 1): void {
    this.setQuantity(product, this.quantityOf(product.sku) + wholeNumber('quantity', quantity, 1, MAX_QUANTITY));
  }

  /** Setting 0 removes the line. */
  setQuantity(product: Product, quantity: number): void {
    const held = product.quantityHeld(wholeNumber('quantity', quantity, 0, MAX_QUANTITY));
    if (product.price.currency !== this.#currency) throw new CurrencyMismatch(this.#currency, product.price.currency);
    if (held === 0) this.#lines.delete(product.sku);
    else this.#lines.set(product.sku, new CartLine(product, held));
    this.changed();
  }

  delete(sku: string): boolean {
    const wasThere = this.#lines.delete(skuOf(sku));
    if (wasThere) this.changed();
    return wasThere;
  }

  clear(): void {
    this.replaceWith(new ShoppingCart(this.#currency));
  }

  /** Takes on another cart's contents and stays the same object, so that subscribers keep watching. */
  replaceWith(other: ShoppingCart): void {
    this.#lines = new Map(other.#lines);
    this.#currency = other.#currency;
    this.changed();
  }

  /** A new cart that holds both. Neither input changes. */
  merge(other: ShoppingCart): ShoppingCart {
    return new ShoppingCart(this.#currency, [...this, ...other]);
  }

  equals(other: ShoppingCart): boolean {
    return this.size === other.size && [...this].every((line) => other.quantityOf(line.product.sku) === line.quantity);
  }

  [Symbol.iterator](): Iterator<CartLine> {
    return this.#lines.values();
  }

  override toString(): string {
    if (this.isEmpty) return 'An empty cart';
    return `${[...this].map((line) => `${line.quantity} × ${line.product.name}`).join(', ')}: ${this.total}`;
  }

  toJSON(): { items: SkuQuantity[]; total: Money } {
    return { items: [...this].map(({ product, quantity }) => ({ sku: product.sku, quantity })), total: this.total };
  }
}
