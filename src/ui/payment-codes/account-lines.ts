import type { Payee } from '../../domain/payment-codes/payment-codes.ts';
import { isolated } from '../../domain/text/text-direction.ts';

/** The seller's account in words, for a customer who types a transfer in. Empty when the seller has given none. */
export function accountLines({ name, payTo }: Payee): string[] {
  const { iban, bic, pix, upi } = payTo;
  const accounts = { IBAN: iban.replace(/.{4}(?=.)/g, '$& '), BIC: iban && bic, 'Pix key': pix, 'UPI ID': upi };
  const lines = Object.entries(accounts).flatMap(([label, value]) => (value ? `${label}: ${value}` : []));
  return lines.length > 0 ? [`Pay to: ${isolated(payTo.name || name)}`, ...lines] : [];
}
