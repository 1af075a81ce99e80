import type { SubscriptionStatus } from '../../../domain/subscriptions/subscription.ts';

/** `next` introduces the next day on which something happens. */
export const STATUSES: readonly { value: SubscriptionStatus; label: string; tone?: string; next?: string }[] = [
  { value: 'trial', label: 'Trial', tone: 'info', next: 'First bill' },
  { value: 'active', label: 'Active', tone: 'ok', next: 'Renews' },
  { value: 'past-due', label: 'Past due', tone: 'bad', next: 'Next try' },
  { value: 'cancelled', label: 'Cancelled', tone: 'warn', next: 'Ends' },
  { value: 'ended', label: 'Ended' },
];
