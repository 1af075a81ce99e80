import type { Asset } from '../ports/repositories.ts';
import type { Store } from '../ports/store.ts';
import { isWebAddress, storedCopyOf } from './web-pictures.ts';

/** The port to other hosts. It gives nothing when the host refuses, or answers with something that is no picture. */
export type FetchPicture = (address: string) => Promise<Pick<Asset, 'type' | 'bytes'> | undefined>;

export interface WaitingPictures {
  readonly count: number;
  readonly hosts: readonly string[];
}

export interface PictureTally {
  readonly kept: number;
  readonly failed: number;
}

const AT_ONCE = 6;

/** Turns the pictures that products name on other hosts into stored ones. Only the seller's consent starts it. */
export class PictureFetching {
  readonly #store: Store;
  readonly #fetchPicture: FetchPicture;

  constructor(store: Store, fetchPicture: FetchPicture) {
    this.#store = store;
    this.#fetchPicture = fetchPicture;
  }

  async waiting(): Promise<WaitingPictures> {
    const addresses = [...(await this.#skusByAddress()).keys()];
    return { count: addresses.length, hosts: [...new Set(addresses.map(hostOf))].filter(Boolean) };
  }

  /** Saves as it goes, so stopping loses nothing. It asks only the `hosts` that the seller was shown. */
  async fetchFrom(hosts: readonly string[], onProgress: (share: number) => void): Promise<PictureTally> {
    const agreed = new Set(hosts);
    const wanted = [...(await this.#skusByAddress())].filter(([address]) => agreed.has(hostOf(address)));
    let kept = 0;
    for (let start = 0; start < wanted.length; start += AT_ONCE) {
      onProgress(start / wanted.length);
      const batch = wanted.slice(start, start + AT_ONCE);
      const assets = (await Promise.all(batch.map(([address]) => this.#assetFor(address)))).flatMap(
        (asset) => asset ?? [],
      );
      if (assets.length > 0)
        await this.#keep(
          assets,
          batch.flatMap(([, skus]) => skus),
        );
      kept += assets.length;
    }
    return { kept, failed: wanted.length - kept };
  }

  async #skusByAddress(): Promise<Map<string, string[]>> {
    const skus = new Map<string, string[]>();
    for (const { sku, images = [] } of await this.#store.read((books) => books.products.allData())) {
      for (const address of images.filter(isWebAddress)) if (!skus.get(address)?.push(sku)) skus.set(address, [sku]);
    }
    return skus;
  }

  async #assetFor(address: string): Promise<Asset | undefined> {
    const picture =
      (await this.#store.read((books) => books.assets.find(address))) ?? (await this.#fetchPicture(address));
    return picture && { ...picture, id: address, name: `Picture from ${hostOf(address)}` };
  }

  #keep(assets: readonly Asset[], skus: readonly string[]): Promise<void> {
    const stored = (image: string): string => (assets.some(({ id }) => id === image) ? storedCopyOf(image) : image);
    return this.#store.change(async (books) => {
      for (const asset of assets) books.assets.add(asset);
      const products = [...(await books.products.dataOf(skus)).values()].filter(({ images }) => images);
      await books.products.put(products.map((data) => ({ ...data, images: data.images?.map(stored) })));
    });
  }
}

function hostOf(address: string): string {
  try {
    return new URL(address).host;
  } catch {
    return '';
  }
}
