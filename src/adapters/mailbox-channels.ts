import { SENT_BOX, type Message } from '../app/ports/repositories.ts';
import type { Store } from '../app/ports/store.ts';
import type { NotificationChannel } from '../domain/notifications/notification-service.ts';
import type { Notification } from '../domain/notifications/notification.ts';

const SMS_LENGTH = 160;

/** A channel that ends in one of the shop's own mailboxes. Sending the same notification again adds nothing. */
abstract class MailboxChannel implements NotificationChannel {
  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
  }

  abstract readonly name: string;

  protected abstract address(notification: Notification): Pick<Message, 'box' | 'to' | 'body' | 'content'>;

  send(notification: Notification): Promise<void> {
    const { subject, at, priority, metadata, recipient } = notification;
    const message: Message = {
      subject,
      at,
      priority,
      ...this.address(notification),
      id: `${notification.id}:${this.name}`,
      channel: this.name,
      orderId: metadata.orderId,
      customerId: recipient.customerId,
      isRead: false,
    };
    return this.#store.change(async ({ messages }) => {
      if (!(await messages.find(message.id))) messages.add(message);
    });
  }
}

export class InAppChannel extends MailboxChannel {
  readonly name = 'in-app';

  protected address({ recipient, body, content }: Notification): Pick<Message, 'box' | 'body' | 'content'> {
    return { box: recipient.inbox, body, content };
  }
}

/** Simulated: the email lands in the visible outbox, from where the seller can pass it to a mail app. */
export class EmailChannel extends MailboxChannel {
  readonly name = 'email';

  protected address({ recipient, body }: Notification): Pick<Message, 'box' | 'to' | 'body'> {
    return { box: SENT_BOX, to: recipient.email, body };
  }
}

/** Simulated, like email. */
export class SmsChannel extends MailboxChannel {
  readonly name = 'sms';

  protected address({ recipient, subject, body }: Notification): Pick<Message, 'box' | 'to' | 'body'> {
    return { box: SENT_BOX, to: recipient.phone, body: cutForSms(`${subject}. ${body}`) };
  }
}

/** Counts what a reader sees as one character, so that a flag or an accented letter is never cut in half. */
export function cutForSms(text: string): string {
  const characters = [...new Intl.Segmenter().segment(text)].map(({ segment }) => segment);
  return characters.slice(0, SMS_LENGTH).join('');
}
