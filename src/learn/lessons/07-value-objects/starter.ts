import type { Money, Percentage } from 'vitrine-shop';

export class Bill {
  total: Money;

  constructor(total: Money) {
    this.total = total;
  }

  split(people: number): Money[] {
    return Array(people).fill(this.total.share(1, people));
  }

  withTip(tip: Percentage): Bill {
    this.total = tip.addedTo(this.total);
    return this;
  }

  equals(other: Bill): boolean {
    return this.total === other.total;
  }
}
