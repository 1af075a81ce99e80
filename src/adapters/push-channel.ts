import type { NotificationChannel } from '../domain/notifications/notification-service.ts';
import type { Notification as ShopNotification } from '../domain/notifications/notification.ts';

/** A real system notification. It never asks for permission: a page does that, after a tap. */
export class PushChannel implements NotificationChannel {
  readonly name = 'push';

  get isReady(): boolean {
    return typeof Notification !== 'undefined' && Notification.permission === 'granted';
  }

  async send({ id, subject, body, metadata }: ShopNotification): Promise<void> {
    if (!this.isReady) throw new Error('Notifications are not allowed on this device.');
    // The tag makes a second delivery replace the first.
    const options = { body, tag: id, data: { route: metadata.orderId ? `#/order/${metadata.orderId}` : '#/' } };
    // Android shows notifications only through a service worker.
    const registration = await navigator.serviceWorker?.getRegistration();
    if (registration?.active) await registration.showNotification(subject, options);
    else new Notification(subject, options);
  }
}
