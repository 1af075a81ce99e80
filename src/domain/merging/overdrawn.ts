import type { PointsEntry } from '../customers/loyalty-points.ts';
import type { CreditEntry } from '../customers/store-credit.ts';

// No device lets anyone spend more than there is, so an entry that does was made while two devices were apart.
// Each function gives the latest such entry of a statement that runs oldest first.

export const overdrawnCredit = (entries: readonly CreditEntry[]): CreditEntry | undefined =>
  entries.findLast(({ kind, owed }) => kind === 'spent' && owed);

/** Points are also owed when a refund takes back those that were spent, which is no conflict. */
export function overdrawnPoints(entries: readonly PointsEntry[]): PointsEntry | undefined {
  let balance = 0;
  return entries.filter(({ change, earned }) => (balance += change) < 0 && change < 0 && earned === 0).at(-1);
}
