export interface Fact {
  /** Unique. A later fact's stamp sorts later. */
  readonly stamp: string;
  readonly kind: 'sold' | 'counted';
  readonly quantity: number;
}

export class Shelf {
  #stock = 0;

  takeIn(facts: readonly Fact[]): void {
    for (const { kind, quantity } of facts) {
      if (kind === 'counted') this.#stock = quantity;
      else this.#stock -= quantity;
    }
  }

  get stock(): number {
    return this.#stock;
  }
}
