import {
  Money,
  PaymentResult,
  type ChargeRequest,
  type PaymentMethod,
  type RefundRequest,
} from 'vitrine-shop';
import type { PracticeShop } from 'vitrine-shop/practice';

/** What each code is worth. */
const VOUCHERS = new Map([
  ['SPRING100', Money.of('100.00', 'USD')],
  ['THANKS5', Money.of('5.00', 'USD')],
]);

export class VoucherPayment implements PaymentMethod {
  readonly displayName = 'Voucher';
  readonly #code: string;

  constructor(code = '') {
    this.#code = code.trim().toUpperCase();
  }

  charge(request: ChargeRequest): PaymentResult {
    const worth = VOUCHERS.get(this.#code);
    if (!worth)
      return PaymentResult.failed(
        request,
        'VO',
        `There is no voucher "${this.#code}".`,
      );
    if (worth.isLessThan(request.amount)) {
      return PaymentResult.failed(
        request,
        'VO',
        `This voucher is worth only ${worth}.`,
      );
    }
    return PaymentResult.success(request, 'VO');
  }

  refund(request: RefundRequest): PaymentResult {
    return PaymentResult.refunded(
      request,
      'To be returned as a new voucher',
    );
  }
}

/** Ready to use: it tells the practice shop about your class. */
export function install(shop: PracticeShop): void {
  shop.paymentMethods.register('voucher', {
    label: 'Voucher',
    fields: [{ name: 'code', label: 'Voucher code' }],
    samples: [...VOUCHERS.keys()].map((code) => ({
      label: code,
      details: { code },
    })),
    create: (details) => new VoucherPayment(details.code),
  });
}
