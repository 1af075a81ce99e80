import type { Message, MessageRepository, Page } from '../../app/ports/repositories.ts';
import { exactly, startingWith, type Rows } from '../row-store.ts';
import { RowRepository } from './row-repository.ts';
import { stateMapper, type StateRow } from './state-mapper.ts';
import { withoutWords, withWords } from './stored-words.ts';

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
