import type { Decimal } from 'decimal.js';
import { decimalOf } from '../money/decimal.ts';

/** The size of a parcel, in centimetres. */
export class Dimensions {
  readonly length: Decimal;
  readonly width: Decimal;
  readonly height: Decimal;

  constructor(length: string, width: string, height: string) {
    this.length = decimalOf('lengthCm', length);
    this.width = decimalOf('widthCm', width);
    this.height = decimalOf('heightCm', height);
    Object.freeze(this);
  }

  get volume(): Decimal {
    return this.length.times(this.width).times(this.height);
  }

  toString(): string {
    return `${this.length} × ${this.width} × ${this.height} cm`;
  }
}
