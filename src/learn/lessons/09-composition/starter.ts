import type { Notification, NotificationChannel } from 'vitrine-shop';
import type { PracticeShop } from 'vitrine-shop/practice';

export interface ChatRoom {
  post(text: string): void;
}

/** Stands in for a real chat service. */
export class ConsoleRoom implements ChatRoom {
  post(text: string): void {
    console.log(`[staff room] ${text}`);
  }
}

export class ChatChannel implements NotificationChannel {
  readonly name = 'chat';
  readonly #room = new ConsoleRoom();

  constructor(room: ChatRoom) {
    // Keep the room that you are given.
  }

  send(notification: Notification): void {
    this.#room.post(notification.subject);
  }
}

/** Ready to use: it adds your channel to the running shop. */
export function install(shop: PracticeShop): void {
  shop.notifications.addChannel(new ChatChannel(new ConsoleRoom()));
}
