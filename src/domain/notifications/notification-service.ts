import { Observable } from '../shared/observable.ts';
import type { Notification } from './notification.ts';

/** One way of reaching someone. `send` throws when it cannot, and may be called again with the same notification. */
export interface NotificationChannel {
  readonly name: string;
  /** False while it cannot work at all, as push cannot before permission is given. Nothing is routed to it then. */
  readonly isReady?: boolean;
  send(notification: Notification): void | Promise<void>;
}

/** Sends through channels that it is given and does not own. One channel's failure never stops another. */
export class NotificationService extends Observable {
  readonly #channels = new Map<string, NotificationChannel>();

  constructor(channels: Iterable<NotificationChannel> = []) {
    super();
    for (const channel of channels) this.addChannel(channel);
  }

  get channelNames(): string[] {
    return [...this.#channels.keys()];
  }

  isReady(name: string): boolean {
    return this.#channels.get(name)?.isReady !== false;
  }

  addChannel(channel: NotificationChannel): void {
    this.#channels.set(channel.name, channel);
    this.changed();
  }

  removeChannel(name: string): boolean {
    const wasThere = this.#channels.delete(name);
    if (wasThere) this.changed();
    return wasThere;
  }

  /** Sends through the named channels, or all of them, and says for each whether it worked. */
  async send(
    notification: Notification,
    names: readonly string[] = this.channelNames,
  ): Promise<Record<string, boolean>> {
    const attempts = names.map(async (name) => [name, await this.#sendThrough(name, notification)] as const);
    return Object.fromEntries(await Promise.all(attempts));
  }

  async #sendThrough(name: string, notification: Notification): Promise<boolean> {
    const channel = this.#channels.get(name);
    try {
      await channel?.send(notification);
      return channel !== undefined;
    } catch {
      return false;
    }
  }
}
