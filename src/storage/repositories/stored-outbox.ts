import type { OutboxEntry, OutboxRepository } from '../../app/ports/repositories.ts';
import { Notification } from '../../domain/notifications/notification.ts';
import { startingWith, type Rows } from '../row-store.ts';
import { RowRepository } from './row-repository.ts';
import { stateMapper, type StateRow } from './state-mapper.ts';
import { withoutWords, withWords } from './stored-words.ts';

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
