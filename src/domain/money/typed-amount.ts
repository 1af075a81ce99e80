import { InvalidValue } from '../shared/errors.ts';

// Every number that a person types is read here: amounts, counts, measures and percentages.

const SIGN_OR_CODE = String.raw`(?:[A-Z]{0,3}\p{Sc}|[A-Za-z]{3}|(?:kr|Fr|Rp|Rs)\.?|zł|Kč|Ft|RM?|[円元원])`;
const DECORATION = new RegExp(`^${SIGN_OR_CODE}\\s*|\\s*${SIGN_OR_CODE}$`, 'gu');
const UNGROUPED = /^(\d*)(?:[.,](\d*))?$/;
const GROUPED = /^([1-9]\d{0,2}([.,' ])(?:\d{2,3}\2)*\d{3})(?:(?!\2)[.,](\d*))?$/;

/** What Arabic, Chinese and Japanese keyboards give for a point, a comma and a minus. */
const MARKS: Readonly<Record<string, string>> = { '٫': '.', '。': '.', '、': ',', '٬': "'", '’': "'", '−': '-' };

/** Whose way of writing numbers applies. Without a `locale` it is the reader's own, as when amounts are shown. */
export interface Writing {
  readonly locale?: string;
  readonly currency?: string;
}

/** Turns the digits and marks of any keyboard into ASCII ones: `１２．５` and `١٢٫٥` both give `12.5`. */
export function plainDigits(typed: string): string {
  return typed.replace(/[^ -~]/gu, (character) => {
    if (/\p{Nd}/u.test(character)) return String(valueOfDigit(character));
    if (/\p{Cf}/u.test(character)) return ''; // Invisible marks of direction, which come with pasted text.
    return MARKS[character] ?? (/[\s\uff01-\uffe6]/.test(character) ? character.normalize('NFKC') : character);
  });
}

/**
 * Turns an amount as people type it (`12,50`, `$1,299`, `1 299,00 €`) into plain digits with a decimal point.
 * `decimals` is the currency's, which tells whether three digits after a mark can be a fraction.
 */
export function readTypedAmount(field: string, typed: string, decimals: number, writing: Writing = {}): string {
  const shown = String(typed ?? '').trim();
  const text = plainDigits(shown).replace(DECORATION, '');
  if (shown === '') throw new InvalidValue(field, 'Enter an amount.');
  if (text.startsWith('-')) throw new InvalidValue(field, `${shown} is negative. Enter 0 or more.`);

  const { asThousands, asFraction } = readingsOf(text);
  if (asThousands && asFraction) {
    const mark = text.includes(',') ? ',' : '.';
    if (decimals < 3 && marksThousands(mark, decimals, writing)) return asThousands;
    // The shop fills its own forms in with a point, so wherever three decimals fit, a point must mean them.
    if (decimals >= 3 && (mark === '.' || mark === decimalMarkOf(writing.locale))) return asFraction;
    throw new InvalidValue(field, `"${shown}" can be read in two ways. Leave out any thousands separator.`);
  }
  const amount = asThousands ?? asFraction;
  if (!amount) throw new InvalidValue(field, `"${shown.slice(0, 40)}" is not an amount. Write it like 12.50.`);
  return amount;
}

/** `2000`, `2,000` and `2.000` are all two thousand, as a count has no fraction. Anything else is `NaN`. */
export function readTypedCount(typed: string): number {
  const [, sign = '', text = ''] = /^(-?)(.*)$/.exec(plainDigits(typed).trim()) ?? [];
  const { asThousands, asFraction } = readingsOf(text);
  const [whole, fraction] = (asThousands ?? asFraction ?? '').split('.');
  return fraction === '0' ? Number(sign + whole) : NaN;
}

/** Takes `8.25`, `8,25` or `8.25%`. A mark can separate thousands only where `max` leaves room for them. */
export function readTypedPercentage(field: string, typed: string, max: number): string {
  const text = plainDigits(typed).replace(/[%٪]\s*$/, '');
  return max < 1000 ? text.replace(',', '.') : readTypedAmount(field, text, 3);
}

/** `1,299` has two readings, `1,299.50` and `12,50` have one each, and `ten` has none. */
function readingsOf(text: string): { asThousands?: string; asFraction?: string } {
  const grouped = GROUPED.exec(text);
  const ungrouped = /\d/.test(text) ? UNGROUPED.exec(text) : null;
  return {
    asThousands: grouped ? `${grouped[1]?.replace(/\D/g, '')}.${grouped[3] || 0}` : undefined,
    asFraction: ungrouped ? `${ungrouped[1] || 0}.${ungrouped[2] || 0}` : undefined,
  };
}

/** A mark separates thousands, unless both the reader's language and the currency's country use it for decimals. */
function marksThousands(mark: string, decimals: number, { locale, currency }: Writing): boolean {
  if (decimals === 0 || mark !== decimalMarkOf(locale)) return true;
  // A currency's code starts with its country's, but for the euro and the X codes, which many countries share.
  if (!currency || /^(EU|X)/.test(currency)) return false;
  return mark !== decimalMarkOf(new Intl.Locale('und', { region: currency.slice(0, 2) }).maximize().baseName);
}

const decimalMarkOf = (locale?: string): string => (plainDigits((0.5).toLocaleString(locale)) === '0,5' ? ',' : '.');

/** Unicode keeps each script's digits together, from 0 to 9. */
function valueOfDigit(digit: string): number {
  const code = digit.codePointAt(0) ?? 0;
  let first = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first -= 1;
  return (code - first) % 10;
}
