import { ERASED } from '../customers/cause.ts';
import type { Quote } from '../pricing/quote.ts';
import { deepFreeze } from '../shared/freeze.ts';

// A line's note, or the reason for a tax exemption, may name the buyer. So an order keeps these with the buyer's
// details, which erasing deletes, and not in its terms, which never change.

/** Notes are by their line's place on the order. */
export type LineNotes = Readonly<Record<number, string> & { exemption?: string }>;

export function notesOf({ lines, exemption }: Quote): LineNotes | undefined {
  const notes = lines.flatMap(({ note }, line) => (note ? [[line, note] as const] : []));
  if (exemption) return { ...Object.fromEntries(notes), exemption };
  return notes.length > 0 ? Object.fromEntries(notes) : undefined;
}

export function withoutNotes(quote: Quote): Quote {
  if (!notesOf(quote)) return quote;
  // That the sale was exempt explains its tax, so that much outlasts the reason.
  return {
    ...quote,
    lines: quote.lines.map(({ note, ...line }) => line),
    ...(quote.exemption && { exemption: ERASED }),
  };
}

/** Pages read an order's quote many times, so each one with its notes is made once. */
const noted = new WeakMap<LineNotes, Quote>();

export function withNotes(quote: Quote, notes: LineNotes | undefined): Quote {
  if (!notes) return quote;
  const lines = (): Quote['lines'] => quote.lines.map((line, i) => (notes[i] ? { ...line, note: notes[i] } : line));
  const { exemption } = notes;
  if (!noted.has(notes)) noted.set(notes, deepFreeze({ ...quote, lines: lines(), ...(exemption && { exemption }) }));
  return noted.get(notes)!;
}
