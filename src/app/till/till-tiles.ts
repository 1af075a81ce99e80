import { TileLayout, tileKeyOf, type TileKey } from '../../domain/till/tile-layout.ts';
import type { ShopContext } from '../shop-context.ts';
import { Browsing, type StockedItem } from '../storefront/browsing.ts';
import { TILE_LAYOUT } from './till-documents.ts';
import { isGone, withRules, type TillItem } from './till-items.ts';

export interface Tile {
  readonly key: TileKey;
  /** One item, or a product's variants. It is never empty. */
  readonly items: readonly TillItem[];
  readonly isFavourite: boolean;
}

export interface TileQuery {
  readonly text?: string;
  readonly category?: string;
  readonly limit: number;
}

type ItemsByTile = Map<TileKey, StockedItem[]>;

/** The till's tiles, in the order that the seller has given them. A search gives its best matches first. */
export class TillTiles {
  readonly #context: ShopContext;
  readonly #browsing: Browsing;

  constructor(context: ShopContext) {
    this.#context = context;
    this.#browsing = new Browsing(context);
  }

  async list({ text, category, limit }: TileQuery): Promise<{ tiles: Tile[]; hasMore: boolean }> {
    const { store } = this.#context;
    const layout = new TileLayout(await store.read((books) => books.documents.get(TILE_LAYOUT)));
    const [placed, { hits }] = await Promise.all([
      this.#placed(text ? [] : layout.leading(category), category),
      // One more than is shown tells whether there are more.
      this.#browsing.find({ text, category, scope: 'till', offset: 0, limit: limit + 1 }),
    ]);
    // A map keeps a key where it was first put, so a tile that was placed is not listed again.
    const found = new Map([...placed, ...groupByTile(hits.flat().filter(isOffered))]);

    const shown = [...found.values()].slice(0, limit).flat();
    const byTile = groupByTile(await withRules(store, shown));
    const tiles = [...byTile].map(([key, items]) => ({ key, items, isFavourite: layout.isFavourite(key) }));
    return { tiles, hasMore: found.size > limit };
  }

  pin(key: TileKey, isFavourite: boolean): Promise<void> {
    return this.#arrange((layout) => layout.pinning(key, isFavourite));
  }

  /** `shown` are the tiles that the seller sees in this category, in their order. */
  move(key: TileKey, position: number, shown: readonly TileKey[], category?: string): Promise<void> {
    return this.#arrange((layout) => layout.moving(key, position, shown, category));
  }

  async #placed(keys: readonly TileKey[], category?: string): Promise<ItemsByTile> {
    const skus = await Promise.all(
      keys.map((key) => {
        const name = key.slice(key.indexOf(' ') + 1);
        return key.startsWith('group ') ? this.#context.finder.variants(name) : [name];
      }),
    );
    const items = await this.#browsing.items(skus.flat());
    // A product that has since become a variant has its group's tile, and no longer one of its own.
    const offered = groupByTile(items.filter((item) => isOffered(item) && keys.includes(tileKeyOf(item.product))));
    const isWanted = (one: StockedItem): boolean => !category || one.product.category === category;
    return new Map([...offered].filter(([, variants]) => variants.some(isWanted)));
  }

  #arrange(change: (layout: TileLayout) => TileLayout): Promise<void> {
    return this.#context.store.change(async ({ documents }) => {
      documents.set(TILE_LAYOUT, change(new TileLayout(await documents.get(TILE_LAYOUT))).state);
    });
  }
}

const isOffered = (item: StockedItem): boolean => item.product.isForSale && !isGone(item);

function groupByTile<Item extends StockedItem>(items: readonly Item[]): Map<TileKey, Item[]> {
  const byTile = new Map<TileKey, Item[]>();
  for (const item of items) {
    const key = tileKeyOf(item.product);
    byTile.set(key, [...(byTile.get(key) ?? []), item]);
  }
  return byTile;
}
