import { oneOf } from '../shared/checks.ts';
import { InvalidValue } from '../shared/errors.ts';
import { Registry } from '../shared/registry.ts';
import { BUNDLE, BundleProduct, BundleTooDeep, MAX_DEPTH } from './bundle-product.ts';
import { DIGITAL, DigitalProduct } from './digital-product.ts';
import { PHYSICAL, PhysicalProduct } from './physical-product.ts';
import type { ProductContext } from './product-context.ts';
import type { ProductData } from './product-data.ts';
import { PRODUCT_SECTIONS, type ProductKind } from './product-kind.ts';
import type { Product } from './product.ts';
import { SERVICE, ServiceProduct } from './service-product.ts';
import { SUBSCRIPTION, SubscriptionProduct } from './subscription-product.ts';

export type ProductFactory = (data: ProductData, context: ProductContext) => Product;

/** Where a builder keeps what it has built, by SKU. */
export interface BuiltProducts {
  get(sku: string): Product | undefined;
  set(sku: string, product: Product): void;
}

/** The kind that a new product is, until it says otherwise. */
export const DEFAULT_KIND = 'physical';

/** The one place that turns a `type` into a class. Everywhere else asks the object, or asks here what a kind has. */
export class ProductKinds extends Registry<ProductFactory> {
  readonly #descriptions = new Map<string, ProductKind>();
  #registrations = 0;

  constructor() {
    super('type', 'kind of product');
  }

  static standard(): ProductKinds {
    return new ProductKinds()
      .register('physical', (data, context) => PhysicalProduct.fromData(data, context), PHYSICAL)
      .register('digital', (data, context) => DigitalProduct.fromData(data, context), DIGITAL)
      .register('service', (data, context) => ServiceProduct.fromData(data, context), SERVICE)
      .register('subscription', (data, context) => SubscriptionProduct.fromData(data, context), SUBSCRIPTION)
      .register('bundle', (data, context) => BundleProduct.fromData(data, context), BUNDLE);
  }

  /** False once a kind has been added to the standard ones, or put in place of one. */
  get isStandard(): boolean {
    return this.#registrations === ProductKinds.standard().#registrations;
  }

  /** A factory that replaces another keeps its description, unless it brings one. */
  override register(name: string, factory: ProductFactory, kind = this.describe(name)): this {
    for (const section of kind.sections ?? []) oneOf('sections', section, PRODUCT_SECTIONS);
    this.#descriptions.set(name, kind);
    this.#registrations += 1;
    return super.register(name, factory);
  }

  /** An unknown kind gets a plain description, so that a stored product of that kind can still be opened and mended. */
  describe(type: string): ProductKind {
    return this.has(type) ? this.#descriptions.get(this.properName(type))! : { label: type };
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
