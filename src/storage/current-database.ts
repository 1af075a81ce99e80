import type { KeptShop } from '../app/ports/backups.ts';
import type { DocumentKey } from '../app/ports/repositories.ts';
import { RowSet } from '../app/ports/row-set.ts';
import { StoredDocuments } from './repositories/stored-documents.ts';
import { TABLES, type Rows, type RowStore, type TransactionMode } from './row-store.ts';

/** What a database says about itself. */
export interface DatabaseStatus {
  /** New each time that the database is put into use. A shop's first database starts without one. */
  readonly useId?: string;
  /** The database that has taken its place. */
  readonly replacedBy?: string;
}

export const DATABASE_STATUS: DocumentKey<DatabaseStatus> = { id: 'database-status', initial: {} };

const STATUS_ROW = new RowSet(new Map([['documents', new Set([DATABASE_STATUS.id])]]));

/** Kept in a shop's first database: where the search for its current one starts. */
export const LATEST_DATABASE: DocumentKey<string | null> = { id: 'latest-database', initial: null };

export interface OtherDatabases {
  /** Each one's `id` is its database's name. */
  readonly kept: readonly KeptShop[];
  /** To be deleted, unless a restore is filling one just now. */
  readonly unwanted: readonly string[];
}

export const OTHER_DATABASES: DocumentKey<OtherDatabases> = {
  id: 'other-databases',
  initial: { kept: [], unwanted: [] },
};

export type OpenDatabase = (name: string) => Promise<RowStore>;

interface Connection {
  readonly name: string;
  readonly useId: string | undefined;
  readonly rowStore: RowStore;
}

class Replaced extends Error {}

/**
 * A shop's rows, in whichever database holds them now. A restore fills a second database and then marks the first as
 * replaced. Every transaction looks for that mark, so no tab or worker can write to a shop that has been replaced.
 */
export class CurrentDatabase implements RowStore {
  /** The name of the shop's first database, which is never deleted. */
  readonly firstName: string;
  readonly #open: OpenDatabase;
  readonly #listeners: ((written: RowSet) => void)[] = [];
  #connection: Connection;
  #reconnecting: Promise<void> | undefined;

  private constructor(firstName: string, open: OpenDatabase, connection: Connection) {
    this.firstName = firstName;
    this.#open = open;
    this.#connection = connection;
    connection.rowStore.onCommit((written) => this.#tell(written));
  }

  static async open(firstName: string, open: OpenDatabase): Promise<CurrentDatabase> {
    return new CurrentDatabase(firstName, open, await connect(firstName, open));
  }

  /** `work` is also told which database it is in. */
  async transact<Result>(mode: TransactionMode, work: (rows: Rows, name: string) => Promise<Result>): Promise<Result> {
    const connection = this.#connection;
    try {
      return await connection.rowStore.transact(mode, async (rows) => {
        // The work starts without waiting for the answer, which would cost every transaction another round trip.
        const [status, outcome] = [new StoredDocuments(rows).get(DATABASE_STATUS), work(rows, connection.name)];
        outcome.catch(() => undefined);
        const { useId, replacedBy } = await status;
        if (replacedBy || useId !== connection.useId) throw new Replaced();
        return outcome;
      });
    } catch (error) {
      if (!(error instanceof Replaced)) throw error;
      if (connection === this.#connection) {
        await (this.#reconnecting ??= this.#reconnect().finally(() => (this.#reconnecting = undefined)));
      }
      return this.transact(mode, work);
    }
  }

  onCommit(listener: (written: RowSet) => void): void {
    this.#listeners.push(listener);
  }

  close(): void {
    this.#connection.rowStore.close();
  }

  async #reconnect(): Promise<void> {
    const next = await connect(this.firstName, this.#open);
    this.close();
    this.#connection = next;
    next.rowStore.onCommit((written) => this.#tell(written));
    this.#tell(RowSet.allOf(TABLES));
  }

  #tell(written: RowSet): void {
    // The mark of a restore is one row, but with it every row has changed.
    const changed = written.overlaps(STATUS_ROW) ? RowSet.allOf(TABLES) : written;
    for (const listener of this.#listeners) listener(changed);
  }
}

async function connect(name: string, open: OpenDatabase, isStart = true): Promise<Connection> {
  const rowStore = await open(name);
  const [latest, { useId, replacedBy }] = await rowStore.transact('read', (rows) => {
    const documents = new StoredDocuments(rows);
    return Promise.all([documents.get(LATEST_DATABASE), documents.get(DATABASE_STATUS)]);
  });
  const next = isStart && latest && latest !== name ? latest : replacedBy;
  if (!next) return { name, useId, rowStore };
  rowStore.close();
  return connect(next, open, false);
}
