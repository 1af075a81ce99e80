import type { DownloadGrant } from '../../../domain/orders/download-grant.ts';
import type { Order } from '../../../domain/orders/order.ts';
import type { Books } from '../../ports/store.ts';

/**
 * The file behind a purchase. The seller may have attached or replaced it since, or removed the product.
 * A later product with the same SKU is another product, and its file is not this buyer's.
 */
export async function currentFile(
  { products }: Books,
  order: Order,
  grant: DownloadGrant,
): Promise<{ file?: string; fileName?: string }> {
  const bought = order.terms.items.find(({ sku, lineSku }) => sku === grant.sku && lineSku === grant.lineSku);
  const onSale = (await products.dataOf([grant.sku])).get(grant.sku);
  const newestFirst = [onSale, ...(await products.removedWith(grant.sku)).reverse()];
  return newestFirst.find((product) => product?.file && product.arrival === bought?.terms.arrival) ?? grant;
}
