import { plainDigits } from '../../../domain/money/typed-amount.ts';

/** Whether a key press is a character that no field is going to take. A barcode scanner's keys arrive like this. */
export function isLooseCharacter({ key, ctrlKey, metaKey, altKey, target }: KeyboardEvent): boolean {
  const isInField = target instanceof Element && target.closest('input, textarea, select, [contenteditable]');
  return key.length === 1 && key !== ' ' && !ctrlKey && !metaKey && !altKey && !isInField;
}

/** Barcodes have at least eight digits. */
export const looksLikeBarcode = (text: string): boolean => /^\d{8,}$/.test(plainDigits(text).trim());
