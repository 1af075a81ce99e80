const GTIN_LENGTH = 14;

/**
 * What two barcodes share when they are the same one. A product number (GTIN) is printed with 8, 12, 13 or 14 digits,
 * and scanners and spreadsheets add or drop its leading zeros, so each is compared in its longest form.
 */
export function barcodeKey(barcode: string): string {
  const text = barcode.normalize('NFKC').trim().toUpperCase();
  const digits = text.replace(/[\s-]/g, '');
  if (!/^\d{8,14}$/.test(digits)) return text;
  return (expandUpcE(digits) ?? digits).padStart(GTIN_LENGTH, '0');
}

/** An item that is sold in several wrappings has a barcode for each, separated by semicolons. */
export const barcodesIn = (field = ''): string[] =>
  field
    .split(';')
    .map((code) => code.trim())
    .filter(Boolean);

/** A small package carries a 12-digit number with a run of zeros left out. Its seventh digit says where they go. */
function expandUpcE(digits: string): string | undefined {
  if (!/^0\d{7}$/.test(digits)) return undefined;
  const expanded = digits
    .replace(/^(\d{3})(\d{3})([012])(\d)$/, '$1$3____$2$4')
    .replace(/^(\d{4})(\d{2})3(\d)$/, '$1_____$2$3')
    .replace(/^(\d{5})(\d)4(\d)$/, '$1_____$2$3')
    .replace(/^(\d{6})([5-9]\d)$/, '$1____$2')
    .replaceAll('_', '0');
  return hasRightCheckDigit(expanded) ? expanded : undefined;
}

function hasRightCheckDigit(gtin: string): boolean {
  const weighted = [...gtin].reverse().map((digit, at) => Number(digit) * (at % 2 ? 3 : 1));
  return weighted.reduce((sum, value) => sum + value) % 10 === 0;
}
