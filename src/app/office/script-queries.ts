import { UnknownProduct } from '../../domain/catalog/product-catalog.ts';
import type { Product } from '../../domain/catalog/product.ts';
import { skuOf } from '../../domain/catalog/sku.ts';
import type { Quote } from '../../domain/pricing/quote.ts';
import { NotAllowed } from '../../domain/shared/errors.ts';
import { scaleDemands } from '../../domain/stock/inventory.ts';
import { loadBasket, type Basket } from '../checkout/basket.ts';
import { loadLineRules } from '../checkout/line-rules.ts';
import type { ShopContext } from '../shop-context.ts';

/** Questions that scripts and the till ask, and that change nothing. */
export class ScriptQueries {
  readonly #context: ShopContext;

  constructor(context: ShopContext) {
    this.#context = context;
  }

  products(): Promise<Product[]> {
    return this.#context.store.read((books) => books.products.all());
  }

  stockOf(sku: string): Promise<number | null> {
    return this.#context.store.read(async (books) => {
      const product = (await books.products.load([skuOf(sku)])).find(sku);
      if (!product) throw new UnknownProduct(skuOf(sku));
      const inventory = await books.stock.load(product.stockDemands.map((demand) => demand.sku));
      const { unit } = (await loadLineRules(books, [product.sku])).get(product.sku) ?? {};
      // What is sold by measure is counted in thousandths of its unit.
      const parts = unit ? 1000 : 1;
      const count = inventory.unitsFor(scaleDemands(product.stockDemands, 1 / parts));
      return count === null ? null : count / parts;
    });
  }

  quote(basket: Basket): Promise<Quote> {
    return this.#context.store.read(async (books) => {
      const { cart, pricing, offers } = await loadBasket(books, { ...basket });
      const withdrawn = [...cart].find(({ product }) => !product.isForSale);
      if (withdrawn) throw new NotAllowed(`${withdrawn.product.name} is not for sale.`);
      return pricing.quote(cart, offers);
    });
  }
}
