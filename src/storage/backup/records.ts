import { fromBase64 } from '@exodus/bytes/base64.js';
import { concatBytes } from '@noble/hashes/utils.js';
import * as v from 'valibot';
import { BackupRefused } from '../../app/ports/backups.ts';
import { isBackedUp, ownerOfDocument, ownerOfTable } from '../record-owners.ts';
import { TABLES, type Row, type Rows, type Table } from '../row-store.ts';

export type ShopTable = (typeof TABLES)[number];
export type ShopRows = Record<ShopTable, Row[]>;

const row = (fields: v.ObjectEntries): v.GenericSchema =>
  v.object({ id: v.string(), lookups: v.optional(v.array(v.string())), ...fields });
const ANY_OBJECT = v.object({});
const WITH_STATE = row({ state: ANY_OBJECT });

/**
 * What storage needs of each table's rows. What the shop's rules make of a record is not asked here: one that breaks
 * them is restored with the rest, and named when it is read.
 */
const SHAPES: Record<ShopTable, v.GenericSchema> = {
  meta: row({}),
  documents: row({}),
  catalogPages: row({ products: v.array(v.object({ position: v.number(), data: v.object({ sku: v.string() }) })) }),
  stockPages: row({ batches: v.number(), balances: v.array(v.tuple([v.string(), v.unknown(), v.unknown()])) }),
  movements: row({ movements: v.array(v.object({ sku: v.string() })) }),
  customers: WITH_STATE,
  ledger: row({ value: v.union([v.string(), ANY_OBJECT]) }),
  promotions: WITH_STATE,
  orders: v.union([
    row({ number: v.number(), terms: ANY_OBJECT, facts: v.array(v.object({ id: v.string(), code: v.string() })) }),
    row({ number: v.number(), terms: ANY_OBJECT, progress: v.object({ refunds: v.array(ANY_OBJECT) }) }),
  ]),
  personal: row({ of: v.string(), personal: ANY_OBJECT }),
  subscriptions: WITH_STATE,
  tillDays: WITH_STATE,
  summaries: row({ tallies: v.array(v.array(v.unknown())) }),
  outbox: WITH_STATE,
  messages: WITH_STATE,
  assets: row({ name: v.string(), type: v.string() }),
  gateway: WITH_STATE,
};

export function belongsInBackup(table: Table, { id }: Row): boolean {
  if (table === 'meta') return id !== 'member';
  return isBackedUp(table === 'documents' ? ownerOfDocument(id) : ownerOfTable(table));
}

export const cannotBeOpened = (cause: unknown): BackupRefused =>
  new BackupRefused(
    `This backup does not hold a shop that can be opened. ${cause instanceof Error ? cause.message : String(cause)}`,
    { cause },
  );

/** Turns a backup's records into rows. A file's parts may be spread over several pieces. */
export class RecordDecoder {
  readonly filesLeftOut: string[] = [];
  readonly #parts: Uint8Array[] = [];

  rowsIn(piece: readonly unknown[]): ShopRows {
    const rows = Object.fromEntries(TABLES.map((table) => [table, [] as Row[]])) as ShopRows;
    try {
      for (const [table, value] of piece as [string, unknown][]) {
        if (table === 'part') this.#parts.push(fromBase64(String(value)));
        else if (table === 'left-out') this.filesLeftOut.push(String((value as Row).id));
        else this.#add(rows, table as ShopTable, value);
      }
    } catch (error) {
      throw cannotBeOpened(error);
    }
    return rows;
  }

  #add(rows: ShopRows, table: ShopTable, value: unknown): void {
    if (!TABLES.includes(table)) throw new Error(`It has a record that fits no table: "${table}".`);
    if (!v.is(SHAPES[table], value)) throw new Error(`One of its ${table} is incomplete.`);
    const stored = value as Row & { bytes?: string };
    if (table === 'assets') {
      const bytes = stored.bytes === undefined ? concatBytes(...this.#parts.splice(0)) : fromBase64(stored.bytes);
      rows.assets.push({ ...stored, bytes } as Row);
    } else if (belongsInBackup(table, stored)) {
      rows[table].push(stored);
    }
  }
}

/** A table in order of id, some rows at a time. The database reads each batch while the caller works on the last. */
export async function* batchesOf<Stored extends Row>(rows: Pick<Rows, 'all'>, table: Table): AsyncGenerator<Stored[]> {
  // A key with U+0000 added is the very next key there can be.
  const after = (last?: Row): Promise<Stored[]> => rows.all(table, { from: last ? `${last.id}\0` : '', limit: 200 });
  for (let batch = await after(); batch.length > 0;) {
    const next = after(batch.at(-1));
    // If the caller stops here, nobody awaits this read.
    next.catch(() => undefined);
    yield batch;
    batch = await next;
  }
}
