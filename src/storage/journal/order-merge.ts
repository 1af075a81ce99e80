import { CONFIRMED_DATE } from '../../app/checkout/date-check.ts';
import { mergeOrders } from '../../domain/merging/merge-orders.ts';
import { conflictsOn, factsSetAside } from '../../domain/merging/order-conflicts.ts';
import { claimsBy, codeUsedBy, effectsThatStand, type OrderEffects } from '../../domain/merging/order-effects.ts';
import { byStamp, type Stamp } from '../../domain/merging/stamp.ts';
import { Order } from '../../domain/orders/order.ts';
import { Promotion } from '../../domain/pricing/promotion.ts';
import { dailySummaries } from '../../domain/reports/daily-summaries.ts';
import type { SalesSummary } from '../../domain/reports/sales-summary.ts';
import type { Day } from '../../domain/shared/calendar.ts';
import { grouped } from '../../domain/shared/grouped.ts';
import { orderIn, orderRow, type OrderRow } from '../repositories/order-row.ts';
import type { StateRow } from '../repositories/state-mapper.ts';
import type { UnitOfWork } from '../unit-of-work.ts';
import type { CustomerMerge } from './customer-merge.ts';
import type { SharedOrder } from './facts.ts';
import { isStillLocal, NO_EFFECTS, stampedRow } from './shared-orders.ts';
import type { StockMerge } from './shared-stock.ts';
import { noteOn, type Transaction } from './transaction.ts';

type Lines = readonly { readonly stamp?: Stamp }[];

const union = <Both extends Lines>(ours: Both, theirs: Both): Both[number][] =>
  [...new Map([...theirs, ...ours].map((line) => [line.stamp, line])).values()].sort(byStamp);

function missingFrom<Both extends Lines>(others: Both, lines: Both): Both[number][] {
  const known = new Set(others.map((line) => JSON.stringify(line)));
  return lines.filter((line) => !known.has(JSON.stringify(line)));
}

const codesOf = ({ facts }: Order): string[] =>
  facts.map(({ id, code, personal }) => `${id} ${code} ${Boolean(personal)}`);

/** Merges orders, and brings into line all that follows from them: ledgers, reports, uses of codes and numbers. */
export class OrderMerge {
  /** Those that this device had not shared yet, and that another device turns out to have too. */
  readonly noLongerLocal: OrderRow[] = [];
  readonly #in: Transaction;
  readonly #books: UnitOfWork;
  readonly #stock: StockMerge;
  readonly #customers: CustomerMerge;
  readonly #added: [Day, SalesSummary][] = [];
  readonly #withdrawn: [Day, SalesSummary][] = [];
  readonly #uses = new Map<string, number>();

  constructor(transaction: Transaction, stock: StockMerge, customers: CustomerMerge) {
    this.#in = transaction;
    this.#books = transaction.openBooks();
    this.#stock = stock;
    this.#customers = customers;
  }

  async merge(facts: readonly SharedOrder[]): Promise<void> {
    if (facts.length === 0) return;
    const byId = grouped(facts, ({ id }) => id);
    const stored = await this.#in.find<OrderRow>('orders', byId.keys());
    const rows: OrderRow[] = [];
    for (const [id, theirs] of byId) {
      const ours = stored.get(id);
      const row = await this.#mergeOne(ours && stampedRow(ours), theirs);
      if (row) rows.push(row);
      if (row && ours && isStillLocal(ours)) this.noLongerLocal.push(row);
    }
    await Promise.all([this.#in.put('orders', rows), this.#keepGateway(facts), this.#countUses(), this.#report()]);
    await Promise.all([this.#books.promotions.flush(), this.#books.documents.flush()]);
  }

  /** Nothing, when they say nothing new. */
  async #mergeOne(ours: OrderRow | undefined, theirs: readonly SharedOrder[]): Promise<OrderRow | undefined> {
    const before = ours && orderIn(ours);
    let [after, effects] = [before, ours?.shared?.effects ?? NO_EFFECTS];
    for (const fact of theirs) {
      const incoming = orderIn(fact);
      const merged = after && mergeOrders(after, incoming);
      after = merged ? new Order(merged.terms, merged.facts) : incoming;
      effects = {
        movements: union(effects.movements, fact.effects.movements),
        lines: union(effects.lines, fact.effects.lines),
      };
    }
    const number = Math.min(...[ours ?? [], theirs].flat().map((one) => one.number));
    const order = after!;
    if (order.terms.customerId) await this.#customers.load([order.terms.customerId]);
    if (this.#customers.isErased(order.terms.customerId)) order.eraseBuyer();
    const standing = effectsThatStand(order, effects);
    const isCorrected = JSON.stringify(standing) !== JSON.stringify(effects);
    const hasMoved = this.#moveLedgers(ours?.shared?.standing ?? ours?.shared?.effects ?? NO_EFFECTS, standing);
    if (conflictsOn(order).length > 0) await this.#in.put('journal', [noteOn('order', order.id)]);
    if (before && !hasMoved && codesOf(before).join() === codesOf(order).join()) return undefined;

    this.#moveReports(before, order);
    await this.#moveOffers(before, order);
    this.#noteNumbers(order, number);
    return orderRow(order, number, { effects, ...(isCorrected && { standing }) });
  }

  #moveLedgers(before: OrderEffects, after: OrderEffects): boolean {
    const [outOfStock, intoStock] = [
      missingFrom(after.movements, before.movements),
      missingFrom(before.movements, after.movements),
    ];
    const [outOfLedgers, intoLedgers] = [
      missingFrom(after.lines, before.lines),
      missingFrom(before.lines, after.lines),
    ];
    this.#stock.withdraw(outOfStock);
    this.#stock.add(intoStock.map((movement) => ({ ...movement, withOrder: true })));
    this.#customers.withdraw(outOfLedgers);
    this.#customers.add(intoLedgers.map((line) => ({ ...line, withOrder: true })));
    return [outOfStock, intoStock, outOfLedgers, intoLedgers].some((lines) => lines.length > 0);
  }

  /** Facts that only follow the known ones are added. Any others may change what those counted for. */
  #moveReports(before: Order | undefined, after: Order): void {
    const isContinued =
      !before || before.facts.every(({ id, code }, at) => after.facts[at]?.id === id && after.facts[at].code === code);
    if (before && !isContinued) this.#withdrawn.push(...dailySummaries([[before, before.facts]]));
    this.#added.push(...dailySummaries([[after, after.facts.slice(isContinued ? before?.facts.length : 0)]]));
  }

  async #moveOffers(before: Order | undefined, after: Order): Promise<void> {
    const hasNewClaims =
      String(before ? [before.terms.customerId, claimsBy(before)] : '') !==
      String([after.terms.customerId, claimsBy(after)]);
    for (const [order, change] of [
      [before, -1],
      [after, +1],
    ] as const) {
      if (!order) continue;
      const [code, { customerId }] = [codeUsedBy(order), order.terms];
      if (code) this.#uses.set(code, (this.#uses.get(code) ?? 0) + change);
      if (customerId)
        await this.#customers.noteOrderOf(customerId, { hasNewClaims: hasNewClaims && claimsBy(order).length > 0 });
    }
  }

  #noteNumbers(order: Order, number: number): void {
    const { meta } = this.#in;
    if (number > meta.get('numbers').order) meta.set('numbers', { ...meta.get('numbers'), order: number });
    const aside = factsSetAside(order);
    const issued = {
      invoice: [order.invoice, ...aside.map((fact) => fact.code === 'invoiced' && fact.invoice)],
      creditNote: [...order.refunds, ...aside.filter((fact) => fact.code === 'refunded')].map((one) => one.creditNote),
    };
    for (const series of ['invoice', 'creditNote'] as const) {
      for (const { letter = '', number: last } of issued[series].flatMap((paper) => paper || [])) {
        const highest = meta.get('othersNumbers')[letter] ?? { invoice: 0, creditNote: 0 };
        // Under this device's own letter, they are a copy's, or its own from before it was put back to an old state.
        if (letter === meta.get('letter')) this.#books.skipNumbersTo(series, last);
        else if (last > highest[series])
          meta.set('othersNumbers', { ...meta.get('othersNumbers'), [letter]: { ...highest, [series]: last } });
      }
    }
  }

  async #keepGateway(facts: readonly SharedOrder[]): Promise<void> {
    const theirs = facts.flatMap(({ gateway }) => gateway);
    const isFinal = ({ state }: StateRow): boolean =>
      (state as { result: { status: string } }).result.status !== 'pending';
    const known = await this.#in.find<StateRow>(
      'gateway',
      theirs.map(({ id }) => id),
    );
    await this.#in.put('gateway', [...theirs.filter(({ id }) => !known.has(id)), ...theirs.filter(isFinal)]);
  }

  async #countUses(): Promise<void> {
    const { promotions, settings } = this.#books;
    for (const [code, change] of this.#uses) {
      const promotion = change === 0 ? undefined : await promotions.find(code);
      const uses = Math.max(0, (promotion?.uses ?? 0) + change);
      if (promotion) promotions.add(new Promotion({ ...promotion.toJSON(), uses }, settings.currency));
    }
  }

  async #report(): Promise<void> {
    const { summaries, documents, now } = this.#books;
    const byDay = (all: [Day, SalesSummary][]): [Day, SalesSummary[]][] =>
      Array.from(
        grouped(all, ([day]) => day),
        ([day, ofDay]) => [day, ofDay.map(([, summary]) => summary)],
      );
    for (const [day, withdrawn] of byDay(this.#withdrawn)) await summaries.takeFrom(day, withdrawn);
    await Promise.all(byDay(this.#added).map(([day, added]) => summaries.addTo(day, ...added)));
    await summaries.flush();

    // A sale from a device whose clock is ahead is no reason to doubt the date of this one.
    const laterDays = this.#added.map(([day]) => day).filter((day) => day > now.day);
    if (laterDays.length === 0) return;
    const confirmed = await documents.get(CONFIRMED_DATE);
    documents.set(CONFIRMED_DATE, {
      ...confirmed,
      laterSaleDays: [...new Set([...confirmed.laterSaleDays, ...laterDays])],
    });
  }
}
