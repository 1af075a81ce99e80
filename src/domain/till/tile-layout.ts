import type { Product } from '../catalog/product.ts';

/** A tile stands for one product, or for all the variants of one. */
export type TileKey = `sku ${string}` | `group ${string}`;

export const tileKeyOf = ({ presentation: { group }, sku }: Product): TileKey =>
  group ? `group ${group}` : `sku ${sku}`;

export interface TileLayoutState {
  readonly favourites: readonly TileKey[];
  /** The leading tiles of each category that the seller has arranged. An empty category means all products. */
  readonly orders: readonly { readonly category: string; readonly keys: readonly TileKey[] }[];
}

/** How a seller has arranged the till: favourites, then the tiles that were put in order, then the rest as listed. */
export class TileLayout {
  constructor(readonly state: TileLayoutState = { favourites: [], orders: [] }) {
    Object.freeze(this);
  }

  isFavourite(key: TileKey): boolean {
    return this.state.favourites.includes(key);
  }

  /** The tiles that come before the rest. A favourite may belong to another category. */
  leading(category = ''): TileKey[] {
    const ordered = this.#orderOf(category);
    const keys = [...new Set([...ordered, ...this.state.favourites])];
    return [...keys.filter((key) => this.isFavourite(key)), ...keys.filter((key) => !this.isFavourite(key))];
  }

  pinning(key: TileKey, isFavourite: boolean): TileLayout {
    const others = this.state.favourites.filter((one) => one !== key);
    return new TileLayout({ ...this.state, favourites: isFavourite ? [...others, key] : others });
  }

  /** Moves a tile to a position among those that are `shown`. It cannot pass from the favourites to the rest, or back. */
  moving(key: TileKey, position: number, shown: readonly TileKey[], category = ''): TileLayout {
    const target = Math.max(position, 0);
    const moved = shown.filter((one) => one !== key).toSpliced(target, 0, key);
    // Tiles behind the last that was ever placed stay unlisted, so that they keep following the catalogue.
    const earlier = this.#orderOf(category);
    const lastPlaced = moved.findLastIndex((one) => one === key || earlier.includes(one));
    const keys = [...new Set([...moved.slice(0, lastPlaced + 1), ...earlier])];
    const others = this.state.orders.filter((order) => order.category !== category);
    return new TileLayout({ ...this.state, orders: [...others, { category, keys }] });
  }

  /** For products that have left the catalogue, so that a later one with the SKU does not take their place. */
  withoutProducts(skus: ReadonlySet<string>): TileLayout {
    const isGone = (key: TileKey): boolean => key.startsWith('sku ') && skus.has(key.slice('sku '.length));
    const staying = (keys: readonly TileKey[]): TileKey[] => keys.filter((key) => !isGone(key));
    return new TileLayout({
      favourites: staying(this.state.favourites),
      orders: this.state.orders.map(({ category, keys }) => ({ category, keys: staying(keys) })),
    });
  }

  #orderOf(category: string): readonly TileKey[] {
    return this.state.orders.find((order) => order.category === category)?.keys ?? [];
  }
}
