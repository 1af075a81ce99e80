import type { Product } from '../../../domain/catalog/product.ts';

const optionsOf = (product: Product): Readonly<Record<string, string>> => product.presentation.options ?? {};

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

/** The variant with this value that is otherwise most like the current one. Not every combination need exist. */
export function closestVariant(variants: readonly Product[], current: Product, name: string, value: string): Product {
  const likeness = (variant: Product): number =>
    Object.entries(optionsOf(current)).filter(([option, chosen]) => optionsOf(variant)[option] === chosen).length;
  const candidates = variants.filter((variant) => optionsOf(variant)[name] === value);
  return candidates.toSorted((a, b) => likeness(b) - likeness(a))[0] ?? current;
}

/** Whether options alone can lead to every variant. An import may leave them out, or repeat them. */
export function areToldApartByOptions(variants: readonly Product[]): boolean {
  const optionCount = optionValues(variants).size;
  const combinations = variants.map((variant) => Object.entries(optionsOf(variant)).sort());
  const isComplete = combinations.every((combination) => combination.length === optionCount);
  return isComplete && new Set(combinations.map(String)).size === variants.length;
}

/** The same for all the variants of one product, and for nothing else. */
export const pageKeyOf = ({ presentation, sku }: Product): string =>
  presentation.group ? `group ${presentation.group}` : `sku ${sku}`;
