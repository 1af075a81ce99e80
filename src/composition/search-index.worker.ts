import { DexieRowStore } from '../storage/dexie/dexie-row-store.ts';
import { indexCatalog } from '../storage/search/stored-index.ts';
import { ShopStore } from '../storage/shop-store.ts';
import { workerParts } from './workers.ts';

/** Transferring a typed array's memory to the page costs nothing, where copying it would hold the page up. */
function buffersIn(value: unknown): ArrayBuffer[] {
  if (ArrayBuffer.isView(value)) return [value.buffer as ArrayBuffer];
  return value instanceof Object ? Object.values(value).flatMap(buffersIn) : [];
}

async function answer(databaseName: string): Promise<void> {
  const index = await indexCatalog(new ShopStore(await DexieRowStore.open(databaseName), workerParts()));
  postMessage(index, { transfer: buffersIn(index) });
}

// `reportError` raises the worker's `error` event in the page. A rejected promise would not.
onmessage = ({ data }: MessageEvent<string>) => answer(data).catch(reportError);
