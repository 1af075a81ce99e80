import type { ProductData } from '../../../domain/catalog/product-data.ts';
import { isSame } from './product-draft.ts';

/** What describes a whole page of variants, and not one of them. */
const SHARED_FIELDS = [
  'category',
  'description',
  'tags',
  'hidden',
  'featured',
  'rating',
  'taxRate',
  'modifiers',
  'fields',
] as const;

const SHOWS_IN_A_PHOTO = /colou?r|farbe|couleur|kleur|^cor$|pattern|muster|motif|design|style|material|finish/i;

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
export function followPage(sibling: ProductData, before: ProductData, after: ProductData): ProductData {
  if (after.group !== before.group) return sibling;
  const followed = { ...sibling };
  for (const field of SHARED_FIELDS) {
    if (isSame(sibling[field], before[field])) Object.assign(followed, { [field]: after[field] });
  }
  return after.groupName && after.groupName !== before.groupName ? asVariant(followed, after.groupName) : followed;
}

/** Photos that are added or removed reach every size. Another colour takes them only while it has none of its own. */
export function followPhotos(sibling: ProductData, before: ProductData, after: ProductData): ProductData {
  const [own, old, current] = [sibling.images ?? [], before.images ?? [], after.images ?? []];
  if (after.group !== before.group || isSame(old, current)) return sibling;
  if (own.length === 0) return { ...sibling, images: current };
  if (looksOf(sibling) !== looksOf(after)) return sibling;
  if (isSame(own, old)) return { ...sibling, images: current };
  const kept = own.filter((image) => current.includes(image) || !old.includes(image));
  return { ...sibling, images: [...new Set([...kept, ...current.filter((image) => !old.includes(image))])] };
}

function looksOf({ options = {} }: ProductData): string {
  return Object.entries(options)
    .filter(([name]) => SHOWS_IN_A_PHOTO.test(name))
    .sort()
    .join()
    .toLowerCase();
}
