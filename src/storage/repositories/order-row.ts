import type { OrderEffects } from '../../domain/merging/order-effects.ts';
import { withoutPersonal, type OrderFact, type PlainProgress } from '../../domain/orders/order-facts.ts';
import type { OrderEvent } from '../../domain/orders/order-state.ts';
import { Order } from '../../domain/orders/order.ts';
import type { Instant } from '../../domain/shared/calendar.ts';
import { toPlain, withMoney } from '../json.ts';
import type { Row } from '../row-store.ts';
import { lookupsOf } from './order-lookups.ts';

export interface OrderRow extends Row {
  /** Orders are listed by day and then by this, so a clock that jumps within a day cannot shuffle them. */
  readonly number: number;
  readonly terms: { readonly placedAt: Instant };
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

export const orderIn = (row: OrderRow): Order => new Order(withMoney(row.terms), withMoney(factsIn(row)));

export function orderRow(order: Order, number: number, shared?: OrderRow['shared']): OrderRow {
  const record = toPlain({ terms: order.terms, ...storedFacts(order.facts) }) as Pick<OrderRow, 'terms'>;
  return { id: order.id, number, ...record, ...(shared && { shared }), lookups: lookupsOf(order, number) };
}

export function storedFacts(facts: readonly OrderFact[]): Pick<OrderRow, 'facts' | 'personal'> {
  const parts = facts.flatMap(({ id, personal }) => (personal ? [[id, personal] as const] : []));
  return { facts: facts.map(withoutPersonal), personal: parts.length > 0 ? Object.fromEntries(parts) : undefined };
}

/** Each fact with its personal part. Amounts are still JSON. */
export function factsIn(row: OrderRow): OrderFact[] {
  if (row.progress) return [carriedOver(row, row.progress)];
  return row.facts!.map((fact) => ({ ...fact, personal: row.personal?.[fact.id] }) as OrderFact);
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
    refunds: refunds.map((refund) => ({ ...refund, reason: undefined })),
    history: history.filter((event) => event.type !== 'note').map(withoutTracking),
  };
  const personal = { buyer, address, invoice, shipment, refunds, history };
  return { code: 'carried-over', id, at: terms.placedAt, progress, personal };
}
