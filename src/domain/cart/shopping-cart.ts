import type { Product, ProductQuantity } from '../catalog/product.ts';
import { skuOf } from '../catalog/sku.ts';
import { CurrencyMismatch, Money } from '../money/money.ts';
import { wholeNumber } from '../shared/checks.ts';
import { InvalidValue } from '../shared/errors.ts';
import { Observable } from '../shared/observable.ts';
import type { StockDemand } from '../stock/inventory.ts';
import type { CartItem } from './cart-item.ts';
import { CartLine } from './cart-line.ts';
import { LineChoices } from './line-choices.ts';

const MAX_QUANTITY = 1_000_000;

type WantedLine = ProductQuantity & { readonly choices?: LineChoices };

/**
 * What someone means to buy: one line for each product and its choices. It behaves like the language's own collections.
 * Asked about a SKU, it answers for all of that product's lines.
 */
export class ShoppingCart extends Observable implements Iterable<CartLine> {
  #lines = new Map<string, CartLine>();
  #currency: string;

  constructor(currency: string, lines: Iterable<WantedLine> = []) {
    super();
    this.#currency = currency;
    for (const { product, quantity, choices } of lines) this.add(product, quantity, choices);
  }

  /** A cart that was put away. Its products may have changed since, so a line that is refused now is left out. */
  static reopen(currency: string, lines: Iterable<WantedLine>): ShoppingCart {
    const cart = new ShoppingCart(currency);
    for (const { product, quantity, choices } of lines) {
      try {
        cart.add(product, quantity, choices);
      } catch (error) {
        if (!(error instanceof InvalidValue)) throw error;
      }
    }
    return cart;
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
    return this.get(sku) !== undefined;
  }

  /** The product's first line. */
  get(sku: string): CartLine | undefined {
    return this.#linesOf(sku)[0];
  }

  line(id: string): CartLine | undefined {
    return this.#lines.get(id);
  }

  quantityOf(sku: string): number {
    return this.#linesOf(sku).reduce((sum, line) => sum + line.quantity, 0);
  }

  /** The same product with the same choices raises its line's quantity, but each weighing is a line of its own. */
  add(product: Product, quantity = 1, choices = LineChoices.NONE): CartLine {
    while (choices.measure && this.line(choices.lineId(product))) choices = choices.weighedAgain();
    const id = choices.lineId(product);
    const held = this.line(id)?.quantity ?? 0;
    if (product.renews && held === 0 && this.has(product.sku)) {
      throw new InvalidValue('items', `${product.name} is a plan, so it can be on only one line.`);
    }
    this.setQuantity(product, held + wholeNumber('quantity', quantity, 1, MAX_QUANTITY), choices);
    return this.line(id) ?? new CartLine(product, 0, choices);
  }

  /** Setting 0 removes the line. */
  setQuantity(product: Product, quantity: number, choices = LineChoices.NONE): void {
    const held = product.quantityHeld(wholeNumber('quantity', quantity, 0, MAX_QUANTITY));
    if (product.price.currency !== this.#currency) throw new CurrencyMismatch(this.#currency, product.price.currency);
    const line = new CartLine(product, held, choices);
    if (held === 0) this.#lines.delete(line.id);
    else this.#lines.set(line.id, line);
    this.changed();
  }

  delete(sku: string): boolean {
    const lines = this.#linesOf(sku);
    for (const { id } of lines) this.#lines.delete(id);
    if (lines.length > 0) this.changed();
    return lines.length > 0;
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
    return this.size === other.size && [...this].every((line) => other.line(line.id)?.quantity === line.quantity);
  }

  [Symbol.iterator](): Iterator<CartLine> {
    return this.#lines.values();
  }

  override toString(): string {
    if (this.isEmpty) return 'An empty cart';
    return `${[...this].map((line) => `${line.quantity} × ${line.product.name}`).join(', ')}: ${this.total}`;
  }

  toJSON(): { items: CartItem[]; total: Money } {
    return { items: [...this].map((line) => line.toJSON()), total: this.total };
  }

  #linesOf(sku: string): CartLine[] {
    const wanted = skuOf(sku);
    return [...this].filter(({ product }) => product.sku === wanted);
  }
}
