import type { Money } from '../../../domain/money/money.ts';

export const unitsOf = (amounts: readonly { amount: Money }[]): bigint =>
  amounts.reduce((sum, { amount }) => sum + amount.minorUnits, 0n);

/** Sums by key. The audit keeps many of these. */
export class Sums extends Map<string, bigint> {
  add(key: string, amount: bigint | number): void {
    this.set(key, this.of(key) + BigInt(amount));
  }

  of(key: string): bigint {
    return this.get(key) ?? 0n;
  }

  keysThatDifferFrom(other: Sums): string[] {
    return [...new Set([...this.keys(), ...other.keys()])].filter((key) => this.of(key) !== other.of(key));
  }
}
