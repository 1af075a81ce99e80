import { OutboxSender } from '../messages/outbox-sender.ts';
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
      ...(renewals ? [() => new Renewals(this.#context).renewDue()] : []),
      () => new OutboxSender(this.#context).deliver(),
    ];
    const failures: unknown[] = [];
    for (const task of tasks) await task().catch((error: unknown) => failures.push(error));
    if (failures.length > 0) throw failures[0];
  }

  async #finish(orderId: string): Promise<void> {
    const order = await this.#context.store.read((books) => books.orders.get(orderId));
    await new Settlement(this.#context).resume(order);
    for (const refund of order.refunds) {
      if (!refund.creditNote) await new Refunds(this.#context).finish(orderId, refund);
    }
  }
}
