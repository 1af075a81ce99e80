import type { PaymentOption } from '../../domain/payments/payment-methods.ts';

/** What decides the ways in which someone in the storefront may pay. */
export interface Payer {
  /** Their account is open. */
  readonly isCustomer: boolean;
  /** In the demo, a visitor plays the seller too. */
  readonly isInRealShop: boolean;
  /** Something will be sent to them. */
  readonly hasParcel: boolean;
}

/** Why this way to pay is not open to them, if it is not. */
export function objectionTo(
  { label, needsCustomer, inPerson, onCollection }: PaymentOption,
  payer: Payer,
): string | undefined {
  if (needsCustomer && !payer.isCustomer) return 'That way to pay is for a customer. Choose one first.';
  if (inPerson && payer.isInRealShop) return `${label} is taken by the seller, at the till. Choose another way to pay.`;
  if (onCollection && payer.hasParcel) return 'An order that is shipped cannot be paid for on collection.';
  return undefined;
}
