import type { ExportedItem } from '../../app/transfer/catalog-files.ts';
import { isWebAddress } from '../../app/transfer/web-pictures.ts';
import { slugOf } from './assign-skus.ts';

/** A product as other systems see it: one page, with one or more variants. */
export interface ProductPage {
  /** Unique among the pages, and unlike any SKU if the page has variants. */
  readonly handle: string;
  readonly title: string;
  readonly items: readonly [ExportedItem, ...ExportedItem[]];
  /** Empty for a product without variants. */
  readonly optionNames: readonly string[];
  /** For each item, a value for each option. No two items have the same values. */
  readonly optionValues: readonly (readonly string[])[];
}

/** `keyOf` may split a group further, for a system that needs its variants to agree on something. */
export function productPages(
  items: readonly ExportedItem[],
  mostOptions: number,
  keyOf: (item: ExportedItem) => string = () => '',
): ProductPage[] {
  const groups = new Map<unknown, [ExportedItem, ...ExportedItem[]]>();
  for (const item of items) {
    const key = item.data.group ? `${keyOf(item)}/${item.data.group}` : item;
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }

  const taken = new Set(items.flatMap(({ data }) => (data.group ? [data.sku.toLowerCase()] : [])));
  const skus = new Set(items.map(({ data }) => data.sku.toLowerCase()));
  return Array.from(groups.values(), (members, position) => {
    const { group, groupName, name } = members[0].data;
    let handle = slugOf([group ?? name]).replaceAll('+', 'plus');
    while (taken.has(handle) || (group && skus.has(handle))) handle += `-${position + 1}`;
    taken.add(handle);
    const title = (group && groupName) || name;
    return { handle, title, items: members, ...(group ? optionsOf(members, mostOptions) : NO_OPTIONS) };
  });
}

const NO_OPTIONS = { optionNames: [], optionValues: [[]] };

/** Where the options do not tell the variants apart, or are too many, each variant is listed under one option. */
function optionsOf(items: readonly ExportedItem[], most: number): Pick<ProductPage, 'optionNames' | 'optionValues'> {
  const optionNames = [...new Set(items.flatMap(({ data }) => Object.keys(data.options ?? {})))];
  const optionValues = items.map(({ data }) => optionNames.map((name) => data.options?.[name] ?? 'Any'));
  const areDistinct = new Set(optionValues.map((values) => values.join('\n'))).size === items.length;
  if (areDistinct && optionNames.length > 0 && optionNames.length <= most) return { optionNames, optionValues };
  const labels = optionValues.map((values, at) =>
    areDistinct && values.length > 0 ? values.join(' / ') : items[at]!.data.sku,
  );
  return { optionNames: ['Variant'], optionValues: labels.map((label) => [label]) };
}

export function webPictures(items: readonly ExportedItem[]): string[] {
  return [...new Set(items.flatMap(({ data }) => data.images ?? []))].filter(isWebAddress);
}
