import type { ProductData } from '../../domain/catalog/product-data.ts';
import { listingIdOf, variantPath } from '../../domain/online/site-paths.ts';
import type { Store } from '../ports/store.ts';
import { PUBLICATION } from './site-documents.ts';

/** The address of a product on the published site. There is none unless the last publication had its page. */
export async function publishedLink(
  store: Store,
  product: Pick<ProductData, 'sku' | 'group'>,
): Promise<string | undefined> {
  const publication = await store.read((books) => books.documents.get(PUBLICATION));
  return publication?.listings[listingIdOf(product)] ? publication.url + variantPath(product) : undefined;
}
