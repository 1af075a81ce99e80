import type { Decimal } from 'decimal.js';
import type { MeasureUnit } from '../catalog/product-data.ts';
import { decimalOf } from '../money/decimal.ts';
import { plainDigits } from '../money/typed-amount.ts';
import { InvalidValue } from '../shared/errors.ts';

export interface MeasureJson {
  readonly amount: string;
  readonly unit: MeasureUnit;
}

const LARGEST = 100_000;
const KILOGRAMS_IN: Partial<Record<MeasureUnit, string>> = { kg: '1', lb: '0.45359237' };

/** How much was weighed, poured, cut or worked. It is above zero and has at most three decimals, as stock has. */
export class Measure {
  readonly amount: Decimal;

  /** Takes `0.255` or `0,255`. A scale shows three decimals, so no mark is read as a thousands separator. */
  constructor(
    typed: string,
    readonly unit: MeasureUnit,
  ) {
    const text = plainDigits(String(typed)).trim().replace(',', '.');
    const amount = /^(?=.*[1-9])\d{0,6}(\.\d{0,3})?$/.test(text) ? decimalOf('measure', text) : undefined;
    if (!amount || amount.gt(LARGEST)) {
      const range = `from 0.001 to ${LARGEST} ${unit}`;
      throw new InvalidValue('measure', `Enter an amount ${range}, with at most three decimals.`);
    }
    this.amount = amount;
    Object.freeze(this);
  }

  /** Absent unless it is a weight. */
  get kilograms(): Decimal | undefined {
    const factor = KILOGRAMS_IN[this.unit];
    return factor ? this.amount.times(factor) : undefined;
  }

  toJSON(): MeasureJson {
    return { amount: this.amount.toString(), unit: this.unit };
  }
}
