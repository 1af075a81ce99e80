import { EpcScheme } from './epc-scheme.ts';
import { LinkScheme } from './link-scheme.ts';
import type { PayTo } from './pay-to.ts';
import type { PaymentScheme, TransferRequest } from './payment-scheme.ts';
import { PixScheme } from './pix-scheme.ts';
import { UpiScheme } from './upi-scheme.ts';

export interface PaymentCode {
  readonly scheme: string;
  /** Exactly what the QR code holds. */
  readonly text: string;
}

/** The part of a shop's settings that codes are made from. */
export interface Payee {
  readonly name: string;
  readonly payTo: PayTo;
}

const SCHEMES: readonly PaymentScheme[] = [new EpcScheme(), new PixScheme(), new UpiScheme(), new LinkScheme()];

/** A code for each scheme that can pay this seller in the amount's currency. There are none for nothing to pay. */
export function paymentCodes({ name, payTo }: Payee, request: TransferRequest): PaymentCode[] {
  if (request.amount.isZero) return [];
  const account = { ...payTo, name: payTo.name || name };
  const schemes = SCHEMES.filter((scheme) => scheme.accepts(account, request.amount.currency));
  return schemes.map((scheme) => ({ scheme: scheme.name, text: scheme.write(account, request) }));
}

export const hasPaymentCodes = ({ payTo, currency }: { payTo: PayTo; currency: string }): boolean =>
  SCHEMES.some((scheme) => scheme.accepts(payTo, currency));
