import type { Money } from '../money/money.ts';
import type { PayTo } from './pay-to.ts';

/** The transfer that a code asks the customer's bank app to make. */
export interface TransferRequest {
  readonly amount: Money;
  /** What tells the seller which order the money is for. */
  readonly reference: string;
}

/** One way of writing a transfer as the text of a QR code. */
export interface PaymentScheme {
  readonly name: string;
  /** Whether the seller has an account that this scheme can pay into, in this currency. */
  accepts(payTo: PayTo, currency: string): boolean;
  /** Called only when `accepts` said yes. */
  write(payTo: PayTo, request: TransferRequest): string;
}

/** At most `length` characters on one line. A line break in a name must not start another field of the code. */
export function oneLine(text: string, length: number): string {
  const words = text.replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\s]+/gu, ' ').trim();
  return [...words].slice(0, length).join('').trim();
}

export const lettersAndDigits = (text: string, length: number): string =>
  text.replace(/[^A-Za-z0-9]/g, '').slice(0, length);
