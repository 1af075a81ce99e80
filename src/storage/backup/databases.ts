import type { OpenDatabase } from '../current-database.ts';
import type { RowStore } from '../row-store.ts';

/** The databases of this device, by name. Opening one that is not there creates it. */
export interface Databases {
  readonly open: OpenDatabase;
  delete(name: string): Promise<void>;
}

/** Closes the connection once the work has ended, either way. */
export async function closing<Result>(
  opening: Promise<RowStore>,
  work: (rowStore: RowStore) => Promise<Result>,
): Promise<Result> {
  const rowStore = await opening;
  return work(rowStore).finally(() => rowStore.close());
}
