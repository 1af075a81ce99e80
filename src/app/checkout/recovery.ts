import { letterOf, streamOf } from '../../domain/merging/stamp.ts';
import type { OrderFact } from '../../domain/orders/order-facts.ts';
import { OutboxSender } from '../messages/outbox-sender.ts';
import { lapseOverdue } from '../online/lapsing.ts';
import type { Member } from '../ports/journal.ts';
import type { SalesContext } from '../shop-context.ts';
import { doubtAboutDate } from './date-check.ts';
import { Refunds } from './refunds.ts';
import { Renewals } from './renewals.ts';
import { lockFor, Settlement } from './settlement.ts';

/** Does what fell due, or was left half done, while the shop was closed. */
export class Recovery {
  readonly #context: SalesContext;

  constructor(context: SalesContext) {
    this.#context = context;
  }

  /**
   * One task that fails holds up none of the others. The first failure is thrown at the end.
   * While the date is in doubt it does nothing, as all of its work would be dated.
   */
  async catchUp({ renewals = true } = {}): Promise<void> {
    if (await doubtAboutDate(this.#context)) return;
    const { store, locks } = this.#context;
    const unfinished = await store.read((books) => books.orders.unfinished());
    const tasks = [
      ...unfinished.map(
        ({ id, terms }) =>
          () =>
            locks.ifFree(lockFor(terms.key), () => this.#finish(id)),
      ),
      () => lapseOverdue(this.#context),
      ...(renewals ? [() => new Renewals(this.#context).renewDue()] : []),
      () => new OutboxSender(this.#context).deliver(),
    ];
    const failures: unknown[] = [];
    for (const task of tasks) await task().catch((error: unknown) => failures.push(error));
    if (failures.length > 0) throw failures[0];
  }

  async #finish(orderId: string): Promise<void> {
    const [order, member] = await this.#context.store.read((books) =>
      Promise.all([books.orders.get(orderId), books.member]),
    );
    const latest = order.facts.findLast(({ code }) => code === 'payment-answered' || code === 'paid-in-person');
    if (order.isAwaitingPayment || wasRecordedHere(latest ?? order.facts[0], member)) {
      await new Settlement(this.#context).resume(order);
    }
    for (const refund of order.refunds.filter(({ creditNote }) => !creditNote)) {
      const start = order.facts.find((fact) => fact.code === 'refund-started' && fact.refund.id === refund.id);
      if (wasRecordedHere(start, member)) await new Refunds(this.#context).finish(orderId, refund);
    }
  }
}

/** Only the device that began a payment or refund finishes it. The main device finishes those begun before sharing. */
function wasRecordedHere(fact: OrderFact | undefined, member: Member | undefined): boolean {
  const stream = streamOf(fact?.stamp);
  if (!member || !stream) return member?.isMain ?? true;
  return [member.letter, ...(member.formerLetters ?? [])].includes(letterOf(stream));
}
