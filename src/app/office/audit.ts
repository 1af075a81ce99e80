import type { Customer } from '../../domain/customers/customer.ts';
import type { Money } from '../../domain/money/money.ts';
import { stockHeldBy } from '../../domain/orders/holds.ts';
import type { Order } from '../../domain/orders/order.ts';
import { SalesSummary } from '../../domain/reports/sales-summary.ts';
import type { Day } from '../../domain/shared/calendar.ts';
import { afterMovement, NO_STOCK, type StockBalance } from '../../domain/stock/stock-movement.ts';
import type { Books, GatewayEntry, NumberSeries, Store } from '../ports/store.ts';

/** Works the shop's figures out again from its ledgers, and lists every disagreement as a sentence. */
export async function audit(store: Store): Promise<{ problems: string[] }> {
  return store.read(async (books) => {
    const orders = await books.orders.all();
    const invoiceNumbers = orders.flatMap(({ invoice }) => invoice?.number ?? []);
    const creditNoteNumbers = orders.flatMap(({ refunds }) =>
      refunds.flatMap(({ creditNote }) => creditNote?.number ?? []),
    );
    const problems = [
      ...orders.flatMap((order) => [...orderProblems(order)]),
      ...numberProblems(books, 'invoice', invoiceNumbers),
      ...numberProblems(books, 'creditNote', creditNoteNumbers),
      ...(await stockProblems(books, orders)),
      ...customerProblems(await books.customers.all(), orders),
      ...gatewayProblems(await books.gateway.all(), orders),
      ...reportProblems(await books.summaries.between('0000', '9999'), orders),
      ...(await codeProblems(books, orders)),
    ];
    return { problems };
  });
}

const unitsOf = (amounts: readonly { amount: Money }[]): bigint =>
  amounts.reduce((sum, { amount }) => sum + amount.minorUnits, 0n);

/** Sums by key. The audit keeps many of these. */
class Sums extends Map<string, bigint> {
  add(key: string, amount: bigint | number): void {
    this.set(key, this.of(key) + BigInt(amount));
  }

  of(key: string): bigint {
    return this.get(key) ?? 0n;
  }

  keysThatDifferFrom(other: Sums): string[] {
    return [...new Set([...this.keys(), ...other.keys()])].filter((key) => this.of(key) !== other.of(key));
  }
}

function* orderProblems({ id, quote, payments, refunds, refunded, invoice, isCovered }: Order): Generator<string> {
  const linesAndShipping = quote.lines.reduce((sum, line) => sum.plus(line.paid), quote.shipping);
  if (!linesAndShipping.equals(quote.total)) yield `The lines of ${id} do not add up to its total.`;
  if (unitsOf(payments) !== quote.total.minorUnits) yield `The payments of ${id} do not add up to its total.`;
  if (invoice && !isCovered) yield `${id} has an invoice, but not all of its payments succeeded.`;
  if (refunded.isGreaterThan(quote.total)) yield `${id} has been refunded more than was paid.`;
  if (refunds.some(({ parts, amount }) => unitsOf(parts) !== amount.minorUnits)) {
    yield `A refund of ${id} does not match what went back to its methods.`;
  }
}

function numberProblems(books: Books, series: NumberSeries, numbers: number[]): string[] {
  const isWhole = numbers.sort((a, b) => a - b).every((number, i) => number === i + 1);
  const name = series === 'invoice' ? 'invoice' : 'credit note';
  return isWhole && numbers.length === books.lastNumber(series) ? [] : [`The ${name} numbers have a gap or a repeat.`];
}

async function stockProblems(books: Books, orders: readonly Order[]): Promise<string[]> {
  const derived = new Map<string, StockBalance>();
  const [inLedger, onOrders] = [new Sums(), new Sums()];
  for (const movement of await books.stock.movements()) {
    const { sku, kind, quantity } = movement;
    derived.set(sku, afterMovement(derived.get(sku) ?? NO_STOCK, movement));
    if (kind === 'sold' || kind === 'returned') inLedger.add(`${sku} ${kind}`, quantity);
  }
  for (const [sku, { reserved }] of derived) inLedger.add(`${sku} reserved`, reserved);
  for (const order of orders) {
    const kind = order.invoice ? 'sold' : order.status === 'pending' ? 'reserved' : undefined;
    if (kind) for (const { sku, quantity } of stockHeldBy(order)) onOrders.add(`${sku} ${kind}`, quantity);
    const returned = order.refunds
      .filter(({ restock, creditNote }) => restock && creditNote)
      .flatMap(({ lines }) => lines);
    for (const { sku, quantity } of stockHeldBy(order, returned)) onOrders.add(`${sku} returned`, quantity);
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

function* customerProblems(customers: readonly Customer[], orders: readonly Order[]): Generator<string> {
  const [inLedgers, onOrders] = [new Sums(), new Sums()];
  for (const { id, points, credit } of customers) {
    if (points.balance < 0) yield `The points of ${id} are below zero.`;
    const entries = (kind: string): bigint => unitsOf(credit.statement.filter((entry) => entry.kind === kind));
    if (entries('added') - entries('spent') !== credit.balance.minorUnits) {
      yield `The store credit of ${id} is not the sum of its entries.`;
    }
    for (const { orderId, kind, amount } of credit.statement) {
      if (orderId)
        inLedgers.add(`store credit of ${orderId}`, kind === 'spent' ? amount.minorUnits : -amount.minorUnits);
    }
    for (const { orderId, change, earned } of points.statement) {
      if (orderId && earned > 0) inLedgers.add(`points earned on ${orderId}`, earned);
      if (orderId && earned === 0 && change < 0) inLedgers.add(`points spent on ${orderId}`, -change);
    }
  }
  for (const order of orders) {
    onOrders.add(`points earned on ${order.id}`, order.progress.pointsEarned);
    onOrders.add(`points spent on ${order.id}`, order.quote.redeemed.points);
    for (const { key, method } of order.payments) {
      if (method === 'store-credit') onOrders.add(`store credit of ${order.id}`, stillHeld(order, key));
    }
  }
  for (const key of inLedgers.keysThatDifferFrom(onOrders)) yield `The ${key} and the customer's statement disagree.`;
}

/** What a payment has taken from the customer and not given back, in minor units. */
function stillHeld(order: Order, paymentKey: string): bigint {
  if (order.status === 'cancelled' && !order.invoice) return 0n;
  const paidBack = order.refunds.flatMap(({ parts, creditNote }) => (creditNote ? parts : []));
  const paid = order.payments.filter(({ key }) => key === paymentKey);
  return unitsOf(paid) - unitsOf(paidBack.filter((part) => part.paymentKey === paymentKey));
}

/** An order that is between two steps may be ahead of its gateway or behind it, so it is left out until it settles. */
function gatewayProblems(entries: readonly GatewayEntry[], orders: readonly Order[]): string[] {
  const [atGateway, onOrders] = [new Sums(), new Sums()];
  for (const { key, chargeKey, result } of entries) {
    if (result.isSuccess) atGateway.add(key, result.amount.minorUnits);
    if (chargeKey && result.status === 'refunded') atGateway.add(chargeKey, -result.amount.minorUnits);
  }
  for (const order of orders) {
    for (const { key } of order.payments.filter(({ simulated }) => simulated)) {
      onOrders.add(key, order.isUnfinished ? atGateway.of(key) : stillHeld(order, key));
    }
  }
  return atGateway
    .keysThatDifferFrom(onOrders)
    .map((key) => `The gateway and the order disagree about payment ${key}.`);
}

function reportProblems(kept: readonly [Day, SalesSummary][], orders: readonly Order[]): string[] {
  const derived = new Map<Day, SalesSummary>();
  const on = (day: Day): SalesSummary => derived.get(day) ?? derived.set(day, new SalesSummary()).get(day)!;
  for (const order of orders) {
    if (order.invoice) on(order.invoice.day).addSale(order);
    for (const refund of order.refunds) if (refund.creditNote) on(refund.creditNote.day).addRefund(order, refund);
  }
  const days = figuresOf(kept)
    .keysThatDifferFrom(figuresOf([...derived]))
    .map((key) => key.slice(0, 10));
  return [...new Set(days)].map((day) => `The report for ${day} does not agree with its invoices and credit notes.`);
}

function figuresOf(days: readonly [Day, SalesSummary][]): Sums {
  const figures = new Sums();
  for (const [day, { tallies }] of days) {
    for (const [dimension, byKey] of Object.entries(tallies)) {
      for (const [key, tally] of byKey) {
        for (const side of ['sold', 'soldCount', 'refunded', 'refundedCount'] as const) {
          figures.add(`${day} ${side} ${dimension} ${key}`, tally[side]);
        }
      }
    }
  }
  return figures;
}

async function codeProblems(books: Books, orders: readonly Order[]): Promise<string[]> {
  const used = new Sums();
  for (const { quote, status } of orders)
    if (quote.offer?.code && status !== 'cancelled') used.add(quote.offer.code, 1);
  const miscounted = (await books.promotions.all()).filter(({ code, uses }) => used.of(code) !== BigInt(uses));
  return miscounted.map(({ code }) => `The uses of ${code} do not match the orders that have it.`);
}
