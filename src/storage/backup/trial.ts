import { audit } from '../../app/office/audit.ts';
import type { BackupContents } from '../../app/ports/backups.ts';
import { reviseSettings } from '../../domain/settings/revise-settings.ts';
import { DEFAULT_SETTINGS } from '../../domain/settings/shop-settings.ts';
import type { StoreParts } from '../front-unit-of-work.ts';
import { MemoryRowStore } from '../memory-row-store.ts';
import type { Row } from '../row-store.ts';
import { ShopStore } from '../shop-store.ts';
import type { Piece } from './piece.ts';
import { putAll, rowsIn, type ShopRows } from './records.ts';

export type Findings = Omit<BackupContents, 'shopKind' | 'madeAt'> & { readonly invoices: number };

/** Loads every object of a backup in a shop in memory, and counts them. Throws what stops one from loading. */
export async function tryOut(pieces: readonly Piece[], parts: StoreParts): Promise<Findings> {
  const counts = { orders: 0, customers: 0, files: 0 };
  // Most rows need only the settings, which come first in a backup. A bundle needs its parts, from any page.
  const whole: Record<'meta' | 'catalogPages', Row[]> = { meta: [], catalogPages: [] };
  for (const piece of pieces) {
    const rows = rowsIn(piece);
    whole.meta.push(...rows.meta);
    whole.catalogPages.push(...rows.catalogPages);
    counts.orders += rows.orders.length;
    counts.customers += rows.customers.length;
    counts.files += rows.assets.length;
    await loadRecords(await shopOf({ ...rows, meta: whole.meta, catalogPages: [] }, parts));
  }

  return (await shopOf(whole, parts)).read(async (books) => {
    const data = new Map((await books.products.allData()).map((one) => [one.sku, one]));
    const build = parts.productKinds.builder((sku) => data.get(sku), books.productContext);
    for (const sku of data.keys()) build(sku);
    const shopName = reviseSettings(DEFAULT_SETTINGS, books.settings).name;
    return { shopName, products: data.size, ...counts, invoices: books.lastNumber('invoice') };
  });
}

async function shopOf(shopRows: Partial<ShopRows>, parts: StoreParts): Promise<ShopStore> {
  const rowStore = new MemoryRowStore();
  await rowStore.transact('write', (rows) => putAll(rows, shopRows));
  return new ShopStore(rowStore, parts);
}

async function loadRecords(store: ShopStore): Promise<void> {
  // The audit reads every figure. What it finds does not matter: a shop whose books disagree still needs its backup.
  await audit(store);
  await store.read(({ subscriptions, tillDays, outbox, messages }) =>
    Promise.all([subscriptions.all(), tillDays.all(), outbox.all(), messages.all()]),
  );
}
