import { LAST_BACKUP } from '../../app/office/backup-desk.ts';
import { BackupRefused, type BackupContents, type Backups } from '../../app/ports/backups.ts';
import type { ShopKind } from '../../app/ports/device.ts';
import { oneOf } from '../../domain/shared/checks.ts';
import type { StoreParts } from '../front-unit-of-work.ts';
import { TABLES, type Row, type Rows, type RowStore, type Table } from '../row-store.ts';
import { readBackupFile, writeBackupFile } from './backup-file.ts';
import type { Piece } from './piece.ts';
import { pieceOfRows, putAll, rowsIn } from './records.ts';
import { tryOut } from './trial.ts';

interface CheckedBackup {
  readonly pieces: readonly Piece[];
  readonly contents: BackupContents;
  readonly invoices: number;
}

/** Copies a whole database to one file, and back. */
export class StoredBackups implements Backups {
  readonly #rowStore: RowStore;
  readonly #kind: ShopKind;
  readonly #parts: StoreParts;

  constructor(rowStore: RowStore, kind: ShopKind, parts: StoreParts) {
    this.#rowStore = rowStore;
    this.#kind = kind;
    this.#parts = parts;
  }

  async make(): Promise<Blob> {
    // One transaction, so that a sale in another tab is wholly in the backup or wholly out of it.
    const pieces = await this.#rowStore.transact('read', async (rows) => {
      const read: Piece[] = [];
      for (const table of TABLES) {
        const belongs = ({ id }: Row): boolean => table !== 'documents' || id !== LAST_BACKUP.id;
        for await (const batch of batchesOf(rows, table)) read.push(pieceOfRows(table, batch.filter(belongs)));
      }
      return read;
    });
    return writeBackupFile({ shopKind: this.#kind, madeAt: this.#parts.clock().toISOString() }, pieces);
  }

  async inspect(file: Blob): Promise<BackupContents> {
    return (await this.#check(file)).contents;
  }

  async restore(file: Blob): Promise<BackupContents> {
    const { pieces, contents, invoices } = await this.#check(file);
    const lastBackup = { id: LAST_BACKUP.id, value: { at: contents.madeAt, invoices } };
    await this.#rowStore.transact('write', async (rows) => {
      await Promise.all(TABLES.map((table) => rows.clear(table)));
      for (const piece of pieces) {
        // A read is answered after the writes before it. Waiting for one keeps unwritten rows from piling up.
        await Promise.all([rows.count('meta'), putAll(rows, rowsIn(piece))]);
      }
      await rows.put('documents', [lastBackup as Row]);
      if (this.#kind === 'own') await rows.delete('meta', ['daysAhead']);
    });
    return contents;
  }

  async #check(file: Blob): Promise<CheckedBackup> {
    const { header, pieces } = await readBackupFile(file);
    try {
      const { invoices, ...counts } = await tryOut(pieces, this.#parts);
      const shopKind = oneOf('shopKind', header.shopKind, ['demo', 'own', 'practice']);
      const madeAt = new Date(String(header.madeAt)).toISOString();
      return { pieces, invoices, contents: { ...counts, shopKind, madeAt } };
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      throw new BackupRefused(`This backup does not hold a shop that can be opened. ${reason}`, { cause: error });
    }
  }
}

async function* batchesOf(rows: Rows, table: Table): AsyncGenerator<Row[]> {
  const limit = table === 'assets' ? 1 : 200;
  // A key with U+0000 added is the very next key there can be.
  const after = (last?: Row): Promise<Row[]> => rows.all(table, { from: last ? `${last.id}\0` : '', limit });
  for (let batch = await after(); batch.length > 0; batch = await after(batch.at(-1))) yield batch;
}
