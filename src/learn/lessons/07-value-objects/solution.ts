import type { Money, Percentage } from 'vitrine-shop';

export class Bill {
  readonly total: Money;

  constructor(total: Money) {
    this.total = total;
    Object.freeze(this);
  }

  split(people: number): Money[] {
    return this.total.allocate(Array(people).fill(1));
  }

  withTip(tip: Percentage): Bill {
    return new Bill(tip.addedTo(this.total));
  }

  equals(other: Bill): boolean {
    return this.total.equals(other.total);
  }
}
