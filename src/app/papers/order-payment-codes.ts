import { paymentCodes, type PaymentCode } from '../../domain/payment-codes/payment-codes.ts';
import { transferDue } from '../../domain/payment-codes/transfer-due.ts';
import { requiredText } from '../../domain/shared/checks.ts';
import type { Store } from '../ports/store.ts';

/** There are none for an order that awaits no transfer, so that nobody pays twice. */
export function orderPaymentCodes(store: Store, orderId: string): Promise<PaymentCode[]> {
  return store.read(async (books) => {
    const order = await books.orders.get(requiredText('orderId', orderId, 200, 'order’s id'));
    return paymentCodes(books.settings, transferDue(order));
  });
}
