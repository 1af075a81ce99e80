import type { PayTo } from './pay-to.ts';
import { lettersAndDigits, oneLine, type PaymentScheme, type TransferRequest } from './payment-scheme.ts';

/** India's instant payment, as NPCI's UPI Linking Specifications write it. */
export class UpiScheme implements PaymentScheme {
  readonly name = 'upi';

  accepts({ upi }: PayTo, currency: string): boolean {
    return currency === 'INR' && upi !== '';
  }

  write({ upi, name }: PayTo, { amount, reference }: TransferRequest): string {
    const parameters = {
      pa: upi,
      pn: oneLine(name, 99),
      am: amount.toJSON().amount,
      cu: 'INR',
      tn: oneLine(reference, 50),
      tr: lettersAndDigits(reference, 35),
    };
    // The specification writes a space as %20, and leaves an address's @ as it is.
    const escaped = (value: string): string => encodeURIComponent(value).replaceAll('%40', '@');
    const query = Object.entries(parameters).map(([key, value]) => `${key}=${escaped(value)}`);
    return `upi://pay?${query.join('&')}`;
  }
}
