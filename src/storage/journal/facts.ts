import type { EditedRecord } from '../../domain/merging/edited-record.ts';
import type { LedgerLine, OrderEffects } from '../../domain/merging/order-effects.ts';
import type { Stamp } from '../../domain/merging/stamp.ts';
import type { RemovedProduct } from '../../app/ports/product-repository.ts';
import type { OrderFact } from '../../domain/orders/order-facts.ts';
import type { StockMovement } from '../../domain/stock/stock-movement.ts';
import type { OrderRow } from '../repositories/order-row.ts';
import type { StateRow } from '../repositories/state-mapper.ts';

// What entries and snapshots hold, as plain JSON. Each fact says all that its device knew about one thing, so it can be
// applied without waiting for any other. Whatever could say who a customer is stands under `personal`.

/** Raise it when an older release would misread a fact. That release then keeps the entry until it is updated. */
export const FORMAT = 1;

export interface SharedOrder {
  readonly kind: 'order';
  readonly id: string;
  readonly number: number;
  readonly customerId?: string;
  readonly terms: OrderRow['terms'];
  readonly facts: readonly OrderFact[];
  readonly effects: OrderEffects;
  /** What the simulated gateway answered about it. */
  readonly gateway: readonly StateRow[];
  readonly personal?: OrderRow['personal'];
}

/** Stock that was received or counted. An order's movements travel with the order. */
export interface SharedMovements {
  readonly kind: 'stock';
  readonly movements: readonly StockMovement[];
}

/** Points and credit that the seller gave or took. An order's travel with the order. */
export interface SharedLines {
  readonly kind: 'ledger';
  readonly customerId: string;
  readonly lines: readonly LedgerLine[];
  /** The seller's own words, by the stamp of their line and its list. */
  readonly personal?: Readonly<Record<string, string>>;
}

export interface SharedCustomer {
  readonly kind: 'customer';
  readonly customerId: string;
  /** Set once they are erased, to the id that they were then stored under. */
  readonly erasedAs?: string;
  readonly personal?: EditedRecord;
}

export interface SharedProduct {
  readonly kind: 'product';
  readonly sku: string;
  readonly record: EditedRecord;
  /** When the SKU was added, each with the removal that came before it. Two after one removal were made apart. */
  readonly additions?: Readonly<Record<Stamp, Stamp>>;
  readonly removed?: readonly RemovedProduct[];
}

export interface SharedRecord {
  readonly kind: 'record';
  readonly table: 'meta' | 'documents' | 'promotions' | 'subscriptions';
  readonly id: string;
  readonly record: EditedRecord;
}

export type Fact = SharedOrder | SharedMovements | SharedLines | SharedCustomer | SharedProduct | SharedRecord;

export const customerIn = (fact: Fact): string | undefined => ('customerId' in fact ? fact.customerId : undefined);

/** What is left of a fact about a customer who has been erased. */
export const withoutPersonal = (fact: Fact): Fact => ({ ...fact, personal: undefined }) as Fact;

export function ofKind<Kind extends Fact['kind']>(facts: readonly Fact[], kind: Kind): Extract<Fact, { kind: Kind }>[] {
  return facts.filter((fact): fact is Extract<Fact, { kind: Kind }> => fact.kind === kind);
}

export function inChunks<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}
