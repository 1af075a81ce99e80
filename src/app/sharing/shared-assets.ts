import type { Asset } from '../ports/repositories.ts';
import type { Books } from '../ports/store.ts';
import { jsonOf, type Bytes, type SharingParts } from './ports.ts';
import { LATEST_VERSIONS, latestVersion, versionHere, VERSIONS_HERE } from './replaced-files.ts';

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
    await this.#parts.store.change(({ assets, documents }) => {
      assets.add({ id, name, type, bytes });
      documents.set(versionHere(id), version);
    });
  }
}

async function notedIds({ documents }: Books): Promise<Set<string>> {
  return new Set((await documents.idsStartingWith(VERSIONS_HERE)).map((id) => id.slice(VERSIONS_HERE.length)));
}

/** The few assets that have been replaced. */
async function replacedIn({ documents }: Books): Promise<Map<string, { latest: string; here: string }>> {
  const versions = new Map<string, { latest: string; here: string }>();
  for (const documentId of await documents.idsStartingWith(LATEST_VERSIONS)) {
    const id = documentId.slice(LATEST_VERSIONS.length);
    versions.set(id, { latest: await documents.get(latestVersion(id)), here: await documents.get(versionHere(id)) });
  }
  return versions;
}
