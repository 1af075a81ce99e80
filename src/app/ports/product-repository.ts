import type { ProductCatalog } from '../../domain/catalog/product-catalog.ts';
import type { ProductData } from '../../domain/catalog/product-data.ts';
import type { Product } from '../../domain/catalog/product.ts';
import type { Instant } from '../../domain/shared/calendar.ts';

/** What is remembered of a removed product: that its SKU was used, and the file that its buyers download. */
export type RemovedProduct = Pick<ProductData, 'sku' | 'arrival' | 'file' | 'fileName'>;

export interface CatalogRevision {
  /** Removing comes before putting, so a SKU in both lists passes from one product to another. */
  readonly remove?: readonly string[];
  /** Added or replaced, by SKU. */
  readonly put?: readonly ProductData[];
  /** Places in catalogue order, by SKU. Without one, a known product keeps its place and a new one goes last. */
  readonly places?: ReadonlyMap<string, number>;
  /** The caller has just built each product in `put`, so only the bundles that hold them are checked. */
  readonly isChecked?: boolean;
}

/** A stored product that cannot be built is handed out as an `UnreadableProduct`. No write can store such a one. */
export interface ProductRepository {
  readonly undoList: UndoList;

  /** A catalogue of the products that exist among `skus`. A product that is repriced is written at the commit. */
  load(skus: readonly string[]): Promise<ProductCatalog>;
  /** In catalogue order. */
  all(): Promise<Product[]>;
  /** The stored data of those that exist, and of every part that they need, by SKU. */
  dataOf(skus: readonly string[]): Promise<Map<string, ProductData>>;
  /** In catalogue order. */
  allData(): Promise<ProductData[]>;
  placesOf(skus: readonly string[]): Promise<Map<string, number>>;
  /** The bundles that hold any of these, at any depth. */
  bundlesHolding(skus: readonly string[]): Promise<string[]>;
  /** The products that once had this SKU. */
  removedWith(sku: string): Promise<RemovedProduct[]>;
  count(): Promise<number>;

  /** Refuses whatever would leave a product that cannot be built, or a bundle without a part. */
  revise(revision: CatalogRevision): Promise<void>;
  put(products: readonly ProductData[]): Promise<void>;
  remove(skus: readonly string[]): Promise<void>;
  clear(): Promise<void>;
}

/** An import or a bulk edit that can still be undone. */
export interface UndoableEdit {
  readonly id: string;
  readonly at: Instant;
  readonly kind: 'import' | 'prices' | 'status' | 'removal' | 'modifiers';
  readonly added: number;
  readonly changed: number;
  readonly removed: number;
  /** The products that it added and that the seller has edited since. */
  readonly editedSince: readonly string[];
}

/** The catalogue's latest edits, with what each replaced. They stay on this device, and are in no backup. */
export interface UndoList {
  /** Newest first. */
  edits(): Promise<UndoableEdit[]>;
  /** Moves the assets out of the shop, to be kept with the edit. The oldest edit may be dropped to make room. */
  add(edit: UndoableEdit, replaced: unknown, assetIds: readonly string[]): Promise<void>;
  noteEdited(product: Pick<ProductData, 'sku' | 'arrival'>): Promise<void>;
  /** Takes an edit off the list, moves its assets back into the shop, and gives what it replaced. */
  take(id: string): Promise<{ replaced: unknown; assetIds: readonly string[] }>;
}
