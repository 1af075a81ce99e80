import { requiredText } from '../shared/checks.ts';

export const LONGEST_SKU = 64;

/** A SKU is trimmed, upper-cased, not empty, and short enough to print. */
export function skuOf(text: string): string {
  return requiredText('sku', typeof text === 'string' ? text.toUpperCase() : text, LONGEST_SKU, 'SKU');
}
