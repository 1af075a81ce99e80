import type { Quote } from '../pricing/quote.ts';
import type { Day, Instant } from '../shared/calendar.ts';
import { requiredText } from '../shared/checks.ts';
import { deepFreeze } from '../shared/freeze.ts';
import type { Moment } from '../shared/moment.ts';

export interface InvoiceFields {
  /** Invoices are numbered from 1, with no gap and no repeat. */
  readonly number: number;
  readonly issuedAt: Instant;
  /** The shop's day, which is the one that reports count it on. */
  readonly day: Day;
  /** Lines of text, the name first. */
  readonly seller: readonly string[];
  readonly buyer: readonly string[];
  readonly notes?: readonly { readonly day: Day; readonly text: string }[];
}

const documentNumber = (prefix: 'INV' | 'CN', number: number): string => `${prefix}-${String(number).padStart(6, '0')}`;

export const creditNoteReference = (number: number): string => documentNumber('CN', number);

/** The figures, names and prices of the day of sale, frozen. Adding a note makes a new invoice. */
export class Invoice implements InvoiceFields {
  readonly number: number;
  readonly issuedAt: Instant;
  readonly day: Day;
  readonly seller: readonly string[];
  readonly buyer: readonly string[];
  readonly notes: NonNullable<InvoiceFields['notes']>;

  constructor(
    fields: InvoiceFields,
    readonly quote: Quote,
  ) {
    this.number = fields.number;
    this.issuedAt = fields.issuedAt;
    this.day = fields.day;
    this.seller = [...fields.seller];
    this.buyer = [...fields.buyer];
    this.notes = [...(fields.notes ?? [])];
    Object.values(Object.freeze(this)).forEach(deepFreeze);
  }

  get reference(): string {
    return documentNumber('INV', this.number);
  }

  withNote(text: string, now: Pick<Moment, 'day'>): Invoice {
    const note = { day: now.day, text: requiredText('note', text, 2000) };
    return new Invoice({ ...this.toJSON(), notes: [...this.notes, note] }, this.quote);
  }

  /** The figures are left out: they are the order's quote. */
  toJSON(): InvoiceFields {
    const { number, issuedAt, day, seller, buyer, notes } = this;
    return { number, issuedAt, day, seller, buyer, notes };
  }
}
