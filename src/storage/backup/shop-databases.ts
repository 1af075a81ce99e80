import type { KeptShop } from '../../app/ports/backups.ts';
import type { Locks } from '../../app/ports/device.ts';
import { NotAllowed, NotFound } from '../../domain/shared/errors.ts';
import {
  DATABASE_STATUS,
  LATEST_DATABASE,
  OTHER_DATABASES,
  type CurrentDatabase,
  type OtherDatabases,
} from '../current-database.ts';
import { StoredDocuments } from '../repositories/stored-documents.ts';
import { ALL_TABLES, type Rows, type RowStore } from '../row-store.ts';
import { closing, type Databases } from './databases.ts';

const LOCK = 'databases';

/** The databases that one shop has beside the one in use: those that are kept, and those that are to be deleted. */
export class ShopDatabases {
  readonly current: CurrentDatabase;
  readonly #databases: Databases;
  readonly #locks: Locks;

  constructor(current: CurrentDatabase, databases: Databases, locks: Locks) {
    this.current = current;
    this.#databases = databases;
    this.#locks = locks;
  }

  async kept(): Promise<readonly KeptShop[]> {
    return (await this.#list()).kept;
  }

  use<Result>(name: string, work: (rowStore: RowStore) => Promise<Result>): Promise<Result> {
    return closing(this.#databases.open(name), work);
  }

  /** Runs work that adds, switches or deletes databases, and tidies up after it. One tab at a time may do so. */
  async rearrange<Result>(work: () => Promise<Result>): Promise<Result> {
    let outcome: Promise<Result> | undefined;
    await this.#locks.ifFree(LOCK, async () => {
      await this.#deleteUnwanted();
      // The work stands even if tidying fails, and the next opening of the shop tries that again.
      return (outcome = work().finally(() => this.#deleteUnwanted().catch(() => undefined)));
    });
    if (!outcome) throw new NotAllowed('A restore is under way, perhaps in another tab. Wait for it to end.');
    return outcome;
  }

  /** Names a new database. It is listed as unwanted until it is put into use, so a crash leaves nothing for good. */
  async add(id: string): Promise<string> {
    const name = `${this.current.firstName}-${id}`;
    await this.#changeList(({ kept, unwanted }) => ({ kept, unwanted: [...unwanted, name] }));
    return name;
  }

  /** Refuses a name that is not a kept shop's, and a database that the browser has since emptied. */
  async checkKept(name: string): Promise<void> {
    const isListed = (await this.kept()).some(({ id }) => id === name);
    const hasRows = (rowStore: RowStore): Promise<number> => rowStore.transact('read', (rows) => rows.count('meta'));
    if (!isListed || !(await this.use(name, hasRows))) throw new NotFound('That shop is no longer on this device.');
  }

  discard(name: string): Promise<void> {
    return this.rearrange(async () => {
      if (!(await this.kept()).some(({ id }) => id === name)) return;
      // Deleting comes first, because on a full disk it is what makes room to change the list.
      await this.#delete(name);
      await this.#changeList(({ kept, unwanted }) => ({ kept: kept.filter(({ id }) => id !== name), unwanted }));
    });
  }

  /** Empties the shop, and deletes those that are kept. */
  clear(): Promise<void> {
    return this.rearrange(() =>
      this.current.transact('write', async (rows) => {
        const documents = new StoredDocuments(rows);
        const { kept } = await documents.get(OTHER_DATABASES);
        await clearAllButPointers(rows);
        documents.set(OTHER_DATABASES, { kept: [], unwanted: kept.map(({ id }) => id) });
        await documents.flush();
      }),
    );
  }

  eachKept(work: (rowStore: RowStore) => Promise<unknown>): Promise<void> {
    return this.#locks.hold(LOCK, async () => {
      await this.#deleteUnwanted();
      for (const { id } of await this.kept()) await this.use(id, work);
    });
  }

  /** Deletes what an interrupted restore left behind. */
  tidy(): Promise<void> {
    return this.#locks.ifFree(LOCK, () => this.#deleteUnwanted());
  }

  /** Makes the search for the current database start at that one, so that it no longer passes through any other. */
  async noteCurrent(): Promise<void> {
    const name = await this.current.transact('read', async (_rows, name) => name);
    await this.use(this.current.firstName, (first) =>
      first.transact('write', async (rows) => {
        const documents = new StoredDocuments(rows);
        if (((await documents.get(LATEST_DATABASE)) ?? this.current.firstName) === name) return;
        documents.set(LATEST_DATABASE, name);
        await documents.flush();
      }),
    );
  }

  async #deleteUnwanted(): Promise<void> {
    const { unwanted } = await this.#list();
    if (unwanted.length === 0) return;
    for (const name of unwanted) await this.#delete(name);
    await this.#changeList(({ kept }) => ({ kept, unwanted: [] }));
  }

  async #delete(name: string): Promise<void> {
    await this.noteCurrent();
    if (name !== this.current.firstName) return this.#databases.delete(name);
    await this.use(name, (first) => first.transact('write', clearAllButPointers));
  }

  #list(): Promise<OtherDatabases> {
    return this.current.transact('read', (rows) => new StoredDocuments(rows).get(OTHER_DATABASES));
  }

  #changeList(change: (list: OtherDatabases) => OtherDatabases): Promise<void> {
    return this.current.transact('write', async (rows) => {
      const documents = new StoredDocuments(rows);
      documents.set(OTHER_DATABASES, change(await documents.get(OTHER_DATABASES)));
      await documents.flush();
    });
  }
}

/** Empties every table, but keeps the two documents that say which database holds the shop now. */
async function clearAllButPointers(rows: Rows): Promise<void> {
  const pointers = await rows.get('documents', [DATABASE_STATUS.id, LATEST_DATABASE.id]);
  await Promise.all(ALL_TABLES.map((table) => rows.clear(table)));
  await rows.put(
    'documents',
    pointers.filter((row) => row !== undefined),
  );
}
