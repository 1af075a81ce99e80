import type { Ledgers } from '../customers/customer.ts';
import type { PointsEntry } from '../customers/loyalty-points.ts';
import { stockHeldBy } from '../orders/holds.ts';
import type { Order } from '../orders/order.ts';
import { trialOf } from '../pricing/pricing.ts';
import { combineDemands } from '../stock/inventory.ts';
import type { StockMovement } from '../stock/stock-movement.ts';
import { isOverRefunded, unitsRestocked } from './order-conflicts.ts';
import { commitOf, type Stamp } from './stamp.ts';

/** One entry in a customer's points, credit or orders, as plain JSON. */
export interface LedgerLine {
  readonly stamp: Stamp;
  readonly customerId: string;
  readonly list: keyof Ledgers;
  readonly value: unknown;
}

/** The ledger lines that an order's commits wrote, in the order of their stamps. They travel with the order. */
export interface OrderEffects {
  readonly movements: readonly StockMovement[];
  readonly lines: readonly LedgerLine[];
}

/** Those that belong in the ledgers: none of a commit that is set aside, and no more returned than was sold or earned. */
export function effectsThatStand(order: Order, { movements, lines }: OrderEffects): OrderEffects {
  const commits = new Set(order.facts.flatMap(({ code, stamp }) => (code === 'set-aside' ? [] : commitOf(stamp!))));
  const stands = ({ stamp }: { stamp?: Stamp }): boolean => commits.has(commitOf(stamp!));
  const standing = { movements: movements.filter(stands), lines: lines.filter(stands) };
  if (!isOverRefunded(order)) return standing;
  return { movements: restockedOnce(order, standing.movements), lines: pointsMovedOnce(order, standing.lines) };
}

function restockedOnce(order: Order, movements: readonly StockMovement[]): StockMovement[] {
  const restocked = unitsRestocked(order);
  return movements.flatMap((movement) => {
    const fact = order.facts.find(
      (one) => one.code === 'refunded' && commitOf(one.stamp!) === commitOf(movement.stamp!),
    );
    if (movement.kind !== 'returned' || fact?.code !== 'refunded') return movement;
    const demands = combineDemands(stockHeldBy(order, restocked.get(fact.refundId) ?? []));
    const quantity = demands.find(({ sku }) => sku === movement.sku)?.quantity ?? 0;
    return quantity > 0 ? { ...movement, quantity } : [];
  });
}

function pointsMovedOnce({ quote, progress }: Order, lines: readonly LedgerLine[]): LedgerLine[] {
  const left = { returned: quote.redeemed.points, refunded: progress.pointsEarned };
  return lines.flatMap((line) => {
    const entry = line.value as PointsEntry;
    if (line.list !== 'points' || (entry.code !== 'returned' && entry.code !== 'refunded')) return line;
    const points = Math.min(Math.abs(entry.change), left[entry.code]);
    left[entry.code] -= points;
    const figures = entry.code === 'returned' ? { change: points } : { change: -points, earned: -points };
    return points > 0 ? { ...line, value: { ...entry, ...figures } } : [];
  });
}

/** The code that an order has one use of. The order is the fact: a code's uses are the number of such orders. */
export const codeUsedBy = ({ quote, status }: Order): string | undefined =>
  status === 'cancelled' ? undefined : quote.offer?.code;

/** What an order has used of the offers that are limited per customer. */
export function claimsBy(order: Order): string[] {
  const code = codeUsedBy(order);
  const isUndone = order.status === 'cancelled' && !order.invoice;
  const trials = order.quote.lines.filter(({ trialDays }) => trialDays > 0 && !isUndone);
  return [...(code ? [`code:${code}`] : []), ...trials.map(({ sku, arrival }) => trialOf(sku, arrival))];
}
