import { Money } from '../../../domain/money/money.ts';
import type { PaymentPart } from '../../../domain/till/split-payment.ts';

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
