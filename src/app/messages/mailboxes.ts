import type { Message, Page } from '../ports/repositories.ts';
import type { Store } from '../ports/store.ts';

/** Reads delivered messages. A box is a customer's id, one guest's inbox, `SELLER_INBOX` or `SENT_BOX`. */
export class Mailboxes {
  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
  }

  messages(box: string, page: Page = { limit: 50 }): Promise<Message[]> {
    return this.#store.read((books) => books.messages.inBox(box, page));
  }

  unreadCount(box: string): Promise<number> {
    return this.#store.read((books) => books.messages.countUnread(box));
  }

  markAllRead(box: string): Promise<void> {
    return this.#store.change(async ({ messages }) => {
      for (const message of await messages.unreadIn(box)) messages.add({ ...message, isRead: true });
    });
  }
}
