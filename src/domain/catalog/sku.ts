import { requiredText } from '../shared/checks.ts';

/** A SKU is trimmed, upper-cased, not empty, and short enough to print. */
export function skuOf(text: string): string {
  return requiredText('sku', typeof text === 'string' ? text.toUpperCase() : text, 64, 'SKU');
}
