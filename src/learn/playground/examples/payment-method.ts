import { Money, PaymentResult } from 'vitrine-shop';
import type { ChargeRequest, PaymentMethod, RefundRequest } from 'vitrine-shop';
import type { PracticeShop } from 'vitrine-shop/practice';

const LIMIT = Money.of('100.00', 'USD');

/** A regular takes small things now, and settles up later. */
export class SlatePayment implements PaymentMethod {
  readonly displayName = 'On the slate';

  charge(request: ChargeRequest): PaymentResult {
    if (request.amount.isGreaterThan(LIMIT)) {
      return PaymentResult.failed(request, 'SL', `The slate stops at ${LIMIT}.`);
    }
    return PaymentResult.success(request, 'SL', 'Chalked up');
  }

  refund(request: RefundRequest): PaymentResult {
    return PaymentResult.refunded(request, 'Rubbed out');
  }
}

export function install(shop: PracticeShop): void {
  shop.paymentMethods.register('slate', {
    label: 'On the slate',
    create: () => new SlatePayment(),
  });
}
