import type { Shop } from '../../../app/shop.ts';
import { TillPayments } from '../../../app/till/till-payments.ts';
import { Till } from '../../../app/till/till.ts';
import { Money } from '../../../domain/money/money.ts';
import type { Refund, RefundPart } from '../../../domain/orders/refund.ts';
import { EXCHANGE } from '../../../domain/payments/method-names.ts';
import type { PaymentPart } from '../../../domain/till/split-payment.ts';
import type { Notices } from '../../components/notices.svelte.ts';

/** The parts of an exchange's refund that are money, and not credit towards the new sale. */
export const moneyBack = (refund?: Pick<Refund, 'parts'>): RefundPart[] =>
  refund?.parts.filter(({ method }) => method !== EXCHANGE) ?? [];

/** What the seller must do to give these parts back. It is empty when none of them has been taken. */
export function whatToHandBack(parts: readonly PaymentPart[], currency: string): string {
  const steps = parts
    .filter(({ isTaken }) => isTaken)
    .map(({ amount, inDrawer, label, details }) => {
      const taken = Money.of(amount, currency);
      if (!inDrawer) return `Refund ${taken} on the ${label.toLowerCase()}.`;
      return `Hand back ${taken} in cash${details?.tendered ? ', and any change that you still owe' : ''}.`;
    });
  return steps.join(' ');
}

/** Asks, saying what must be handed back, and then clears the till. Resolves to whether it did. */
export async function askToClear(shop: Shop, notices: Notices): Promise<boolean> {
  const till = new Till(shop.context.store);
  const [ticket, { currency }] = await Promise.all([till.ticket(), shop.settings()]);
  const message = whatToHandBack(ticket.parts, currency);
  if (!(await notices.confirm({ title: 'Clear this sale?', message, confirmLabel: 'Clear sale', danger: true })))
    return false;
  return notices.attempt(async () => {
    if (ticket.takenParts.length > 0) await new TillPayments(shop.context).remove({ ticket }, ticket.parts);
    await till.clear();
  });
}
