import type { Notification, NotificationChannel } from 'vitrine-shop';
import type { PracticeShop } from 'vitrine-shop/practice';

/** Buy something, and watch the strip under the shop. */
export class TownCrier implements NotificationChannel {
  readonly name = 'town-crier';

  send({ subject }: Notification): void {
    console.log(`Hear ye! ${subject.toUpperCase()}`);
  }
}

export function install(shop: PracticeShop): void {
  shop.notifications.addChannel(new TownCrier());
}
