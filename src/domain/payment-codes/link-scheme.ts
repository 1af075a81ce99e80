import type { PayTo } from './pay-to.ts';
import { oneLine, type PaymentScheme, type TransferRequest } from './payment-scheme.ts';

/** The seller's own payment page, such as a PayPal.Me address. */
export class LinkScheme implements PaymentScheme {
  readonly name = 'link';

  accepts({ link }: PayTo): boolean {
    // Settings can come from a file, and this text becomes a link on a page.
    return link.startsWith('https://');
  }

  write({ link }: PayTo, { amount, reference }: TransferRequest): string {
    return link
      .replaceAll('{amount}', amount.toJSON().amount)
      .replaceAll('{reference}', encodeURIComponent(oneLine(reference, 140)));
  }
}
