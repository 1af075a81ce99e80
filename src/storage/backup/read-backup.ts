import { lastNumbersIn } from '../../app/office/next-numbers.ts';
import type { BackupContents, DocumentNumbers } from '../../app/ports/backups.ts';
import { Money } from '../../domain/money/money.ts';
import { requiredText, wholeNumber } from '../../domain/shared/checks.ts';
import type { StoreParts } from '../unit-of-work.ts';
import { MemoryRowStore } from '../memory-row-store.ts';
import type { CatalogPage } from '../repositories/stored-products.ts';
import type { Row } from '../row-store.ts';
import { BackupReader } from './backup-reader.ts';
import { booksIn } from './open-books.ts';
import { cannotBeOpened, RecordDecoder, type ShopRows } from './records.ts';

export interface CheckedBackup {
  readonly contents: BackupContents;
  readonly lastNumbers: DocumentNumbers;
  readonly filesLeftOut: readonly string[];
}

/** Checks a whole backup, and hands each piece to `take` on the way. What was taken counts only if this returns. */
export async function readBackup(
  file: Blob,
  parts: StoreParts,
  take: (piece: ShopRows, share: number) => unknown,
): Promise<CheckedBackup> {
  const [reader, decoder] = [new BackupReader(file), new RecordDecoder()];
  const header = await reader.header();
  const counts = { products: 0, orders: 0, customers: 0, files: 0 };
  const meta: Row[] = [];
  for await (const records of reader.pieces()) {
    const piece = decoder.rowsIn(records);
    meta.push(...piece.meta);
    for (const { products } of piece.catalogPages as CatalogPage[]) counts.products += products.length;
    counts.orders += piece.orders.length;
    counts.customers += piece.customers.length;
    counts.files += piece.assets.length;
    await take(piece, reader.share);
  }

  const { shopName, lastNumbers } = await tryOpening(meta, parts).catch((error: unknown) => {
    throw cannotBeOpened(error);
  });
  const { filesLeftOut } = decoder;
  return { contents: { ...header, ...counts, shopName, filesLeftOut: filesLeftOut.length }, lastNumbers, filesLeftOut };
}

/** Every transaction starts from these rows, so with a fault in them nothing at all would open. */
function tryOpening(
  meta: readonly Row[],
  parts: StoreParts,
): Promise<{ shopName: string; lastNumbers: DocumentNumbers }> {
  return new MemoryRowStore().transact('write', async (rows) => {
    await rows.put('meta', meta);
    const books = await booksIn(rows, parts);
    Money.zero(books.settings.currency);
    for (const series of ['order', 'invoice', 'creditNote'] as const) wholeNumber(series, books.lastNumber(series), 0);
    return { shopName: requiredText('name', books.settings.name), lastNumbers: lastNumbersIn(books) };
  });
}
