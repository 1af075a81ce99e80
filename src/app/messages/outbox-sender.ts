import { wordsFor } from '../../domain/notifications/notice-words.ts';
import type { Notice } from '../../domain/notifications/notices.ts';
import { Notification } from '../../domain/notifications/notification.ts';
import { channelsFor } from '../../domain/notifications/routing.ts';
import type { OutboxEntry } from '../ports/repositories.ts';
import type { Books } from '../ports/store.ts';
import type { SalesContext } from '../shop-context.ts';

/** A channel that fails is tried again in the next rounds, and after that only when the seller asks. */
const MAX_ATTEMPTS = 3;

/**
 * The outbox. A notification is written in the same transaction as the event that it tells of, and sent afterwards,
 * so a crash can delay one but never lose it.
 */
export class OutboxSender {
  readonly #context: SalesContext;

  constructor(context: SalesContext) {
    this.#context = context;
  }

  post(books: Books, { event, ...fields }: Notice): void {
    const { settings, now } = books;
    const { notifications } = this.#context;
    const routed = channelsFor(event, notifications.channelNames, settings);
    const waiting = routed.filter((name) => notifications.isReady(name));
    const metadata = { ...fields.metadata, event };
    const notification = new Notification({
      ...fields,
      ...wordsFor(fields.content),
      metadata,
      id: now.newId(),
      at: now.at,
    });
    if (waiting.length > 0) books.outbox.add({ notification, waiting, failed: [], attempts: 0 });
  }

  deliver(): Promise<void> {
    const { store, locks } = this.#context;
    return locks.hold('outbox', async () => {
      for (const entry of await store.read((books) => books.outbox.waiting())) await this.#send(entry);
    });
  }

  /** Starts delivering, and does not wait for it. What cannot be delivered now stays in the outbox for the next round. */
  deliverSoon(): void {
    this.deliver().catch(() => undefined);
  }

  /** The entries that a channel failed to deliver. */
  async undelivered(): Promise<OutboxEntry[]> {
    const entries = await this.#context.store.read((books) => books.outbox.all());
    return entries.filter(({ failed }) => failed.length > 0);
  }

  async retry(notificationId: string): Promise<void> {
    await this.#context.store.change(async ({ outbox }) => {
      const entry = await outbox.find(notificationId);
      if (entry?.failed.length) outbox.add({ ...entry, waiting: entry.failed });
    });
    await this.deliver();
  }

  discard(notificationId: string): Promise<void> {
    return this.#context.store.change(({ outbox }) => outbox.remove(notificationId));
  }

  async #send({ notification, waiting, attempts }: OutboxEntry): Promise<void> {
    const results = await this.#context.notifications.send(notification, waiting);
    const failed = waiting.filter((channel) => !results[channel]);
    const next = { notification, failed, waiting: attempts + 1 < MAX_ATTEMPTS ? failed : [], attempts: attempts + 1 };
    await this.#context.store.change(async ({ outbox }) => {
      if (failed.length === 0) outbox.remove(notification.id);
      else if (await outbox.find(notification.id)) outbox.add(next);
    });
  }
}
