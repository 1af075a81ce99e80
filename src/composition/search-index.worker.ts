import { randomIds } from '../adapters/random-id.ts';
import { ProductKinds } from '../domain/catalog/product-kinds.ts';
import { DexieRowStore } from '../storage/dexie/dexie-row-store.ts';
import { indexCatalog } from '../storage/search/stored-index.ts';
import { ShopStore } from '../storage/shop-store.ts';

/** Transferring a typed array's memory to the page costs nothing, where copying it would hold the page up. */
function buffersIn(value: unknown): ArrayBuffer[] {
  if (ArrayBuffer.isView(value)) return [value.buffer as ArrayBuffer];
  return value instanceof Object ? Object.values(value).flatMap(buffersIn) : [];
}

async function answer(databaseName: string): Promise<void> {
  const parts = { productKinds: ProductKinds.standard(), clock: () => new Date(), newId: randomIds() };
  const index = await indexCatalog(new ShopStore(await DexieRowStore.open(databaseName), parts));
  postMessage(index, { transfer: buffersIn(index) });
}

// `reportError` raises the worker's `error` event in the page. A rejected promise would not.
onmessage = ({ data }: MessageEvent<string>) => answer(data).catch(reportError);
