import type { Product } from '../../../domain/catalog/product.ts';
import { optionsOf, optionValues } from './variants.ts';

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
