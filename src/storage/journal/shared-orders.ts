import type { OrderEffects } from '../../domain/merging/order-effects.ts';
import type { OrderFact } from '../../domain/orders/order-facts.ts';
import { factsIn, orderIn, orderRow, storedFacts, termsIn, type OrderRow } from '../repositories/order-row.ts';
import type { StateRow } from '../repositories/state-mapper.ts';
import { startingWith } from '../row-store.ts';
import { withStamps } from '../stamp-order.ts';
import type { SharedOrder } from './facts.ts';
import type { Transaction } from './transaction.ts';

export const NO_EFFECTS: OrderEffects = { movements: [], lines: [] };

/** The row with a stamp on every fact. Those from before sharing keep their order. */
export function stampedRow(row: OrderRow): OrderRow {
  if (row.facts?.every(({ stamp }) => stamp)) return row;
  const { progress, ...rest } = row;
  return { ...rest, terms: termsIn(row), ...storedFacts(withStamps(factsIn(row))) };
}

/** An order is its own device's alone until its first charge has an answer that the shop keeps. */
export function isStillLocal(row: OrderRow): boolean {
  if (!row.shared?.isLocal) return false;
  const codes = new Set(row.facts!.map(({ code }) => code));
  if (codes.has('invoiced') || codes.has('cancelled')) return false;
  return !codes.has('payment-answered') || !orderIn(row).isAwaitingPayment;
}

function factOf(row: OrderRow, gateway: readonly StateRow[]): SharedOrder {
  const { id, number, terms, facts, personal, shared } = stampedRow(row);
  const { customerId } = terms;
  const effects = shared?.effects ?? NO_EFFECTS;
  return { kind: 'order', id, number, customerId, terms, facts: facts!, effects, gateway, personal };
}

export async function orderFacts(transaction: Transaction, rows: readonly OrderRow[]): Promise<SharedOrder[]> {
  const keys = rows.map((row) => gatewayKeysIn(factsIn(row)));
  const answers = await transaction.find<StateRow>('gateway', keys.flat());
  return rows.map((row, at) =>
    factOf(
      row,
      keys[at]!.flatMap((key) => answers.get(key) ?? []),
    ),
  );
}

function gatewayKeysIn(facts: readonly OrderFact[]): string[] {
  const [first] = facts.filter((fact) => fact.code === 'placed' || fact.code === 'carried-over');
  const opening = first?.code === 'carried-over' ? first.progress : { payments: first?.payments ?? [], refunds: [] };
  const charges = opening.payments.filter(({ simulated }) => simulated).map(({ key }) => key);
  const refunds = [...opening.refunds, ...facts.flatMap((fact) => (fact.code === 'refund-started' ? fact.refund : []))];
  const parts = refunds.flatMap((refund) => refund.parts).filter(({ paymentKey = '' }) => charges.includes(paymentKey));
  return [...charges.flatMap((key) => [key, `${key}/reversal`]), ...parts.map(({ key }) => key)];
}

const ordersOf = ({ rows }: Transaction, customerId: string): Promise<OrderRow[]> =>
  rows.lookUp('orders', startingWith(`customer:${customerId}:`));

/** Any words on an erased customer's orders were written since. Once marked so, no merge erases them again. */
export async function keepWordsAfterErasure(transaction: Transaction, customerId: string): Promise<void> {
  const withWords = (await ordersOf(transaction, customerId)).map(stampedRow).filter(({ personal }) => personal);
  const marked = withWords.map((row) => {
    const facts = factsIn(row).map((fact) => (fact.personal ? { ...fact, isAfterErasure: true } : fact));
    return { ...row, ...storedFacts(facts) };
  });
  await transaction.put('orders', marked);
}

export async function eraseOrdersOf(transaction: Transaction, customerId: string): Promise<void> {
  const erased = (await ordersOf(transaction, customerId)).map((row) => {
    const order = orderIn(row);
    order.eraseBuyer();
    return orderRow(order, row.number, row.shared);
  });
  await transaction.put('orders', erased);
}
