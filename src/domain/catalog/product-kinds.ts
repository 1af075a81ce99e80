import { InvalidValue } from '../shared/errors.ts';
import { Registry } from '../shared/registry.ts';
import { BundleProduct, BundleTooDeep, MAX_DEPTH } from './bundle-product.ts';
import { DigitalProduct } from './digital-product.ts';
import { PhysicalProduct } from './physical-product.ts';
import type { ProductContext } from './product-context.ts';
import type { ProductData } from './product-data.ts';
import type { Product } from './product.ts';
import { ServiceProduct } from './service-product.ts';
import { SubscriptionProduct } from './subscription-product.ts';

export type ProductFactory = (data: ProductData, context: ProductContext) => Product;

/** Where a builder keeps what it has built, by SKU. */
export interface BuiltProducts {
  get(sku: string): Product | undefined;
  set(sku: string, product: Product): void;
}

/** The one place that turns a `type` into a class. Everywhere else asks the object. */
export class ProductKinds extends Registry<ProductFactory> {
  constructor() {
    super('type', 'kind of product');
  }

  static standard(): ProductKinds {
    return new ProductKinds()
      .register('physical', (data, context) => PhysicalProduct.fromData(data, context))
      .register('digital', (data, context) => DigitalProduct.fromData(data, context))
      .register('service', (data, context) => ServiceProduct.fromData(data, context))
      .register('subscription', (data, context) => SubscriptionProduct.fromData(data, context))
      .register('bundle', (data, context) => BundleProduct.fromData(data, context));
  }

  build(data: ProductData, context: ProductContext): Product {
    return this.get(data.type)(data, context);
  }

  /** Like `build`, but also refuses a product whose price, once worked out, is too large to be recorded. */
  buildChecked(data: ProductData, context: ProductContext): Product {
    const product = this.build(data, context);
    for (const price of [product.finalPrice(1), product.compareAtPrice]) price?.recordable('price');
    return product;
  }

  /** Returns a function that builds a product by SKU, once, together with whatever parts it needs. */
  builder(
    dataOf: (sku: string) => ProductData | undefined,
    context: ProductContext,
    built: BuiltProducts = new Map(),
  ): (sku: string) => Product | undefined {
    const find = (sku: string, within: readonly string[]): Product | undefined => {
      const data = dataOf(sku);
      if (!data || built.get(sku)) return built.get(sku);
      if (within.includes(sku)) throw new InvalidValue('bundleItems', `The bundle ${sku} cannot hold itself.`);
      if (within.length > MAX_DEPTH) throw new BundleTooDeep(within[0]!);
      built.set(sku, this.buildChecked(data, { ...context, find: (part) => find(part, [...within, sku]) }));
      return built.get(sku);
    };
    return (sku) => find(sku, []);
  }
}
