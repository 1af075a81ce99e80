import { transfer } from 'comlink';
import { indexCatalog, type SearchIndex } from '../storage/search/stored-index.ts';
import { ShopStore } from '../storage/shop-store.ts';
import { openRows } from './databases.ts';
import { workerParts } from './workers.ts';

/** Transferring a typed array's memory to the page costs nothing, where copying it would hold the page up. */
function buffersIn(value: unknown): ArrayBuffer[] {
  if (ArrayBuffer.isView(value)) return [value.buffer as ArrayBuffer];
  return value instanceof Object ? Object.values(value).flatMap(buffersIn) : [];
}

export const indexJobs = {
  async index(databaseName: string): Promise<SearchIndex> {
    const index = await indexCatalog(new ShopStore(await openRows(databaseName), workerParts()));
    return transfer(index, buffersIn(index));
  },
};
