import { InvalidValue } from '../shared/errors.ts';
import { PartOfBundle } from './product-catalog.ts';
import type { ProductContext } from './product-context.ts';
import { MEASURE_UNITS, type ProductData } from './product-data.ts';
import type { ProductKinds } from './product-kinds.ts';
import { skuOf } from './sku.ts';

// What must hold before product data is stored. A script can hand over anything, whatever the types say.

type Shape = readonly [description: string, fits: (value: unknown) => boolean, ...fields: (keyof ProductData)[]];

const isText = (value: unknown): boolean => typeof value === 'string';
const listOf =
  (fits: (entry: never) => boolean) =>
  (value: unknown): boolean =>
    Array.isArray(value) && (value as never[]).every(fits);

const SHAPES: readonly Shape[] = [
  ['text', isText, 'category', 'description', 'group', 'groupName', 'file', 'fileName', 'saleStarts', 'saleEnds'],
  ['text', isText, 'type', 'barcode', 'stockSku'],
  ['a list of texts', listOf(isText), 'tags', 'images', 'modifiers'],
  ['a list of SKUs and quantities', listOf((part: { sku?: unknown } | null) => isText(part?.sku)), 'bundleItems'],
  ['an object of texts', (value) => value instanceof Object && Object.values(value).every(isText), 'options', 'fields'],
  ['true or false', (value) => typeof value === 'boolean', 'openPrice', 'oneOff'],
  [`one of ${MEASURE_UNITS.join(', ')}`, (value) => MEASURE_UNITS.some((unit) => unit === value), 'soldBy'],
];

/** Checks the fields that building a product does not look at, but that search and the pages rely on. */
export function checkShape(data: ProductData): void {
  const sku = skuOf(data?.sku);
  if (sku !== data.sku) throw new InvalidValue('sku', `Write the SKU "${data.sku}" as ${sku}.`);
  for (const [description, fits, ...fields] of SHAPES) {
    const wrong = fields.find((field) => data[field] !== undefined && !fits(data[field]));
    if (wrong) throw new InvalidValue(wrong, `"${wrong}" of ${sku} must be ${description}.`);
  }
}

/** Builds these products from the data as it will be. Each map holds at least them and their parts, by SKU. */
export function checkStorable(
  skus: readonly string[],
  { before, after }: Record<'before' | 'after', ReadonlyMap<string, ProductData>>,
  kinds: ProductKinds,
  context: ProductContext,
): void {
  for (const bundle of skus.map((sku) => after.get(sku))) {
    const lost = bundle?.bundleItems?.find(({ sku }) => before.has(sku) && !after.has(sku));
    if (lost) throw new PartOfBundle(before.get(lost.sku)!.name, bundle!.name);
  }
  // With no time of day, dated sales are off, so the prices checked are the highest that can be asked.
  const build = kinds.builder((sku) => after.get(sku), { ...context, wallClock: undefined });
  for (const sku of skus) build(sku);
}
