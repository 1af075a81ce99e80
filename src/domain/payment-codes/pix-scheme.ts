import type { PayTo } from './pay-to.ts';
import { lettersAndDigits, oneLine, type PaymentScheme, type TransferRequest } from './payment-scheme.ts';

/** Brazil's instant payment, as a static BR Code: a row of EMV fields that ends in a checksum. */
export class PixScheme implements PaymentScheme {
  readonly name = 'pix';

  accepts({ pix }: PayTo, currency: string): boolean {
    return currency === 'BRL' && pix !== '';
  }

  write({ pix, name, city }: PayTo, { amount, reference }: TransferRequest): string {
    const fields = [
      field('00', '01'),
      field('26', field('00', 'br.gov.bcb.pix') + field('01', pix)),
      field('52', '0000'),
      field('53', '986'),
      amount.isZero ? '' : field('54', amount.toJSON().amount),
      field('58', 'BR'),
      // Neither may be empty. The bank app finds the holder by the key, so a stand-in misleads nobody.
      field('59', ascii(name, 25) || 'PIX'),
      field('60', ascii(city, 15) || 'BRASIL'),
      field('62', field('05', lettersAndDigits(reference, 25) || '***')),
    ];
    const checked = `${fields.join('')}6304`;
    return checked + crc16(checked);
  }
}

const field = (id: string, value: string): string => id + String(value.length).padStart(2, '0') + value;

/** `São Paulo` becomes `Sao Paulo`, so that a length in characters is also one in bytes. */
const ascii = (text: string, length: number): string =>
  oneLine(text.normalize('NFKD').replace(/[^\s -~]/g, ''), length);

/** CRC-16/CCITT-FALSE, as four hexadecimal digits. */
function crc16(text: string): string {
  let crc = 0xffff;
  for (const character of text) {
    crc ^= character.charCodeAt(0) << 8;
    for (let bit = 0; bit < 8; bit++) crc = (crc & 0x8000 ? (crc << 1) ^ 0x1021 : crc << 1) & 0xffff;
  }
  return crc.toString(16).toUpperCase().padStart(4, '0');
}
