import { ERASED } from '../customers/cause.ts';
import type { Quote } from '../pricing/quote.ts';
import { deepFreeze } from '../shared/freeze.ts';
import { lineOf, type OnLine } from './order-line.ts';
import type { OrderTerms } from './order-terms.ts';

// A line's note, a custom amount's name and the reason for a tax exemption are typed, and may name the buyer. So an
// order keeps them with the buyer's details, which erasing deletes, and not in its terms, which never change.

/** Notes and names are by their line's place on the order. */
export interface LineNotes {
  readonly notes?: Readonly<Record<number, string>>;
  readonly names?: Readonly<Record<number, string>>;
  readonly exemption?: string;
}

/** What a custom amount is called when no name was typed, in an order's terms, and once its buyer is erased. */
export const CUSTOM_AMOUNT = 'Custom amount';

/** An item to deliver, or a line of a refund. */
type Named = OnLine & { readonly sku: string; readonly name: string };

export function isCustomAmount({ customSkus }: OrderTerms, sku: string): boolean {
  return customSkus?.includes(sku) ?? /^CUSTOM-\d+$/.test(sku);
}

export function notesOf(terms: OrderTerms): LineNotes | undefined {
  const { lines, exemption } = terms.quote;
  const notes = lines.flatMap(({ note }, line) => (note ? [[line, note] as const] : []));
  const names = lines.flatMap(({ sku, name }, line) => (isCustomAmount(terms, sku) ? [[line, name] as const] : []));
  if (notes.length + names.length === 0 && !exemption) return undefined;
  return { notes: Object.fromEntries(notes), names: Object.fromEntries(names), exemption };
}

export function withoutNotes(terms: OrderTerms): OrderTerms {
  if (!notesOf(terms)) return terms;
  const { quote, items } = terms;
  const lines = withoutNames(quote.lines, terms).map(({ note, ...line }) => line);
  // That the sale was exempt explains its tax, so that much outlasts the reason.
  const exemption = quote.exemption && { exemption: ERASED };
  return { ...terms, quote: { ...quote, lines, ...exemption }, items: withoutNames(items, terms) };
}

export function withoutNames<One extends Named>(entries: readonly One[], terms: OrderTerms): One[] {
  return entries.map((entry) => (isCustomAmount(terms, entry.sku) ? { ...entry, name: CUSTOM_AMOUNT } : entry));
}

export function withNames<One extends Named>(entries: readonly One[], quote: Quote, { names }: LineNotes = {}): One[] {
  return entries.map((entry) => ({ ...entry, name: names?.[lineOf(quote, entry)] ?? entry.name }));
}

/** Pages read an order's quote many times, so each one with its notes is made once. */
const noted = new WeakMap<LineNotes, Quote>();

export function withNotes(quote: Quote, typed: LineNotes | undefined): Quote {
  if (!typed) return quote;
  if (!noted.has(typed)) {
    const { notes = {}, names = {}, exemption } = typed;
    const lines = quote.lines.map((line, at) => ({
      ...line,
      name: names[at] ?? line.name,
      ...(notes[at] && { note: notes[at] }),
    }));
    noted.set(typed, deepFreeze({ ...quote, lines, ...(exemption && { exemption }) }));
  }
  return noted.get(typed)!;
}
