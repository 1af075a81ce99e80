import type { NewerRecords } from '../../app/ports/backups.ts';
import type { CatalogPage } from '../repositories/stored-products.ts';
import type { OrderRow } from '../repositories/order-row.ts';
import type { Row, Rows, RowStore } from '../row-store.ts';
import type { Report } from './make-backup.ts';
import { batchesOf, type ShopRows } from './records.ts';

type Key = readonly [kind: keyof NewerRecords, id: string];

const COMPARED = ['orders', 'catalogPages', 'customers'] as const;

/** What each row stands for, in the seller's terms. */
const KEYS_OF: Record<(typeof COMPARED)[number], (row: Row) => Key[]> = {
  orders(row) {
    const { facts = [], progress } = row as OrderRow;
    const older = progress ?? facts.find((fact) => fact.code === 'carried-over')?.progress;
    const isInvoiced = older?.invoice || facts.some(({ code }) => code === 'invoiced');
    const refunds = [
      ...(older?.refunds ?? []),
      ...facts.flatMap((fact) => (fact.code === 'refund-started' ? fact.refund : [])),
    ];
    const refundKeys = refunds.map((refund, place): Key => ['refunds', `${row.id} ${refund?.id ?? place}`]);
    return [[isInvoiced ? 'sales' : 'orders', row.id], ...refundKeys];
  },
  catalogPages: (row) => (row as CatalogPage).products.map(({ data }) => ['products', data.sku]),
  customers: ({ id }) => [['customers', id]],
};

/** Learns what a backup holds as its pieces go by, and then counts what a shop has besides. */
export class Comparison {
  readonly #inBackup = new Set<string>();

  add(piece: ShopRows): void {
    for (const table of COMPARED) {
      for (const [kind, id] of piece[table].flatMap(KEYS_OF[table])) {
        this.#inBackup.add(`${kind} ${id}`);
        if (kind === 'sales') this.#inBackup.add(`orders ${id}`);
      }
    }
  }

  async newerIn(shop: RowStore, report: Report): Promise<NewerRecords> {
    // Each batch is a transaction of its own, so that no sale waits for this.
    const rows: Pick<Rows, 'all'> = { all: (table, ids) => shop.transact('read', (one) => one.all(table, ids)) };
    const counts = await shop.transact('read', (one) => Promise.all(COMPARED.map((table) => one.count(table))));
    const total = counts.reduce((sum, count) => sum + count);
    const newer = { sales: 0, refunds: 0, orders: 0, products: 0, customers: 0 };
    let done = 0;
    for (const table of COMPARED) {
      for await (const batch of batchesOf(rows, table)) {
        for (const [kind, id] of batch.flatMap(KEYS_OF[table])) {
          if (!this.#inBackup.has(`${kind} ${id}`)) newer[kind] += 1;
        }
        report({ stage: 'comparing', share: (done += batch.length) / total });
      }
    }
    return newer;
  }
}
