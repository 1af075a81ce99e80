import { requiredText } from '../shared/checks.ts';

/** Why a balance changed: in the seller's own words, or because of an order. */
export type Cause = string | { readonly reason: string; readonly orderId: string };

export const becauseOfOrder = (words: string, orderId: string): Cause => ({ reason: `${words} ${orderId}`, orderId });

export function entryFor(cause: Cause): { reason: string; orderId?: string } {
  return cause instanceof Object ? cause : { reason: requiredText('reason', cause) };
}

/** The seller's own words may name the customer. The figures stay. */
export const withoutOwnWords = <Entry extends { reason: string; orderId?: string }>(entry: Entry): Entry =>
  entry.orderId ? entry : Object.freeze({ ...entry, reason: 'Erased' });
