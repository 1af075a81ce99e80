import { InvalidValue } from '../shared/errors.ts';

// ISO 4217's exceptions to two decimals. `Intl` is not asked: its answers differ between browsers, and stored
// amounts must mean the same in all of them.
const NO_DECIMALS = 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF';
const THREE_DECIMALS = 'BHD IQD JOD KWD LYD OMR TND';

/** ISO 4217's newest codes, which a browser may be too old to list. */
const NEWEST = ['SLE', 'VED', 'XCG', 'ZWG'];

/** The currencies that a shop can choose from. */
export const currencyCodes = (): string[] => [...new Set([...Intl.supportedValuesOf('currency'), ...NEWEST])].sort();

/** What all amounts in one currency have in common. There is one object for each code, shared by all of them. */
export class Currency {
  static readonly #known = new Map<string, Currency>();
  readonly #formats = new Map<string | undefined, Intl.NumberFormat>();
  readonly decimals: number;

  private constructor(readonly code: string) {
    this.decimals = NO_DECIMALS.includes(code) ? 0 : THREE_DECIMALS.includes(code) ? 3 : 2;
  }

  static of(code: string): Currency {
    const known = Currency.#known.get(code);
    if (known) return known;
    if (!/^[A-Z]{3}$/.test(code)) {
      throw new InvalidValue('currency', `"${code}" is not a currency code. Use three capitals, like USD.`);
    }
    const currency = new Currency(code);
    Currency.#known.set(code, currency);
    return currency;
  }

  /** `amount` stays text all the way: `Intl` formats a decimal string without making a float of it. */
  format(amount: string, locale?: string): string {
    const format =
      this.#formats.get(locale) ??
      new Intl.NumberFormat(locale, {
        style: 'currency',
        currency: this.code,
        minimumFractionDigits: this.decimals,
        maximumFractionDigits: this.decimals,
      });
    this.#formats.set(locale, format);
    return format.format(amount as `${number}`);
  }
}
