import type { Quote } from '../pricing/quote.ts';
import { deepFreeze } from '../shared/freeze.ts';

// A line's note may name the buyer. So an order keeps its notes with the buyer's details, which erasing deletes,
// and not in its terms, which never change.

/** By the line's place on the order. */
export type LineNotes = Readonly<Record<number, string>>;

export function notesOf({ lines }: Quote): LineNotes | undefined {
  const notes = lines.flatMap(({ note }, line) => (note ? [[line, note] as const] : []));
  return notes.length > 0 ? Object.fromEntries(notes) : undefined;
}

export function withoutNotes(quote: Quote): Quote {
  return notesOf(quote) ? { ...quote, lines: quote.lines.map(({ note, ...line }) => line) } : quote;
}

/** Pages read an order's quote many times, so each one with its notes is made once. */
const noted = new WeakMap<LineNotes, Quote>();

export function withNotes(quote: Quote, notes: LineNotes | undefined): Quote {
  if (!notes) return quote;
  const lines = (): Quote['lines'] => quote.lines.map((line, i) => (notes[i] ? { ...line, note: notes[i] } : line));
  if (!noted.has(notes)) noted.set(notes, deepFreeze({ ...quote, lines: lines() }));
  return noted.get(notes)!;
}
