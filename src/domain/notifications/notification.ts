import type { Instant } from '../shared/calendar.ts';
import { oneOf, requiredText } from '../shared/checks.ts';
import type { NoticeContent } from './notice-words.ts';

export type Priority = 'low' | 'normal' | 'high' | 'urgent';

/** For guest orders that a script places. No page shows it: a shopper's inbox is their own. */
export const GUEST_INBOX = 'guest';
export const SELLER_INBOX = 'seller';

export interface Recipient {
  readonly inbox: string;
  readonly customerId?: string;
  readonly name?: string;
  readonly email?: string;
  readonly phone?: string;
}

export interface NotificationFields {
  readonly id: string;
  readonly at: Instant;
  readonly recipient: Recipient;
  readonly subject: string;
  readonly body: string;
  /** What the subject and body were made from, when the shop wrote them. */
  readonly content?: NoticeContent;
  readonly metadata?: Readonly<Record<string, string>>;
  readonly priority?: Priority;
}

/** Something to tell someone. It does not know how it will travel. */
export class Notification implements NotificationFields {
  readonly id: string;
  readonly at: Instant;
  readonly recipient: Recipient;
  readonly subject: string;
  readonly body: string;
  readonly content?: NoticeContent;
  readonly metadata: Readonly<Record<string, string>>;
  readonly priority: Priority;

  constructor(fields: NotificationFields) {
    this.id = fields.id;
    this.at = fields.at;
    this.recipient = Object.freeze({ ...fields.recipient });
    this.subject = requiredText('subject', fields.subject, 500);
    this.body = fields.body;
    this.content = fields.content;
    this.metadata = Object.freeze({ ...fields.metadata });
    this.priority = oneOf('priority', fields.priority ?? 'normal', ['low', 'normal', 'high', 'urgent']);
    Object.freeze(this);
  }
}
