import type { ShopStore } from '../shop-store.ts';
import { editionOf, searchables, type Edition } from './edition.ts';
import { buildIndex, type IndexData } from './index-data.ts';

/** Raise this with any change to what the index holds or how words are read. Stored indexes are then built again. */
const FORMAT = 3;

export interface SearchIndex {
  /** What it was built from. */
  readonly edition: Edition;
  readonly data: IndexData;
}

interface Contents {
  readonly format: number;
  readonly edition: Edition;
  readonly parts: readonly string[];
}

/** Builds an index of the catalogue as it stands, and stores it for the next start and for other tabs. */
export async function indexCatalog(store: ShopStore): Promise<SearchIndex> {
  const { edition, stored, products } = await store.front.read(async (books) => ({
    edition: editionOf(books),
    stored: await books.products.allStored(),
    products: books.products,
  }));
  const data = buildIndex(searchables(stored, products));
  const saving = store.front.change(async ({ cache }) => {
    // One row for each part, because a row is unpacked in one task, which the page must wait out.
    await Promise.all(Object.entries(data).map(([part, value]) => cache.set(`index:${part}`, value)));
    await cache.set('index', { format: FORMAT, edition, parts: Object.keys(data) } satisfies Contents);
  });
  await saving.catch(() => undefined); // On a full disk, search still works until the tab is closed.
  return { edition, data };
}

/** The stored index, if there is one that `isWanted`. One that cannot be read counts as missing. */
export function loadIndex(store: ShopStore, isWanted: (edition: Edition) => boolean): Promise<SearchIndex | undefined> {
  const loading = store.front.read(async (books) => {
    const contents = await books.cache.get<Contents>('index');
    if (contents?.format !== FORMAT || !isWanted(contents.edition)) return undefined;
    const { edition, parts } = contents;
    if (!(await books.products.edits.between(edition.revision, books.products.revision))) return undefined;
    const values = await Promise.all(parts.map((part) => books.cache.get(`index:${part}`)));
    return { edition, data: Object.fromEntries(parts.map((part, at) => [part, values[at]])) as unknown as IndexData };
  });
  return loading.catch(() => undefined);
}
