import type { CatalogEntry, ProductFinder, ProductQuery } from '../../ports/product-finder.ts';

/** A search with all its pages. */
export type WholeQuery = Omit<ProductQuery, 'offset' | 'limit'>;

/** Every hit of a search, a few thousand at a time. The page can answer a tap between one piece and the next. */
export async function* entriesInPieces(
  finder: ProductFinder,
  query: WholeQuery,
  size = 4000,
): AsyncGenerator<CatalogEntry[]> {
  for (let offset = 0; ; offset += size) {
    const piece = await finder.entries({ ...query, offset, limit: size });
    yield piece;
    if (piece.length < size) return;
  }
}
