import { unitsRestocked } from '../../../domain/merging/order-conflicts.ts';
import { stockHeldBy } from '../../../domain/orders/holds.ts';
import type { Order } from '../../../domain/orders/order.ts';
import { thousandthsIn } from '../../../domain/stock/quantity.ts';
import { afterMovement, NO_STOCK, type StockBalance } from '../../../domain/stock/stock-movement.ts';
import type { Books } from '../../ports/store.ts';
import { Sums } from './sums.ts';

export async function stockProblems(books: Books, orders: readonly Order[]): Promise<string[]> {
  const derived = new Map<string, StockBalance>();
  const [inLedger, onOrders] = [new Sums(), new Sums()];
  for (const movement of await books.stock.movements()) {
    const { sku, kind, quantity } = movement;
    derived.set(sku, afterMovement(derived.get(sku) ?? NO_STOCK, movement));
    if (kind === 'sold' || kind === 'returned') inLedger.add(`${sku} ${kind}`, thousandthsIn(quantity));
  }
  for (const [sku, { reserved }] of derived) inLedger.add(`${sku} reserved`, thousandthsIn(reserved));
  for (const order of orders) {
    const kind = order.invoice ? 'sold' : order.status === 'pending' ? 'reserved' : undefined;
    if (kind)
      for (const { sku, quantity } of stockHeldBy(order)) onOrders.add(`${sku} ${kind}`, thousandthsIn(quantity));
    const returned = [...unitsRestocked(order).values()].flat();
    for (const { sku, quantity } of stockHeldBy(order, returned))
      onOrders.add(`${sku} returned`, thousandthsIn(quantity));
  }

  const kept = await books.stock.balances();
  const differs = (sku: string): boolean => {
    const [one, other] = [kept.get(sku) ?? NO_STOCK, derived.get(sku) ?? NO_STOCK];
    return one.onHand !== other.onHand || one.reserved !== other.reserved;
  };
  return [
    ...[...new Set([...kept.keys(), ...derived.keys()])]
      .filter(differs)
      .map((sku) => `The stock of ${sku} is not the sum of its movements.`),
    ...inLedger
      .keysThatDifferFrom(onOrders)
      .map((key) => `The units of ${key} differ between the stock ledger and the orders.`),
  ];
}
