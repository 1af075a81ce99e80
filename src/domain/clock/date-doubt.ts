import type { Subscription } from '../subscriptions/subscription.ts';
import type { Day } from '../shared/calendar.ts';

/** No shop is older than Vitrine. A device that has lost its time starts again from 1970, 2001 or the like. */
const EARLIEST_DAY = '2025-01-01';

/** What the seller last said about the device's date. */
export interface DateConfirmation {
  readonly day?: Day;
  /** The later days that already had sales then. The seller has seen them, so they raise no doubt again. */
  readonly laterSaleDays: readonly Day[];
}

export interface DateEvidence {
  readonly today: Day;
  /** The days after `today` that have a sale or a refund, in order. */
  readonly laterSaleDays: readonly Day[];
  readonly duePlans: readonly Subscription[];
}

/** Why the device's date may be wrong, or nothing when the shop's records agree with it. */
export function reasonToDoubt(evidence: DateEvidence, confirmed: DateConfirmation): string | undefined {
  const { today, laterSaleDays, duePlans } = evidence;
  const seen = new Set(confirmed.laterSaleDays);
  if (laterSaleDays.some((day) => !seen.has(day))) return 'That is before the last sale.';
  if (today < EARLIEST_DAY && confirmed.day !== today) return 'That is before this shop can have existed.';

  const isUnconfirmed = (day: Day): boolean => !confirmed.day || day > confirmed.day || confirmed.day > today;
  for (const subscription of duePlans) {
    const periods = subscription.daysDueBy(today).filter(isUnconfirmed).length;
    if (periods > 1) return `That would bill ${periods} periods of ${subscription.plan.name} at once.`;
  }
  return undefined;
}
