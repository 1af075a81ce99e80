import type { PayTo } from './pay-to.ts';
import { oneLine, type PaymentScheme, type TransferRequest } from './payment-scheme.ts';

const EEA = 'AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IS IT LI LT LU LV MT NL NO PL PT RO SE SI SK'.split(' ');
const REST_OF_SEPA = 'AD AL CH GB GI MC MD ME MK RS SM VA'.split(' ');
const MAX_BYTES = 331;

/** A euro transfer to an account that is in SEPA but outside the EEA must name the bank. */
export const needsBic = (iban: string): boolean => REST_OF_SEPA.includes(iban.slice(0, 2));

const utf8Length = (text: string): number => encodeURIComponent(text).replace(/%../g, '.').length;

/** A SEPA credit transfer, as the European Payments Council's EPC069-12 writes it. Also called a GiroCode. */
export class EpcScheme implements PaymentScheme {
  readonly name = 'epc';

  accepts({ iban, bic }: PayTo, currency: string): boolean {
    return currency === 'EUR' && (needsBic(iban) ? bic !== '' : EEA.includes(iban.slice(0, 2)));
  }

  write({ name, iban, bic }: PayTo, { amount, reference }: TransferRequest): string {
    const [version, utf8, purpose, structuredReference] = ['002', '1', '', ''];
    const withName = (length: number): string =>
      [
        ...['BCD', version, utf8, 'SCT'],
        ...[bic, oneLine(name, length), iban, `EUR${amount.toJSON().amount}`],
        ...[purpose, structuredReference, oneLine(reference, 35)],
      ].join('\n');

    // Seventy characters can be 280 bytes, and it is the name that gives way.
    let length = 70;
    while (utf8Length(withName(length)) > MAX_BYTES) length -= 1;
    return withName(length);
  }
}
