import type { Product } from '../../../domain/catalog/product.ts';

export const optionsOf = (product: Product): Readonly<Record<string, string>> => product.presentation.options ?? {};

/** The name of the page that a product is shown on, which its variants share. */
export const pageNameOf = (product: Product): string => product.presentation.groupName ?? product.name;

/** Each way in which the variants differ, with its values in catalogue order: Colour is Moss or Clay. */
export function optionValues(variants: readonly Product[]): Map<string, string[]> {
  const values = new Map<string, string[]>();
  for (const [name, value] of variants.flatMap((variant) => Object.entries(optionsOf(variant)))) {
    const known = values.get(name) ?? [];
    if (!known.includes(value)) values.set(name, [...known, value]);
  }
  return values;
}

/** The same for all the variants of one product, and for nothing else. */
export const pageKeyOf = ({ presentation, sku }: Product): string =>
  presentation.group ? `group ${presentation.group}` : `sku ${sku}`;
