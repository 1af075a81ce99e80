import type { ProductData } from '../../../domain/catalog/product-data.ts';
import { isSame } from './product-draft.ts';

/** What describes a whole page of variants, and not one of them. */
const SHARED_FIELDS = ['category', 'description', 'tags', 'hidden', 'featured', 'rating', 'taxRate'] as const;

/** `Mug` in `{ Colour: 'Sage' }` is sold as "Mug, Sage". */
export function asVariant(data: ProductData, groupName: string, options = data.options ?? {}): ProductData {
  const group = data.group ?? `${groupName} ${data.sku}`.toLowerCase();
  return { ...data, group, groupName, options, name: [groupName, ...Object.values(options)].join(', ') };
}

export function sameOptions(one: ProductData, other: ProductData): boolean {
  const spelt = ({ options = {} }: ProductData): string => Object.entries(options).sort().join().toLowerCase();
  return spelt(one) !== '' && spelt(one) === spelt(other);
}

/** A sibling takes on a change to the page, unless it had a value of its own there. */
export function followLead(sibling: ProductData, before: ProductData, after: ProductData): ProductData {
  if (after.group !== before.group) return sibling;
  const followed = { ...sibling };
  for (const field of SHARED_FIELDS) {
    if (isSame(sibling[field], before[field])) Object.assign(followed, { [field]: after[field] });
  }
  return after.groupName && after.groupName !== before.groupName ? asVariant(followed, after.groupName) : followed;
}
