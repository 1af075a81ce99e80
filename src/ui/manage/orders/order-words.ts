import type { SalesChannel } from '../../../domain/orders/order-terms.ts';
import type { Order } from '../../../domain/orders/order.ts';
import type { Rounded } from '../../../domain/payments/cash-rounding.ts';
import { nameWithChoices } from '../../../domain/pricing/line-words.ts';
import type { Day, Instant } from '../../../domain/shared/calendar.ts';
import { isolated } from '../../../domain/text/text-direction.ts';

export const CHANNELS: Record<SalesChannel, string> = { online: 'Shop', till: 'Till', renewal: 'Renewal' };

/** The date on its invoice, or until there is one, when it was placed. */
export const dateOf = ({ invoice, terms }: Order): { at: Instant; day: Day } =>
  invoice ? { at: invoice.issuedAt, day: invoice.day } : { at: terms.placedAt, day: terms.day };

export const contentsOf = ({ quote }: Order): string =>
  quote.lines
    .map((line) => (line.quantity > 1 ? `${line.quantity} × ` : '') + isolated(nameWithChoices(line)))
    .join(' · ');

export function buyerOf({ progress: { buyer }, terms }: Order): string {
  const known = buyer.name ?? buyer.email;
  if (known) return known;
  if (terms.customerId) return 'Erased customer';
  return terms.channel === 'till' ? 'Walk-in' : 'Guest';
}

export const roundedFrom = ({ beforeRounding }: Rounded): string =>
  beforeRounding ? ` (rounded from ${beforeRounding})` : '';
