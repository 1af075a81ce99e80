import { Money } from '../money/money.ts';
import type { Order } from '../orders/order.ts';
import { BANK_TRANSFER } from '../payments/method-names.ts';
import type { TransferRequest } from './payment-scheme.ts';

/** What an order still awaits by transfer. The amount is zero when it awaits none. */
export function transferDue({ id, quote, awaitedPayments }: Order): TransferRequest {
  const amounts = awaitedPayments.filter(({ method }) => method === BANK_TRANSFER).map(({ amount }) => amount);
  return { amount: Money.sum(amounts, quote.total.currency), reference: id };
}
