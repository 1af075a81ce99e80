import { BackupRefused, LARGE_FILE_BYTES, type BackupProgress } from '../../app/ports/backups.ts';
import type { Asset } from '../../app/ports/repositories.ts';
import { assetIdIn } from '../../domain/catalog/asset-reference.ts';
import type { CatalogPage } from '../repositories/stored-products.ts';
import { TABLES, type Rows, type RowStore } from '../row-store.ts';
import { recordsOfFile } from './backup-format.ts';
import type { BackupHeader } from './backup-reader.ts';
import { BackupWriter } from './backup-writer.ts';
import { batchesOf, belongsInBackup } from './records.ts';

export type Report = (progress: BackupProgress) => void;

const BOOKS = TABLES.filter((table) => table !== 'assets');

/**
 * The books are read in one transaction, so that a sale in another tab is wholly in the backup or wholly out of it.
 * No figure depends on a picture or a download, so those follow one at a time, and no sale waits for them.
 */
export async function makeBackup(
  shop: RowStore,
  header: BackupHeader,
  withLargeFiles: boolean,
  report: Report,
): Promise<Blob> {
  const { writer, fileIds, largeIds } = await shop.transact('read', async (rows) => ({
    fileIds: await rows.ids('assets'),
    largeIds: withLargeFiles ? [] : await largeDownloadsIn(rows),
    writer: await writeBooks(rows, new BackupWriter(header), report),
  }));

  for (const [done, id] of fileIds.entries()) {
    report({ stage: 'files', share: done / fileIds.length });
    const file = largeIds.includes(id) ? undefined : await readFile(shop, id);
    const isWanted = file && (withLargeFiles || file.bytes.length <= LARGE_FILE_BYTES);
    for (const record of isWanted ? recordsOfFile(file) : [['left-out', { id }]]) {
      writer.write([record]);
      await writer.catchUp();
    }
  }
  return writer.finish();
}

async function readFile(shop: RowStore, id: string): Promise<Asset> {
  const [file] = await shop.transact('read', (rows) => rows.get<Asset>('assets', [id]));
  if (!file) throw new BackupRefused('A picture or download was removed during the backup. Back up again.');
  return file;
}

/** Known from their products, because reading a file to learn its size takes the very memory that is short. */
async function largeDownloadsIn(rows: Rows): Promise<string[]> {
  const ids: string[] = [];
  for await (const pages of batchesOf<CatalogPage>(rows, 'catalogPages')) {
    for (const { data } of pages.flatMap(({ products }) => products)) {
      const id = assetIdIn(data.file);
      if (id && Number(data.fileSizeMb) * 1e6 > LARGE_FILE_BYTES) ids.push(id);
    }
  }
  return ids;
}

async function writeBooks(rows: Rows, writer: BackupWriter, report: Report): Promise<BackupWriter> {
  const counts = await Promise.all(BOOKS.map((table) => rows.count(table)));
  const total = counts.reduce((sum, count) => sum + count);
  let done = 0;
  for (const table of BOOKS) {
    for await (const batch of batchesOf(rows, table)) {
      writer.write(batch.filter((row) => belongsInBackup(table, row)).map((row) => [table, row]));
      report({ stage: 'books', share: (done += batch.length) / total });
    }
  }
  return writer;
}
