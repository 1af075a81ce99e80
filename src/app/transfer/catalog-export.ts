import type { ProductData } from '../../domain/catalog/product-data.ts';
import { Currency } from '../../domain/money/currency.ts';
import { stockKeyOf } from '../../domain/stock/stock-key.ts';
import type { Books } from '../ports/store.ts';
import type { ExportedItem } from './catalog-files.ts';
import { withWebAddresses } from './web-pictures.ts';

/** The whole catalogue, with what the formats need to know about each product. */
export async function catalogItems(books: Books): Promise<ExportedItem[]> {
  const [stored, products] = [await books.products.allData(), await books.products.all()];
  const balances = await books.stock.balances();
  return stored.map((data, at) => {
    const product = products[at]!;
    const hasOwnCount =
      !data.bundleItems && product.stockDemands.length > 0 && (data.stockSku ?? data.sku) === data.sku;
    return {
      data: withFullPrices(withWebAddresses(data), Currency.of(books.settings.currency)),
      stock: hasOwnCount ? (balances.get(stockKeyOf(data))?.onHand ?? 0) : null,
      priceNow: product.finalPrice(1).toJSON().amount,
      ships: product.requiresShipping,
    };
  });
}

/** `16.5` is written `16.50`. Nothing is rounded away. */
function withFullPrices(data: ProductData, { decimals }: Currency): ProductData {
  const inFull = (amount?: string): string | undefined => {
    const [whole, fraction = ''] = String(amount ?? '').split('.');
    return whole && decimals > 0 ? `${whole}.${fraction.padEnd(decimals, '0')}` : amount;
  };
  const { price, salePrice, compareAtPrice, cost } = data;
  return {
    ...data,
    price: inFull(price),
    salePrice: inFull(salePrice),
    compareAtPrice: inFull(compareAtPrice),
    cost: inFull(cost),
  };
}
