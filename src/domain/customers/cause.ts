import { requiredText } from '../shared/checks.ts';

/** These codes are stored, so they never change. Their words may. */
const WORDS = {
  earned: 'Earned on',
  spent: 'Spent on',
  paid: 'Paid for',
  returned: 'Returned from',
  refunded: 'Refund of',
};

type CauseCode = keyof typeof WORDS;

/** Why a balance changed: in the seller's own words, or because of an order. */
export type Cause = string | { readonly code: CauseCode; readonly orderId: string };

/** How an entry on a statement says why it is there. */
export interface Explanation {
  readonly reason: string;
  /** With a code, the reason is not stored: it is put into words when the entry is read. */
  readonly code?: CauseCode;
  readonly orderId?: string;
}

export const becauseOfOrder = (code: CauseCode, orderId: string): Cause => ({ code, orderId });

export function explain(cause: Cause): Explanation {
  if (!(cause instanceof Object)) return { reason: requiredText('reason', cause) };
  return { ...cause, reason: `${WORDS[cause.code]} ${cause.orderId}` };
}

export const ERASED = 'Erased';

/** The seller's own words may name the customer. The figures stay. */
export const withoutOwnWords = <Entry extends Explanation>(entry: Entry): Entry =>
  entry.orderId ? entry : Object.freeze({ ...entry, reason: ERASED });
