import { PRODUCT_DEFAULTS } from '../../domain/catalog/product-context.ts';
import type { StoredProduct, StoredProducts } from '../repositories/stored-products.ts';
import type { FrontUnitOfWork } from '../front-unit-of-work.ts';
import type { Range } from '../row-store.ts';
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

/** The times from one edition to another, if any. A clock can be put back, so either may be the earlier. */
export function timePassed(one: Edition, other: Edition): Range | undefined {
  const [from, to] = [one.wallClock, other.wallClock].sort() as [string, string];
  return from === to ? undefined : { from, to };
}

/**
 * Each product is built, so that its price comes from its own class. `stored` must hold the parts of every bundle.
 * This reads nothing, so a large catalogue need not keep its transaction open for it.
 */
export function searchables(stored: readonly StoredProduct[], products: StoredProducts): Searchable[] {
  const bySku = new Map(stored.map((product) => [product.data.sku, product]));
  return stored.map(({ data, position }) => {
    // A builder keeps what it has built, so one for the whole catalogue would keep 100,000 objects.
    const product = products.builder(bySku)(data.sku)!;
    return { data, position, category: product.category, price: product.finalPrice(1).toJSON() };
  });
}
