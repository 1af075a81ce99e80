import { becauseOfOrder } from '../customers/cause.ts';
import type { Customer } from '../customers/customer.ts';
import { Exact } from '../money/decimal.ts';
import { Money } from '../money/money.ts';
import type { PaymentMethods } from '../payments/payment-methods.ts';
import { trialOf } from '../pricing/pricing.ts';
import type { Promotion } from '../pricing/promotion.ts';
import type { Moment } from '../shared/moment.ts';
import { scaleDemands, type Inventory, type StockDemand } from '../stock/inventory.ts';
import { lineOf } from './order-line.ts';
import type { Order } from './order.ts';
import { unitsRefunded, type Refund, type RefundLine } from './refund.ts';

/** The objects that an order has taken something from. */
export interface Holders {
  readonly inventory: Inventory;
  readonly customer: Customer | undefined;
  readonly promotion: Promotion | undefined;
  readonly methods: PaymentMethods;
  readonly now: Moment;
}

/** The stock behind the units that are refunded, or else behind the whole order. */
export function stockHeldBy({ quote, terms }: Order, refunded?: readonly RefundLine[]): StockDemand[] {
  const lines = refunded ?? quote.lines.map((sold, line) => ({ ...sold, line }));
  return lines.flatMap((units) => {
    const forOneUnit = terms.stock.filter((demand) => lineOf(quote, demand) === lineOf(quote, units));
    return scaleDemands(forOneUnit, units.quantity);
  });
}

/** Gives back all that an unpaid order reserved: stock, the code's use, points, trials and store credit. */
export function releaseHolds(order: Order, holders: Holders): void {
  const { inventory, customer, methods, now } = holders;
  const { redeemed, lines } = order.quote;
  inventory.release(stockHeldBy(order), order.id, now);
  freeCode(order, holders);
  if (redeemed.points > 0) customer?.points.giveBack(redeemed.points, becauseOfOrder('returned', order.id), now);
  for (const line of lines) if (line.trialDays > 0) customer?.releaseClaim(trialOf(line.sku, line.arrival));
  for (const { method, amount } of order.payments) {
    methods.create(method).giveBack?.({ amount, customer, orderId: order.id, now });
  }
}

/** Another device may have removed the discount. The customer has their use of its code back all the same. */
export function freeCode({ quote }: Order, { promotion, customer }: Holders): void {
  if (promotion) promotion.freeUse(customer);
  else if (quote.offer?.code) customer?.releaseClaim(`code:${quote.offer.code}`);
}

/** Gives back what one refund covers. Call it before the order marks that refund complete. */
export function returnRefunded(order: Order, refund: Refund, { inventory, customer, methods, now }: Holders): void {
  if (refund.restock) inventory.takeBack(stockHeldBy(order, refund.lines), order.id, now);
  for (const { method, amount } of refund.parts) {
    methods.create(method).giveBack?.({ amount, customer, orderId: order.id, now });
  }

  const before = order.refunds.filter((earlier) => earlier.creditNote);
  const moved = (pointsAfter: typeof spentPointsReturned): number =>
    pointsAfter(order, [...before, refund]) - pointsAfter(order, before);
  const [returned, takenBack] = [moved(spentPointsReturned), moved(earnedPointsLost)];
  if (returned > 0) customer?.points.giveBack(returned, becauseOfOrder('returned', order.id), now);
  if (takenBack > 0) customer?.points.takeBack(takenBack, becauseOfOrder('refunded', order.id), now);
}

/** In proportion to the value of the goods refunded so far. */
function spentPointsReturned({ quote }: Order, refunds: readonly Refund[]): number {
  if (quote.redeemed.points === 0) return 0;
  const values = quote.lines.map(({ amount, quantity }, line) =>
    amount.share(Math.min(unitsRefunded({ quote, refunds }, line), quantity), quantity),
  );
  const refunded = Money.sum(values, quote.total.currency);
  return Exact.round(refunded.amount.times(quote.redeemed.points).dividedBy(quote.subtotal.amount)).toNumber();
}

/** The customer keeps the points that the money still paid would have earned. */
function earnedPointsLost({ quote, progress }: Order, refunds: readonly Refund[]): number {
  if (progress.pointsEarned === 0) return 0;
  const stillPaid = refunds.reduce((paid, refund) => paid.minus(refund.amount.atMost(paid)), quote.total);
  const pointsPerUnit = progress.pointsEarned / quote.total.amount.floor().toNumber();
  return progress.pointsEarned - stillPaid.amount.floor().toNumber() * pointsPerUnit;
}
