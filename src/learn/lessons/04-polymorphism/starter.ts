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

// @ts-expect-error The missing method is the exercise.
export class VoucherPayment implements PaymentMethod {
  readonly displayName = 'Voucher';
  readonly #code: string;

  constructor(code = '') {
    this.#code = code.trim().toUpperCase();
  }

  charge(request: ChargeRequest): PaymentResult {
    // This accepts any code, for any amount. Refuse when you should.
    return PaymentResult.success(request, 'VO');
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
    // @ts-expect-error The missing method is the exercise.
    create: (details) => new VoucherPayment(details.code),
  });
}
