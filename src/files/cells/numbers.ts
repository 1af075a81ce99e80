import { Decimal } from 'decimal.js';

export type DecimalMark = '.' | ',';

/** A number as someone typed it, such as `$1,299.00` or `0,5 kg`. */
export interface TypedNumber {
  /** Digits and marks, with the sign. */
  readonly figure: string;
  /** The currency sign or unit beside it, if any. */
  readonly unit: string;
  /** The decimal mark that it proves. `1,800` proves none, and neither does `12`. */
  readonly mark: DecimalMark | undefined;
  readonly isAmbiguous: boolean;
}

const LONGEST = 60;
const UNIT = String.raw`[\p{L}\p{Sc}%"/]+\.?`;
const FIGURE = String.raw`[.,]?\d(?:[\d.,'’ ]*\d)?(?:e[+-]?\d{1,2})?`;
/** The `,-` at the end is how a round price is written in much of Europe. */
const TYPED = new RegExp(`^([+-]?) ?(${UNIT})? ?(-?)(${FIGURE})(?:[.,][-–]{0,2})? ?(${UNIT})?$`, 'iu');
const TWO_READINGS = /^-?[1-9]\d{0,2}[.,]\d{3}$/;
const WELL_FORMED = {
  '.': /^(?:\d*|[1-9]\d{0,2}(?:[, '’]\d{2,3})*[, '’]\d{3})(?:\.\d+)?(?:e[+-]?\d+)?$/i,
  ',': /^(?:\d*|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,\d+)?(?:e[+-]?\d+)?$/i,
};

export function parseNumber(text: string): TypedNumber | undefined {
  if (text.length > LONGEST) return undefined;
  // NFKC turns full-width digits and no-break spaces into plain ones. It would also turn ½ and ² into digits.
  if (/\p{No}/u.test(text)) return undefined;
  const match = TYPED.exec(text.normalize('NFKC').replace('−', '-'));
  if (!match) return undefined;
  const [, sign, before = '', innerSign, digits = '', after = ''] = match;
  // A number with an exponent has no thousands mark, so the mark in `2.500E+01` is the decimal one.
  const fits = (mark: DecimalMark, other: DecimalMark): boolean =>
    WELL_FORMED[mark].test(digits) && !(/e/i.test(digits) && digits.includes(other));
  const [fitsPoint, fitsComma] = [fits('.', ','), fits(',', '.')];
  if (!fitsPoint && !fitsComma) return undefined;
  if (before && after && !/\p{Sc}/u.test(before + after)) return undefined;
  return {
    figure: (sign === '-' || innerSign ? '-' : '') + digits,
    unit: before && after ? `${before} ${after}` : before || after,
    mark: fitsPoint === fitsComma ? undefined : fitsPoint ? '.' : ',',
    isAmbiguous: fitsPoint && fitsComma && /[.,]/.test(digits),
  };
}

/** The figure as a plain decimal string, given which mark is the decimal one. */
export function toDecimal(figure: string, mark: DecimalMark): string {
  const bare = figure.replace(mark === '.' ? /[, '’]/g : /[. '’]/g, '').replace(',', '.');
  return new Decimal(bare).toFixed();
}

/** Whether a plain decimal such as `1.125` could be taken for a whole number with a thousands mark. */
export function hasTwoReadings(decimal: string): boolean {
  return TWO_READINGS.test(decimal);
}

/** Adds a zero to `1.125`, so that a file written here never raises a question when it comes back. */
export function unmistakable(decimal: string | undefined): { amount: string } | undefined {
  if (decimal === undefined) return undefined;
  return { amount: hasTwoReadings(decimal) ? `${decimal}0` : decimal };
}
