import type { Money } from '../money/money.ts';
import type { Instant } from '../shared/calendar.ts';
import { oneOf } from '../shared/checks.ts';
import type { Moment } from '../shared/moment.ts';

export type PaymentStatus = 'success' | 'failed' | 'pending' | 'refunded';

export interface PaymentResultFields {
  readonly status: PaymentStatus;
  readonly transactionId: string;
  readonly amount: Money;
  readonly message: string;
  readonly at: Instant;
  /** What the customer is handed back. */
  readonly change?: Money;
}

interface Asked {
  readonly amount: Money;
  readonly now: Moment;
}

/** A payment method's answer. A decline is an ordinary answer, not an exception. */
export class PaymentResult implements PaymentResultFields {
  readonly status: PaymentStatus;
  readonly transactionId: string;
  readonly amount: Money;
  readonly message: string;
  readonly at: Instant;
  readonly change: Money | undefined;

  constructor(fields: PaymentResultFields) {
    this.status = oneOf('status', fields.status, ['success', 'failed', 'pending', 'refunded']);
    this.transactionId = fields.transactionId;
    this.amount = fields.amount;
    this.message = fields.message;
    this.at = fields.at;
    this.change = fields.change;
    Object.freeze(this);
  }

  /** `prefix` starts the transaction id, as `CA` does in `CA-7K2…`. */
  static success(request: Asked, prefix: string, message = 'Paid'): PaymentResult {
    return answer('success', request, prefix, message);
  }

  static failed(request: Asked, prefix: string, message: string): PaymentResult {
    return answer('failed', request, prefix, message);
  }

  static pending(request: Asked, prefix: string, message: string): PaymentResult {
    return answer('pending', request, prefix, message);
  }

  static refunded(request: Asked, message = 'Refunded'): PaymentResult {
    return answer('refunded', request, 'REF', message);
  }

  get isSuccess(): boolean {
    return this.status === 'success';
  }

  /** What a pending payment becomes once the money has arrived, or is no longer expected. */
  settled(status: 'success' | 'failed', message: string, now: Moment): PaymentResult {
    return new PaymentResult({ ...this, status, message, at: now.at });
  }
}

function answer(status: PaymentStatus, { amount, now }: Asked, prefix: string, message: string): PaymentResult {
  return new PaymentResult({ status, transactionId: `${prefix}-${now.newId()}`, amount, message, at: now.at });
}
