import type { Faults } from '../app/faults.ts';
import type { NotificationChannel } from '../domain/notifications/notification-service.ts';
import type { Notification } from '../domain/notifications/notification.ts';

/** Wraps a channel so that the demo can make it fail. The channel inside knows nothing of this. */
export class BreakableChannel implements NotificationChannel {
  readonly #inner: NotificationChannel;
  readonly #faults: Faults;

  constructor(inner: NotificationChannel, faults: Faults) {
    this.#inner = inner;
    this.#faults = faults;
  }

  get name(): string {
    return this.#inner.name;
  }

  get isReady(): boolean | undefined {
    return this.#inner.isReady;
  }

  async send(notification: Notification): Promise<void> {
    if (this.#faults.isFailing(this.name)) throw new Error(`The ${this.name} channel is down.`);
    await this.#inner.send(notification);
  }
}
