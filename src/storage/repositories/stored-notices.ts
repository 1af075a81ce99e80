import type { Message, MessageRepository, OutboxEntry, OutboxRepository, Page } from '../../app/ports/repositories.ts';
import { wordsFor, type NoticeContent, type Words } from '../../domain/notifications/notice-words.ts';
import { Notification } from '../../domain/notifications/notification.ts';
import { exactly, startingWith, type Rows } from '../row-store.ts';
import { RowRepository } from './row-repository.ts';
import { stateMapper, type StateRow } from './state-mapper.ts';

type Worded = Words & { readonly content?: NoticeContent };

/** The shop's own notices are stored as their content alone. Any other is stored as it was written. */
const withoutWords = <Notice extends Worded>(notice: Notice): Notice =>
  notice.content ? { ...notice, subject: undefined, body: undefined } : notice;

const withWords = <Notice extends Worded>(stored: Notice): Notice =>
  stored.content ? { ...stored, ...wordsFor(stored.content) } : stored;

/** Notices on their way out. */
export class StoredOutbox extends RowRepository<OutboxEntry, StateRow> implements OutboxRepository {
  constructor(rows: Rows) {
    const mapper = stateMapper<OutboxEntry, OutboxEntry>({
      table: 'outbox',
      noun: 'notification',
      idOf: (entry) => entry.notification.id,
      build: (entry) => ({ ...entry, notification: new Notification(withWords(entry.notification)) }),
      stateOf: (entry) => ({ ...entry, notification: withoutWords(entry.notification) }),
      lookups: ({ waiting, notification }) => [waiting.length > 0 && `waiting:${notification.at}`],
    });
    super(rows, mapper);
  }

  waiting(): Promise<OutboxEntry[]> {
    return this.lookUp(startingWith('waiting:'));
  }
}

/** Notices as they were delivered. */
export class StoredMessages extends RowRepository<Message, StateRow> implements MessageRepository {
  constructor(rows: Rows) {
    const mapper = stateMapper<Message, Message>({
      table: 'messages',
      noun: 'message',
      idOf: (message) => message.id,
      build: withWords,
      stateOf: withoutWords,
      lookups: ({ box, at, isRead, customerId }) => [
        `box:${box}:${at}`,
        !isRead && `unread:${box}`,
        customerId && `customer:${customerId}`,
      ],
    });
    super(rows, mapper);
  }

  inBox(box: string, page?: Page): Promise<Message[]> {
    return this.lookUp({ ...startingWith(`box:${box}:`), reverse: true, ...page });
  }

  unreadIn(box: string): Promise<Message[]> {
    return this.lookUp(exactly(`unread:${box}`));
  }

  countUnread(box: string): Promise<number> {
    return this.rows.count('messages', exactly(`unread:${box}`));
  }

  ofCustomer(customerId: string): Promise<Message[]> {
    return this.lookUp(exactly(`customer:${customerId}`));
  }
}
