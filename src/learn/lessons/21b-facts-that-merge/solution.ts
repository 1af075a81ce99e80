export interface Fact {
  /** Unique. A later fact's stamp sorts later. */
  readonly stamp: string;
  readonly kind: 'sold' | 'counted';
  readonly quantity: number;
}

export class Shelf {
  readonly #facts = new Map<string, Fact>();

  takeIn(facts: readonly Fact[]): void {
    for (const fact of facts) this.#facts.set(fact.stamp, fact);
  }

  get stock(): number {
    let stock = 0;
    for (const stamp of [...this.#facts.keys()].sort()) {
      const { kind, quantity } = this.#facts.get(stamp)!;
      stock = kind === 'counted' ? quantity : stock - quantity;
    }
    return stock;
  }
}
