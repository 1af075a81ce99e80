import type { Figure } from '../components/figures.ts';

export interface PaperLine {
  readonly name: string;
  /** Absent for an amount that was typed at the till. */
  readonly sku?: string;
  /** `2`, or `0.255 kg`. */
  readonly quantity: string;
  readonly amount: string;
  /** Its choices, note, unit price and tax rate. */
  readonly details: readonly string[];
}

interface RateRow {
  readonly rate: string;
  readonly net: string;
  readonly tax: string;
  readonly gross: string;
}

/** All that a paper says, in words. The sheet and the shared text are both made from it, so they cannot disagree. */
export interface PaperContent {
  readonly title: string;
  readonly logo?: string;
  readonly colour?: string;
  /** Lines of text, the name first. */
  readonly seller: readonly string[];
  readonly buyer: readonly string[];
  readonly facts: Readonly<Record<string, string>>;
  readonly lines: readonly PaperLine[];
  /** Down to the total. */
  readonly sums: readonly Figure[];
  /** From the total to the money that changed hands. */
  readonly payments: readonly Figure[];
  readonly taxName: string;
  readonly rates: readonly RateRow[];
  readonly notes: readonly string[];
}
