import type { OrderEffects } from '../../domain/merging/order-effects.ts';
import { notesOf, withoutNames, withoutNotes } from '../../domain/orders/line-notes.ts';
import { withoutPersonal, type OrderFact, type PlainProgress } from '../../domain/orders/order-facts.ts';
import type { OrderEvent } from '../../domain/orders/order-state.ts';
import type { OrderTerms } from '../../domain/orders/order-terms.ts';
import { Order } from '../../domain/orders/order.ts';
import { toPlain, withMoney } from '../json.ts';
import type { WholeRow } from '../personal-apart.ts';
import { lookupsOf } from './order-lookups.ts';

/** Its amounts are JSON, and not yet `Money`. */
export interface OrderRow extends WholeRow {
  /** Orders are listed by day and then by this, so a clock that jumps within a day cannot shuffle them. */
  readonly number: number;
  readonly terms: OrderTerms;
  /** Only ever added to. */
  readonly facts?: readonly OrderFact[];
  /** The personal part of each fact, by the fact's id. Erasing the buyer deletes it. */
  readonly personal?: Readonly<Record<string, object>>;
  /** What a row from before version 3 has in place of facts. */
  readonly progress?: PlainProgress;
  /** Only the journal of a shared shop reads and writes this. */
  readonly shared?: {
    readonly effects: OrderEffects;
    /** The effects that still count in the ledgers, when a merge has set some facts aside. */
    readonly standing?: OrderEffects;
    /** It is being charged, and no other device has heard of it. */
    readonly isLocal?: boolean;
  };
}

export const orderIn = (row: OrderRow): Order => new Order(withMoney(termsIn(row)), withMoney(factsIn(row)));

export function orderRow(order: Order, number: number, shared?: OrderRow['shared']): OrderRow {
  const record = toPlain({ terms: order.terms, ...storedFacts(order.facts) }) as Pick<OrderRow, 'terms'>;
  return { id: order.id, number, ...record, ...(shared && { shared }), ...lookupsOf(order, number) };
}

/** A sale to nobody in particular has only empty personal parts, and gets no row for them. */
export function storedFacts(whole: readonly OrderFact[]): Pick<OrderRow, 'facts' | 'personal'> {
  const facts = whole.map(withoutPersonal);
  const parts = whole.flatMap(({ id, personal }, at) =>
    facts[at]!.personal || isEmpty(personal) ? [] : [[id, personal]],
  );
  return { facts, personal: parts.length > 0 ? Object.fromEntries(parts) : undefined };
}

const isEmpty = (value: unknown): boolean =>
  typeof value === 'object' && value !== null ? Object.values(value).every(isEmpty) : value === undefined;

export const termsIn = ({ terms, progress }: OrderRow): OrderTerms => (progress ? withoutNotes(terms) : terms);

/** Each fact with its personal part. */
export function factsIn(row: OrderRow): OrderFact[] {
  if (row.progress) return [carriedOver(row, row.progress)];
  return row.facts!.map((fact) => ({ ...fact, personal: row.personal?.[fact.id] ?? fact.personal }) as OrderFact);
}

/** An older row is read as one fact, with whatever could name the buyer set apart. Its sentences stay as written. */
function carriedOver({ id, terms }: OrderRow, whole: PlainProgress): OrderFact {
  const { buyer, address, invoice, shipment, refunds, history } = whole;
  const withoutTracking = (event: OrderEvent): OrderEvent =>
    event.type === 'fulfilled' && shipment?.trackingNumber ? { ...event, text: 'Shipped' } : event;
  const progress = {
    ...whole,
    buyer: {},
    address: undefined,
    invoice: invoice && { ...invoice, buyer: [], notes: [] },
    shipment: shipment && { ...shipment, trackingNumber: undefined },
    refunds: refunds.map((refund) => ({ ...refund, reason: undefined, lines: withoutNames(refund.lines, terms) })),
    history: history.filter((event) => event.type !== 'note').map(withoutTracking),
  };
  const personal = { buyer, address, invoice, shipment, refunds, history, lineNotes: notesOf(terms) };
  return { code: 'carried-over', id, at: terms.placedAt, progress, personal };
}
