import type { MeasureUnit } from './product-data.ts';

export const UNIT_NAMES: Readonly<Record<MeasureUnit, string>> = {
  kg: 'kilogram',
  lb: 'pound',
  l: 'litre',
  m: 'metre',
  h: 'hour',
};

/** `12`, or `4.745 kg` for goods by measure. */
export function stockInWords(quantity: number, unit?: string): string {
  const figure = quantity.toLocaleString(undefined, { maximumFractionDigits: 3 });
  return unit ? `${figure} ${unit}` : figure;
}
