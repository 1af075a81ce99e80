import httpAdapter from 'pouchdb-adapter-http';
// The newer `indexeddb` adapter numbers its database's versions by the clock, and cannot open it once that is put back.
import indexedDbAdapter from 'pouchdb-adapter-idb';
import PouchCore from 'pouchdb-core';
import replication from 'pouchdb-replication';
import { ServerTrouble } from '../../app/sharing/ports.ts';
import type { Couch, Replica, SealedDocument, Server, ServerAccess } from '../../app/sharing/ports.ts';
import type { Unsubscribe } from '../../domain/shared/observable.ts';
import { asTrouble, couchFetch, isStorageError } from './couch-requests.ts';

const Pouch = PouchCore.plugin(httpAdapter).plugin(indexedDbAdapter).plugin(replication);

type Body = Omit<SealedDocument, 'id'>;
type Database = PouchDB.Database<Body>;

/** What a replica copies. The server applies this, so pieces are never downloaded by the way. */
const REPLICATED = { _id: { $regex: '^(entries|snapshot|asset):' } };
/** No replicated document is over 60 kB, so a request with this many stays under 1 MB. */
const PUSHED_AT_ONCE = 16;
const LONG_POLL_MS = 25_000;
const OPENING_MS = 15_000;
const DOES_NOT_OPEN =
  'This browser’s storage did not open. Reload, and use no private window: Safari’s cannot use a server.';

const failing = (error: unknown): never => {
  throw asTrouble(error);
};

function remote(access: ServerAccess): Database {
  const database = new Pouch<Body>(access.url, { adapter: 'http', skip_setup: true, fetch: couchFetch(access) });
  // Replication asks for these at every start, one for a progress figure whose failure it leaves unhandled.
  return Object.assign(database, {
    id: () => Promise.resolve(access.url),
    info: () => Promise.resolve({ db_name: access.url, doc_count: 0, update_seq: 0 }),
  });
}

/** PouchDB starts by storing a `Blob`. In a private window of WebKit's, that neither works nor fails. */
function openLocal(name: string): Promise<Database> {
  // Without compaction, a deleted document's content would stay on the device.
  const database = new Pouch<Body>(name, { adapter: 'idb', auto_compaction: true });
  return new Promise((resolve, reject) => {
    const giveUp = setTimeout(() => reject(new ServerTrouble(DOES_NOT_OPEN)), OPENING_MS);
    const opened = database.info().then(() => resolve(database), reject);
    void opened.finally(() => clearTimeout(giveUp));
  });
}

async function find(database: Database, id: string): Promise<SealedDocument | undefined> {
  try {
    const { format, sealed } = await database.get(id);
    return { id, format, sealed };
  } catch (error) {
    if ((error as PouchDB.Core.Error).status === 404) return undefined;
    throw error;
  }
}

async function removeFrom(database: Database, ids: readonly string[]): Promise<void> {
  for (let start = 0; start < ids.length; start += 1000) {
    const { rows } = await database.allDocs({ keys: ids.slice(start, start + 1000) });
    const tombstones = rows.flatMap((row) =>
      'error' in row || row.value.deleted ? [] : { _id: row.id, _rev: row.value.rev, _deleted: true },
    );
    await database.bulkDocs(tombstones as unknown as Body[]);
  }
}

class CouchServer implements Server {
  readonly #access: ServerAccess;
  readonly #database: Database;

  constructor(access: ServerAccess) {
    this.#access = access;
    this.#database = remote(access);
  }

  ids(prefix: string): Promise<string[]> {
    const listing = this.#database.allDocs({ startkey: prefix, endkey: `${prefix}~` });
    return listing.then(({ rows }) => rows.map(({ id }) => id)).catch(failing);
  }

  get(id: string): Promise<SealedDocument | undefined> {
    return find(this.#database, id).catch(failing);
  }

  async put({ id, ...body }: SealedDocument): Promise<void> {
    await this.#database.bulkDocs([{ _id: id, ...body }]).catch(failing);
  }

  remove(ids: readonly string[]): Promise<void> {
    return removeFrom(this.#database, ids).catch(failing);
  }

  async watch(onChange: (id: string, isDeleted: boolean) => void, onFailure: () => void): Promise<Unsubscribe> {
    // Asking for changes "since now" would miss those made while the request is on its way.
    const info = await couchFetch(this.#access)(this.#access.url);
    const { update_seq: since } = (await info.json()) as PouchDB.Core.DatabaseInfo;
    const options = { since, live: true, selector: REPLICATED, heartbeat: false, timeout: LONG_POLL_MS } as const;
    const feed = this.#database.changes({ ...options, return_docs: false });
    feed.on('change', ({ id, deleted }) => onChange(id, Boolean(deleted))).catch(onFailure);
    return () => feed.cancel();
  }
}

class PouchReplica implements Replica {
  readonly #name: string;
  readonly #onDestroyed: () => void;
  readonly #index = new Map<string, boolean>();
  #opening: Promise<Database> | undefined;
  #indexedTo: number | string = 0;
  #indexing: Promise<unknown> = Promise.resolve();

  constructor(name: string, onDestroyed: () => void) {
    this.#name = name;
    this.#onDestroyed = onDestroyed;
  }

  /** Reads only what has changed since it was last asked, by this tab or another. */
  async index(): Promise<ReadonlyMap<string, boolean>> {
    const catchUp = (): Promise<void> =>
      this.#using(async (database) => {
        const { results, last_seq } = await database.changes({ since: this.#indexedTo });
        for (const { id, deleted } of results) this.#index.set(id, Boolean(deleted));
        if (results.length > 0) this.#indexedTo = last_seq;
      });
    await (this.#indexing = this.#indexing.then(catchUp, catchUp));
    return this.#index;
  }

  get(id: string): Promise<SealedDocument | undefined> {
    return this.#using((database) => find(database, id));
  }

  async add(documents: readonly SealedDocument[]): Promise<void> {
    if (documents.length === 0) return;
    await this.#using((database) => database.bulkDocs(documents.map(({ id, ...body }) => ({ _id: id, ...body }))));
  }

  remove(ids: readonly string[]): Promise<void> {
    return this.#using((database) => removeFrom(database, ids));
  }

  // Both directions keep both checkpoints, which is the default. The one on the server is what notices a rollback.
  async pull(server: ServerAccess): Promise<void> {
    await this.#using((database) => Pouch.replicate(remote(server), database, { selector: REPLICATED, retry: false }));
  }

  async push(server: ServerAccess): Promise<void> {
    const options = { batch_size: PUSHED_AT_ONCE, retry: false };
    await this.#using((database) => Pouch.replicate(database, remote(server), options));
  }

  /** What cannot be deleted does no harm: it is encrypted, and the key is not kept. */
  async destroy(): Promise<void> {
    this.#onDestroyed();
    await this.#using((database) => database.destroy()).catch(() => undefined);
  }

  /** PouchDB closes its connection when a write is aborted, as on a full disk, and never opens it again by itself. */
  async #using<Result>(work: (database: Database) => PromiseLike<Result>): Promise<Result> {
    const opening = (this.#opening ??= openLocal(this.#name));
    const database = await opening.catch((error: unknown) => {
      this.#opening = undefined;
      return failing(error);
    });
    try {
      return await work(database);
    } catch (error) {
      if (isStorageError(error) && this.#opening === opening) {
        this.#opening = undefined;
        void database.close().catch(() => undefined);
      }
      return failing(error);
    }
  }
}

/** CouchDB, through PouchDB. Each shop's replica is a database of its own, whose name starts with `prefix`. */
export function pouchCouch(prefix: string): Couch {
  const replicas = new Map<string, Replica>();
  return {
    server: (access) => new CouchServer(access),
    replica(shopId) {
      const replica = replicas.get(shopId) ?? new PouchReplica(`${prefix}-${shopId}`, () => replicas.delete(shopId));
      replicas.set(shopId, replica);
      return replica;
    },
  };
}
