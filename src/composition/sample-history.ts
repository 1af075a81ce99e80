import type { Clock } from '../app/ports/device.ts';
import type { DocumentKey } from '../app/ports/repositories.ts';
import { SampleHistory } from '../demo/history.ts';
import { NotificationService } from '../domain/notifications/notification-service.ts';
import { MemoryRowStore } from '../storage/memory-row-store.ts';
import { StoredDocuments } from '../storage/repositories/stored-documents.ts';
import type { Row, Rows, RowStore, Table } from '../storage/row-store.ts';
import { assembleShop } from './assemble-shop.ts';

const HAS_SAMPLE_SALES: DocumentKey<boolean> = { id: 'sample-history', initial: false };
const HOUR_MS = 3_600_000;
const PAUSE_EVERY_MS = 40;

/** The tables that the sales build on. If one changes while they are played, they are played again. */
const SHARED: readonly Table[] = ['meta', 'stockPages', 'customers', 'personal', 'summaries'];
/** The tables that they only add to. The copy starts without these, so the visitor's own rows are left alone. */
const ADDED_TO: readonly Table[] = ['orders', 'movements', 'ledger', 'subscriptions', 'tillDays', 'gateway'];

type Snapshot = (readonly [Table, Row[]])[];

/**
 * Gives the demo its past sales, once. They are played in memory and then saved in one transaction, which is far
 * quicker than some hundreds of them, and leaves all of the history or none.
 */
export async function addSampleHistory(rowStore: RowStore, clock: Clock = () => new Date()): Promise<void> {
  while (!(await rowStore.transact('read', hasHistory))) {
    const before = await rowStore.transact('read', (rows) => read(rows, [...SHARED, 'catalogPages']));
    const after = await playOn(before, clock);
    await rowStore.transact('write', async (rows) => {
      const isUnchanged = JSON.stringify(await read(rows, SHARED)) === JSON.stringify(before.slice(0, SHARED.length));
      if (!isUnchanged || (await hasHistory(rows))) return;
      await write(rows, after);
      const documents = new StoredDocuments(rows);
      documents.set(HAS_SAMPLE_SALES, true);
      await documents.flush();
    });
  }
}

async function playOn(snapshot: Snapshot, clock: Clock): Promise<Snapshot> {
  const copy = new MemoryRowStore();
  await copy.transact('write', (rows) => write(rows, snapshot));
  let time = clock().getTime();
  const shop = assembleShop({ kind: 'practice', rowStore: copy, clock: () => new Date(time) });
  const { store } = shop.context;
  const { settings, now } = await store.read(({ settings, now }) => ({ settings, now }));
  const midnight = time - (Date.parse(`${now.wallClock}Z`) - Date.parse(now.day));

  let pausedAt = performance.now();
  async function travelTo(daysAgo: number, hour: number): Promise<void> {
    time = midnight + (hour - daysAgo * 24) * HOUR_MS;
    // Work in memory never gives the page a turn by itself. A hidden tab's timers are slow, and it needs none.
    if (performance.now() - pausedAt < PAUSE_EVERY_MS || globalThis.document?.hidden) return;
    await new Promise((resolve) => setTimeout(resolve));
    pausedAt = performance.now();
  }

  // Every method is allowed for the while, and nobody is notified of sales that never happened.
  await store.change((books) => books.saveSettings({ ...settings, simulatedPayments: true, disabledPayments: [] }));
  const context = { ...(await shop.salesContext()), notifications: new NotificationService([]) };
  await new SampleHistory(context, travelTo).play();
  await store.change((books) => books.saveSettings(settings));
  return copy.transact('read', (rows) => read(rows, [...SHARED, ...ADDED_TO]));
}

const hasHistory = (rows: Rows): Promise<boolean> => new StoredDocuments(rows).get(HAS_SAMPLE_SALES);

const read = (rows: Rows, tables: readonly Table[]): Promise<Snapshot> =>
  Promise.all(tables.map(async (table) => [table, await rows.all(table)] as const));

async function write(rows: Rows, snapshot: Snapshot): Promise<void> {
  await Promise.all(snapshot.map(([table, stored]) => rows.put(table, stored)));
}
