import type { ProductData } from '../../domain/catalog/product-data.ts';

export type BundleParts = readonly (readonly [bundle: string, parts: readonly string[]])[];

/** Each bundle's parts, so that changing one product need not read the whole catalogue to find what holds it. */
export class BundleIndex {
  readonly #parts: Map<string, readonly string[]>;

  constructor(bundles: BundleParts = []) {
    this.#parts = new Map(bundles);
  }

  get bundles(): BundleParts {
    return [...this.#parts];
  }

  note(products: readonly Pick<ProductData, 'sku' | 'bundleItems'>[]): void {
    for (const { sku, bundleItems } of products) {
      const parts = Array.isArray(bundleItems) && bundleItems.map((part) => part?.sku);
      if (parts) this.#parts.set(sku, parts);
      else this.#parts.delete(sku);
    }
  }

  /** The bundles that hold any of these, at any depth. */
  holding(skus: readonly string[]): string[] {
    const holders = new Map<string, string[]>();
    for (const [bundle, parts] of this.#parts) {
      for (const part of parts) if (!holders.get(part)?.push(bundle)) holders.set(part, [bundle]);
    }
    const found = new Set(skus.flatMap((sku) => holders.get(sku) ?? []));
    // A set's loop also visits what is added during it, so this reaches bundles of bundles.
    for (const bundle of found) for (const outer of holders.get(bundle) ?? []) found.add(outer);
    return [...found];
  }
}
