import { PRODUCT_DEFAULTS } from '../../domain/catalog/product-context.ts';
import type { StoredProduct } from '../repositories/stored-products.ts';
import type { FrontUnitOfWork } from '../front-unit-of-work.ts';
import type { Searchable } from './search-entry.ts';

/** Everything that an answer depends on, besides the question. */
export interface Edition {
  readonly revision: string;
  /** The settings that prices follow. */
  readonly priceRules: string;
  /** The shop's time, because sales start and end. */
  readonly wallClock: string;
}

export function editionOf({ products, settings, now }: FrontUnitOfWork): Edition {
  const rules = Object.keys(PRODUCT_DEFAULTS).map((name) => settings[name as keyof typeof PRODUCT_DEFAULTS]);
  return { revision: products.revision, priceRules: [settings.currency, ...rules].join(), wallClock: now.wallClock };
}

/** The products with these SKUs, or all of them. Each is built, so that its price comes from its own class. */
export async function searchables({ products }: FrontUnitOfWork, skus?: ReadonlySet<string>): Promise<Searchable[]> {
  const stored: ReadonlyMap<string, StoredProduct> = skus
    ? await products.stored([...skus])
    : new Map((await products.allStored()).map((product) => [product.data.sku, product]));
  return [...stored.values()]
    .filter(({ data }) => !skus || skus.has(data.sku))
    .map(({ data, position }) => {
      // A builder keeps what it has built, so one for the whole catalogue would keep 100,000 objects.
      const product = products.builder(stored)(data.sku)!;
      return { data, position, category: product.category, price: Number(product.finalPrice(1).minorUnits) };
    });
}
