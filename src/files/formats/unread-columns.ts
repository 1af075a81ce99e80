import type { Sheet } from '../cells/sheet.ts';
import { keyOf, YES_OR_NO } from '../cells/words.ts';

const CURRENCY = /^(?:currency|currencycode|wahrung|devise|moneda|moeda|valuta|waluta|валюта)$/;
/** Words in a header which suggest that the price or the count beside it is not the whole story. */
const CHANGES_MEANING = new RegExp(
  [
    ...['discount', 'rabatt', 'remise', 'descuento', 'desconto', 'sconto', 'korting', 'скидк', 'surcharge', 'aufpreis'],
    ...['onsale', 'saleprice', 'promo', 'deposit', 'pfand', 'consigne', '^modif(?!ied|ier(?:type|char|mand|desc))'],
    ...['^(?:pack|packsize|packof|case|casesize|caseqty|vpe|gebinde|moq|soldby.*)$', '(?:units|qty|pieces|price)per'],
    ...['^min(?:imum)?(?:order|qty|quantity)', 'mindestabnahme', '^(?:reserved|committed|allocated)'],
    ...['^(?:tax|vat|gst|mwst|tva|iva)(?:included|exempt|able)?$', '(?:in|ex)cl(?:udes|uding)?(?:tax|vat|gst)'],
    ...['^price(?:in|ex)cl?$', '^(?:preis|vk)?brutto(?:preis)?$', '^prixttc$'],
  ].join('|'),
);
const MOST_NAMED = 6;

/** Looks at the columns that a format did not read. It notes their currencies, and names those that matter. */
export function reviewUnreadColumns(sheet: Sheet): string[] {
  const unread = sheet.unreadColumns();
  for (const column of unread) if (CURRENCY.test(keyOf(column.header))) sheet.noteCurrenciesIn(column);

  const saysSomething = (text: string): boolean => !/^[0.,%]*$/.test(text) && YES_OR_NO.meaningOf(text) !== false;
  const names = unread
    .filter((column) => CHANGES_MEANING.test(keyOf(column.header)))
    .filter(
      (column) => /^(?:tax|vat)/i.test(column.header) || sheet.rows.some((row) => saysSomething(column.text(row))),
    )
    .map(({ header }) => `“${header.slice(0, 40)}”`);
  if (names.length === 0) return [];
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  const listed = names.slice(0, MOST_NAMED).join(', ') + more;
  return [`Not imported, though it may change what a price or a count means: ${listed}. Check those products.`];
}
