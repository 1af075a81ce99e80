import { unusedAmong } from '../office/products/product-assets.ts';
import type { Asset } from '../ports/repositories.ts';
import type { Books } from '../ports/store.ts';
import { jsonOf, type Bytes, type SharingParts } from './ports.ts';
import {
  isDeletion,
  LATEST_VERSIONS,
  latestVersion,
  noteReplacedFile,
  versionHere,
  VERSIONS_HERE,
} from './replaced-files.ts';

const PART_BYTES = 400_000;

/** One version of one asset is named `<id>@<version>`. */
const keyOf = (id: string, version: string): string => `${id}@${version}`;
const idAndVersion = (key: string): [string, string] => [key.replace(/@[^@]*$/, ''), key.replace(/^.*@/, '')];

/** The shop's photos and download files, which travel beside the entries and not in them. */
export class SharedAssets {
  readonly #parts: SharingParts;

  constructor(parts: SharingParts) {
    this.#parts = parts;
  }

  /** The keys of those that this device can give. */
  async offered(): Promise<string[]> {
    const { store, journal } = this.#parts;
    await this.#followDeletions();
    const ids = await journal.assetIds();
    const [noted, versions] = await store.read((books) => Promise.all([notedIds(books), replacedIn(books)]));
    const fresh = ids.filter((id) => !noted.has(id));
    if (fresh.length > 0) {
      await store.change(async (books) => {
        const notedSince = await notedIds(books);
        for (const id of fresh) if (!notedSince.has(id)) books.documents.set(versionHere(id), '');
      });
    }
    return ids.flatMap((id) => {
      const { latest = '', here = '' } = versions.get(id) ?? {};
      return here === latest ? keyOf(id, here) : [];
    });
  }

  /** The keys of those that it has no need of: it has them, or had them and deleted them. */
  async known(): Promise<string[]> {
    await this.offered();
    const [noted, versions] = await this.#parts.store.read((books) =>
      Promise.all([notedIds(books), replacedIn(books)]),
    );
    return [...noted].map((id) => keyOf(id, versions.get(id)?.here ?? ''));
  }

  async wantedAmong(keys: readonly string[]): Promise<string[]> {
    const known = new Set(await this.known());
    const versions = await this.#parts.store.read(replacedIn);
    return keys.filter((key) => {
      const [id, version] = idAndVersion(key);
      return !known.has(key) && version === (versions.get(id)?.latest ?? '');
    });
  }

  /** The keys among these that a later version, or a deletion, has taken the place of. */
  async outdatedAmong(keys: readonly string[]): Promise<string[]> {
    const versions = await this.#parts.store.read(replacedIn);
    return keys.filter((key) => {
      const [id, version] = idAndVersion(key);
      return version < (versions.get(id)?.latest ?? '');
    });
  }

  /** Its name and type, and then its bytes. Nothing, if it has just been deleted. */
  async partsOf(key: string): Promise<(string | Bytes)[]> {
    const asset = await this.#parts.store.read((books) => books.assets.find(idAndVersion(key)[0]));
    if (!asset) return [];
    const { name, type, bytes } = asset;
    const slices = Array.from({ length: Math.ceil(bytes.length / PART_BYTES) }, (_, index) =>
      bytes.subarray(index * PART_BYTES, (index + 1) * PART_BYTES),
    );
    return [JSON.stringify({ name, type }), ...slices];
  }

  async add(key: string, [about, ...slices]: readonly Bytes[]): Promise<void> {
    const [id, version] = idAndVersion(key);
    const { name, type } = jsonOf<Pick<Asset, 'name' | 'type'>>(about!);
    const bytes = new Uint8Array(await new Blob(slices).arrayBuffer());
    await this.#parts.store.change(async ({ assets, documents }) => {
      // The seller may have replaced it here while it was being fetched.
      if ((await documents.get(latestVersion(id))) !== version) return;
      assets.add({ id, name, type, bytes });
      documents.set(versionHere(id), version);
    });
  }

  /** Drops the photos that another device has deleted. One that a product still shows is sent to all again instead. */
  async #followDeletions(): Promise<void> {
    const { store, journal } = this.#parts;
    const ids = new Set(await journal.assetIds());
    const deletedElsewhere = async (books: Books): Promise<string[]> =>
      [...(await replacedIn(books))]
        .filter(([id, { latest, here }]) => ids.has(id) && isDeletion(latest) && here !== latest)
        .map(([id]) => id);
    if ((await store.read(deletedElsewhere)).length === 0) return;
    await store.change(async (books) => {
      const deleted = await deletedElsewhere(books);
      const unused = new Set(await unusedAmong(books, deleted));
      for (const id of deleted) {
        if (unused.has(id)) books.assets.remove(id);
        else noteReplacedFile(books, id);
      }
    });
  }
}

async function notedIds({ documents }: Books): Promise<Set<string>> {
  return new Set((await documents.idsStartingWith(VERSIONS_HERE)).map((id) => id.slice(VERSIONS_HERE.length)));
}

/** The assets that have been replaced or deleted. */
async function replacedIn({ documents }: Books): Promise<Map<string, { latest: string; here: string }>> {
  const ids = (await documents.idsStartingWith(LATEST_VERSIONS)).map((id) => id.slice(LATEST_VERSIONS.length));
  const versions = ids.map(async (id) => {
    const [latest, here] = await Promise.all([documents.get(latestVersion(id)), documents.get(versionHere(id))]);
    return [id, { latest, here }] as const;
  });
  return new Map(await Promise.all(versions));
}
