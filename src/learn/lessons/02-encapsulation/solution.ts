import { InsufficientCredit, type Money } from 'vitrine-shop';

export class Wallet {
  #balance: Money;
  readonly #history: Money[] = [];

  constructor(balance: Money) {
    this.#balance = balance;
  }

  get balance(): Money {
    return this.#balance;
  }

  /** Each amount that was spent, oldest first. */
  get history(): readonly Money[] {
    return [...this.#history];
  }

  spend(amount: Money): void {
    if (this.#balance.isLessThan(amount))
      throw new InsufficientCredit(this.#balance, amount);
    this.#history.push(amount);
    this.#balance = this.#balance.minus(amount);
  }
}
