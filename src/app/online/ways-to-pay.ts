import { BANK_TRANSFER } from '../../domain/payments/method-names.ts';
import type { PaymentMethods } from '../../domain/payments/payment-methods.ts';
import type { ShopSettings } from '../../domain/settings/shop-settings.ts';
import { methodsOffered, type OfferedMethod } from '../checkout/payment-choice.ts';

/** The methods for which an order can wait: a transfer, or a promise to pay on collection. */
export function waysToPayLater(methods: PaymentMethods, settings: ShopSettings): OfferedMethod[] {
  return methodsOffered(methods, settings).filter(({ name, onCollection }) => onCollection || name === BANK_TRANSFER);
}

export const takesTransfers = ({ disabledPayments }: ShopSettings): boolean =>
  !disabledPayments.includes(BANK_TRANSFER);
