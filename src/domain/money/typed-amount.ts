import { InvalidValue } from '../shared/errors.ts';

const SIGN_OR_CODE = String.raw`(?:[A-Z]{0,3}\p{Sc}|[A-Za-z]{3}|kr\.?|zł|Kč|Ft|Fr\.?|R)`;
const DECORATION = new RegExp(`^${SIGN_OR_CODE}\\s*|\\s*${SIGN_OR_CODE}$`, 'gu');
const UNGROUPED = /^(\d*)(?:[.,](\d*))?$/;
const GROUPED = /^([1-9]\d{0,2}([.,' ])(?:\d{2,3}\2)*\d{3})(?:(?!\2)[.,](\d*))?$/;

/**
 * Turns an amount as people type it (`12,50`, `$1,299`, `1 299,00 €`) into plain digits with a decimal point.
 * `decimals` is the currency's, which tells whether three digits after a mark can be a fraction.
 */
export function readTypedAmount(field: string, typed: string, decimals: number): string {
  const shown = String(typed ?? '').trim();
  const text = shown.replace(DECORATION, '').replace(/\s/g, ' ').replaceAll('’', "'");
  if (shown === '') throw new InvalidValue(field, 'Enter an amount.');
  if (/^[-−]/.test(text)) throw new InvalidValue(field, `${shown} is negative. Enter 0 or more.`);

  const grouped = GROUPED.exec(text);
  const ungrouped = /\d/.test(text) ? UNGROUPED.exec(text) : null;
  const asGrouped = grouped && `${grouped[1]?.replace(/\D/g, '')}.${grouped[3] || 0}`;
  const asFraction = ungrouped && `${ungrouped[1] || 0}.${ungrouped[2] || 0}`;
  if (asGrouped && asFraction) {
    const isComma = text.includes(',');
    if (decimals === 0 || (decimals < 3 && isComma)) return asGrouped;
    if (decimals === 3 && !isComma) return asFraction;
    throw new InvalidValue(field, `"${shown}" can be read in two ways. Leave out any thousands separator.`);
  }
  const amount = asGrouped ?? asFraction;
  if (!amount) throw new InvalidValue(field, `"${shown.slice(0, 40)}" is not an amount. Write it like 12.50.`);
  return amount;
}
