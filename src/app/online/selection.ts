import { assetIdIn } from '../../domain/catalog/asset-reference.ts';
import { publicFieldsOf } from '../../domain/catalog/own-fields.ts';
import type { ProductData } from '../../domain/catalog/product-data.ts';
import { ProductKinds } from '../../domain/catalog/product-kinds.ts';
import type { Product } from '../../domain/catalog/product.ts';
import { nameKey } from '../../domain/modifiers/modifier-set.ts';
import {
  publishedAccount,
  publishedItem,
  publishedPart,
  publishedRules,
  publishedSettings,
  type Listing,
  type PublishedItem,
  type PublishedShop,
} from '../../domain/online/published.ts';
import { listingIdOf } from '../../domain/online/site-paths.ts';
import { BANK_TRANSFER } from '../../domain/payments/method-names.ts';
import type { Instant } from '../../domain/shared/calendar.ts';
import { ShopError } from '../../domain/shared/errors.ts';
import { Inventory, scaleDemands } from '../../domain/stock/inventory.ts';
import { allModifierSets } from '../checkout/modifier-desk.ts';
import type { Books } from '../ports/store.ts';
import type { ShopContext } from '../shop-context.ts';
import { loadSiteSettings, siteIdOf } from './site-documents.ts';
import type { SiteTools } from './site-tools.ts';

export type LeftOut = 'undeliverable' | 'not-on-sale' | 'hidden' | 'open-price' | 'unreadable';

/** What of the shop goes into its site, and what does not. */
export interface Selection {
  readonly madeAt: Instant;
  readonly shop: PublishedShop;
  readonly listings: readonly Listing[];
  readonly parts: readonly PublishedItem[];
  /** The names of the products that are left out, by reason. */
  readonly leftOut: ReadonlyMap<LeftOut, readonly string[]>;
  /** How many pictures are left out because the shop has only their address. */
  readonly picturesElsewhere: number;
}

const STANDARD_KINDS = ProductKinds.standard();
const SAMPLE_PICTURE = /^demo\/pictures\/[\w-]+\.svg$/;
const SMALLEST_MEASURE = 0.001;

/** A site delivers no download and bills no plan, and its script knows only the kinds that come with the app. */
export function canBeOrderedOnline(product: Product): boolean {
  const isPlain = STANDARD_KINDS.has(product.type) && !product.renews && product.processor === 'standard';
  return isPlain && product.parts.every((part) => canBeOrderedOnline(part.product));
}

/** Reads the shop in one transaction, and then works through its catalogue with pauses. */
export async function selectForSite(
  { store, productKinds }: Pick<ShopContext, 'store' | 'productKinds'>,
  { pause }: Pick<SiteTools, 'pause'>,
): Promise<Selection> {
  const { shop, catalog, inventory, productContext, settings, now } = await store.read(readShop);
  const bySku = new Map(catalog.map((data) => [data.sku, data]));
  const paidFiles = new Set(catalog.flatMap(({ file }) => file ?? []));
  const isKeptPicture = (image: string): boolean => assetIdIn(image) !== undefined || SAMPLE_PICTURE.test(image);
  const listings = new Map<string, [PublishedItem, ...PublishedItem[]]>();
  const leftOut = new Map<LeftOut, string[]>();
  const [listedSkus, partSkus] = [new Set<string>(), new Set<string>()];
  let picturesElsewhere = 0;

  for (const data of catalog) {
    await pause();
    // A builder keeps what it has built, so each product gets a new one.
    const product = readable(() => productKinds.builder((sku) => bySku.get(sku), productContext)(data.sku));
    const reason = product ? reasonToLeaveOut(product) : 'unreadable';
    if (reason) addTo(leftOut, reason, data.name);
    if (reason || !product) continue;

    const images = (data.images ?? []).filter((image) => !paidFiles.has(image));
    const least = scaleDemands(product.stockDemands, data.soldBy ? SMALLEST_MEASURE : 1);
    addTo(listings, listingIdOf(data), {
      ...publishedItem({ ...data, images: images.filter(isKeptPicture) }, now.wallClock, publicFieldsOf(settings)),
      ...(inventory.shortage(least) && { isSoldOut: true }),
    });
    picturesElsewhere += images.filter((image) => !isKeptPicture(image)).length;
    listedSkus.add(data.sku);
    for (const sku of skusInside(product)) partSkus.add(sku);
  }

  const unlisted = [...partSkus].filter((sku) => !listedSkus.has(sku));
  return {
    madeAt: now.at,
    shop: withSetsOf(shop, [...listings.values()].flat()),
    listings: [...listings.values()],
    parts: unlisted.map((sku) => publishedPart(bySku.get(sku)!, now.wallClock)),
    leftOut,
    picturesElsewhere,
  };
}

type ShopReading = Pick<Books, 'productContext' | 'settings' | 'now'> & {
  readonly shop: PublishedShop;
  readonly catalog: readonly ProductData[];
  readonly inventory: Inventory;
};

async function readShop(books: Books): Promise<ShopReading> {
  const { productContext, settings, now } = books;
  const shop: PublishedShop = {
    id: await siteIdOf(books),
    settings: publishedSettings(settings),
    site: await loadSiteSettings(books),
    payTo: settings.disabledPayments.includes(BANK_TRANSFER) ? undefined : publishedAccount(settings.payTo),
    rules: publishedRules(await books.promotions.automaticRules(), now.day),
    modifierSets: (await allModifierSets(books)).map((set) => set.toJSON()),
  };
  const [catalog, balances] = await Promise.all([books.products.allData(), books.stock.balances()]);
  return { shop, catalog, inventory: new Inventory(balances), productContext, settings, now };
}

function reasonToLeaveOut(product: Product): LeftOut | undefined {
  if (!product.isForSale) return 'not-on-sale';
  if (!canBeOrderedOnline(product)) return 'undeliverable';
  if (product.presentation.hidden) return 'hidden';
  return product.presentation.openPrice ? 'open-price' : undefined;
}

function readable(build: () => Product | undefined): Product | undefined {
  try {
    return build();
  } catch (error) {
    if (error instanceof ShopError) return undefined;
    throw error;
  }
}

const skusInside = ({ parts }: Product): string[] =>
  parts.flatMap(({ product }) => [product.sku, ...skusInside(product)]);

/** A set of modifiers that no published product uses stays in the shop. */
function withSetsOf(shop: PublishedShop, items: readonly PublishedItem[]): PublishedShop {
  const used = new Set(items.flatMap(({ modifiers = [] }) => modifiers.map(nameKey)));
  return { ...shop, modifierSets: shop.modifierSets.filter(({ name }) => used.has(nameKey(name))) };
}

function addTo<Key, Value>(groups: Map<Key, Value[]>, key: Key, value: Value): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}
