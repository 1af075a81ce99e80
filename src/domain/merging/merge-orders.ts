import { Money } from '../money/money.ts';
import type { OrderFact } from '../orders/order-facts.ts';
import { afterFact, NO_PROGRESS } from '../orders/order-progress.ts';
import type { OrderProgress } from '../orders/order-state.ts';
import type { OrderTerms } from '../orders/order-terms.ts';
import { settledBy } from '../payments/cash-rounding.ts';
import type { Payment } from '../payments/tender.ts';
import { byStamp, commitOf } from './stamp.ts';

/** An order as one device knows it. Each fact has a stamp. */
export interface KnownOrder {
  readonly terms: OrderTerms;
  readonly facts: readonly OrderFact[];
}

type Invoiced = Extract<OrderFact, { code: 'invoiced' }>;

/** When two devices accepted one request at different prices, the other device's facts keep the terms they were for. */
type SetAside = Extract<OrderFact, { code: 'set-aside' }> & { readonly terms?: OrderTerms };

/**
 * Both devices' facts, in the order of their stamps. No fact is dropped: one that repeats or contradicts another is set
 * aside, where it shows in the history and counts for nothing.
 */
export function mergeOrders(ours: KnownOrder, theirs: KnownOrder): KnownOrder {
  const [holding, ...rivals] = versionsOf([ours, theirs]);
  const rivalFacts = rivals.flatMap(({ terms, facts }) => facts.map((fact) => ({ ...setAside(fact), terms })));
  return { terms: holding!.terms, facts: [...settle(holding!), ...rivalFacts].sort(byStamp) };
}

/** Goes through the facts commit by commit, and sets aside those that the earlier ones have made impossible. */
function settle({ terms, facts }: KnownOrder): OrderFact[] {
  const invoiced = facts.find((fact) => fact.code === 'invoiced');
  let progress = NO_PROGRESS;
  return commitsIn(facts).flatMap((commit) => {
    const isVoid = commit.some((fact) => voidsItsCommit(fact, progress, invoiced));
    return commit.map((fact) => {
      if (isVoid || isOvertaken(fact, progress, invoiced)) return setAside(fact);
      progress = afterFact(progress, fact, terms);
      return fact;
    });
  });
}

/** What an order does only once. The rest of that commit, such as packing or a download, falls with it. */
function voidsItsCommit(fact: OrderFact, before: OrderProgress, invoiced?: Invoiced): boolean {
  switch (fact.code) {
    case 'placed':
      return before !== NO_PROGRESS;
    case 'invoiced':
      return before.invoice !== undefined;
    case 'refund-started':
      return before.refunds.some(({ id }) => id === fact.refund.id);
    case 'refunded':
      return before.refunds.some(({ id, creditNote }) => id === fact.refundId && creditNote);
    case 'cancelled':
      // Money that has arrived outweighs having given up on it, whichever came first.
      return wasNeverPaid(fact) && (invoiced !== undefined || before.status === 'cancelled');
    default:
      return false;
  }
}

function isOvertaken(fact: OrderFact, before: OrderProgress, invoiced?: Invoiced): boolean {
  const isOver = before.status !== 'pending';
  switch (fact.code) {
    case 'payment-answered': {
      const payment = before.payments.find(({ key }) => key === fact.key);
      const [earlier, status] = [payment?.result?.status, fact.result.status];
      const isFinal = earlier !== undefined && earlier !== 'pending';
      return isOver || !payment || isFinal || earlier === status || (status === 'failed' && invoiced !== undefined);
    }
    case 'paid-in-person':
      return isOver || !(invoiced?.payments?.some((one) => isSame(one, fact.payment)) ?? fits(fact.payment, before));
    case 'cancelled':
      return before.status === 'cancelled';
    default:
      return false;
  }
}

export const wasNeverPaid = (fact: OrderFact): boolean =>
  fact.code === 'cancelled' && (fact.reason === 'unpaid' || fact.reason === 'by-buyer');

const isSame = (a: Payment, b: Payment): boolean =>
  a.key === b.key && a.result?.transactionId === b.result?.transactionId;

function fits(payment: Payment, { payments }: OrderProgress): boolean {
  const promised = payments.filter(({ result }) => result?.status === 'pending').map(({ amount }) => amount);
  const due = Money.sum(promised, payment.amount.currency);
  return !settledBy(payment).isGreaterThan(due) && !payments.some(({ key }) => key === payment.key);
}

function setAside({ personal, ...fact }: OrderFact): SetAside {
  return { code: 'set-aside', id: fact.id, at: fact.at, stamp: fact.stamp, fact, personal };
}

function commitsIn(facts: readonly OrderFact[]): OrderFact[][] {
  const commits = new Map<string, OrderFact[]>();
  for (const fact of facts) commits.set(commitOf(fact.stamp!), [...(commits.get(commitOf(fact.stamp!)) ?? []), fact]);
  return [...commits.values()];
}

/**
 * Every fact as it was first recorded, grouped by the sale that its terms describe. Nearly always there is one group.
 * The one that holds comes first: the earliest, unless only a later one was paid.
 */
function versionsOf(orders: readonly KnownOrder[]): KnownOrder[] {
  const recorded = orders.flatMap(({ terms, facts }) =>
    facts.map((fact) => {
      if (fact.code !== 'set-aside') return { terms, fact, stamp: fact.stamp };
      const original = { ...fact.fact, personal: fact.personal } as OrderFact;
      return { terms: (fact as SetAside).terms ?? terms, fact: original, stamp: fact.stamp };
    }),
  );
  const versions = new Map<string, { terms: OrderTerms; facts: Map<string, OrderFact> }>();
  const sales = new Map(recorded.map(({ terms }) => [terms, '']));
  for (const terms of sales.keys()) sales.set(terms, JSON.stringify([terms.quote, terms.stock, terms.handover]));
  for (const { terms, fact } of recorded.sort(byStamp)) {
    const version = versions.get(sales.get(terms)!) ?? { terms, facts: new Map<string, OrderFact>() };
    // A copy whose buyer was erased has no personal part. Erasing is a fact of its own, so it is not inferred here.
    if (!version.facts.get(fact.id)?.personal) version.facts.set(fact.id, fact);
    versions.set(sales.get(terms)!, version);
  }
  const isPaid = ({ facts }: KnownOrder): number => Number(facts.some(({ code }) => code === 'invoiced'));
  const earliestFirst = Array.from(versions.values(), ({ terms, facts }) => ({ terms, facts: [...facts.values()] }));
  return earliestFirst.sort((a, b) => isPaid(b) - isPaid(a));
}
