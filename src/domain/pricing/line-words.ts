import type { QuoteLine } from './quote.ts';

// Screens, receipts and files all describe a line with these, so that they agree.

/** `2`, or `0.255 kg` on a measured line. */
export function quantityInWords({ quantity, measure }: Pick<QuoteLine, 'quantity' | 'measure'>): string {
  if (!measure) return String(quantity);
  return `${Number(measure.amount).toLocaleString(undefined, { useGrouping: false })} ${measure.unit}`;
}

/** `€3.60`, or `€28.90/kg` on a measured line. */
export function unitPriceInWords({ unitPrice, measure }: Pick<QuoteLine, 'unitPrice' | 'measure'>): string {
  return measure ? `${unitPrice}/${measure.unit}` : unitPrice.toString();
}

/** What goes under a line's name: each choice, and then the note. */
export function detailsOf({ modifiers = [], note }: Pick<QuoteLine, 'modifiers' | 'note'>): string[] {
  const choices = modifiers.map(({ name, price }) => (price.isZero ? name : `${name} (+${price})`));
  return note ? [...choices, `“${note}”`] : choices;
}

/** `Latte (Oat, Syrup)` or `Coffee beans (0.255 kg)`. It tells apart lines of one product where there is room for one name. */
export function nameWithChoices(line: Pick<QuoteLine, 'name' | 'quantity' | 'modifiers' | 'measure'>): string {
  const chosen = [...(line.measure ? [quantityInWords(line)] : []), ...(line.modifiers ?? []).map(({ name }) => name)];
  return chosen.length > 0 ? `${line.name} (${chosen.join(', ')})` : line.name;
}
