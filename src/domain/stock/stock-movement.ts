import type { Instant } from '../shared/calendar.ts';
import { exactQuantity } from './quantity.ts';

export type MovementKind = 'received' | 'reserved' | 'sold' | 'released' | 'returned' | 'counted';

/** These codes are stored, so they never change. Their words may. */
const CAUSE_WORDS = {
  opening: 'Opening stock',
  import: 'Import',
  'import-undone': 'Import undone',
  stocktake: 'Stocktake',
  sample: 'Sample stock',
  'sample-sales': 'Stock for the sample sales',
};

export type StockCauseCode = keyof typeof CAUSE_WORDS;

/** Why stock was received or counted: in the seller's own words, or for one of the shop's reasons. */
export type StockCause = string | { readonly code: StockCauseCode };

export const explainMovement = (cause: StockCause): { reason: string; code?: StockCauseCode } =>
  typeof cause === 'string' ? { reason: cause } : { code: cause.code, reason: CAUSE_WORDS[cause.code] };

/** One line of the stock ledger. It is never changed or removed. */
export interface StockMovement {
  readonly id: string;
  readonly sku: string;
  readonly kind: MovementKind;
  /** Above zero, except for a count, where it is the correction and may be negative. */
  readonly quantity: number;
  /** The figure that a count found. It holds whatever came before it. Counts from before version 3 have none. */
  readonly counted?: number;
  readonly at: Instant;
  /** An order's id, the seller's own words, or the words for `code`. */
  readonly reason: string;
  /** With a code, the reason is not stored: it is put into words when the movement is read. */
  readonly code?: StockCauseCode;
  /** In a shared shop, its place among the movements of every device. */
  readonly stamp?: string;
}

export interface StockBalance {
  readonly onHand: number;
  readonly reserved: number;
}

export const NO_STOCK: StockBalance = Object.freeze({ onHand: 0, reserved: 0 });

/** What each unit of a movement does to the balance. */
const EFFECTS: Record<MovementKind, StockBalance> = {
  received: { onHand: +1, reserved: 0 },
  reserved: { onHand: 0, reserved: +1 },
  sold: { onHand: -1, reserved: -1 },
  released: { onHand: 0, reserved: -1 },
  returned: { onHand: +1, reserved: 0 },
  counted: { onHand: +1, reserved: 0 },
};

/** Fold a product's movements through this, from `NO_STOCK`, and the result is its stock. */
export function afterMovement(balance: StockBalance, { kind, quantity, counted }: StockMovement): StockBalance {
  return {
    onHand: counted ?? exactQuantity(balance.onHand + EFFECTS[kind].onHand * quantity),
    reserved: exactQuantity(balance.reserved + EFFECTS[kind].reserved * quantity),
  };
}
