import type { ProductData } from '../../../domain/catalog/product-data.ts';

type Field = keyof ProductData;

/** What a field means when it is not there. */
export const DEFAULTS: Partial<ProductData> = {
  status: 'active',
  stockPolicy: 'untracked',
  hidden: false,
  featured: false,
  openPrice: false,
  oneOff: false,
};
const DECIMALS = new Set<Field>([
  ...(['price', 'salePrice', 'compareAtPrice', 'cost', 'taxRate', 'bundleDiscount'] as const),
  ...(['weightKg', 'lengthCm', 'widthCm', 'heightCm', 'fileSizeMb'] as const),
]);

export function changedFields(before: ProductData, after: ProductData): Field[] {
  const fields = Object.keys({ ...before, ...after }) as Field[];
  return fields.filter((field) => !isSameValue(field, before[field], after[field]));
}

/** `12.5` is the same price as `12.50`, and an empty list the same as none. */
export function isSameValue(field: Field, one: unknown, other: unknown): boolean {
  return one === other || comparable(field, one) === comparable(field, other);
}

function comparable(field: Field, given: unknown): string {
  const value = given ?? DEFAULTS[field] ?? '';
  // A file lists these in the order of its columns, which says nothing about the product.
  if (field === 'fields' || field === 'extra') return JSON.stringify(Object.entries(value).sort());
  if (typeof value === 'object') return Object.keys(value).length > 0 ? JSON.stringify(value) : '';
  return DECIMALS.has(field) && String(value).includes('.') ? String(value).replace(/\.?0*$/, '') : String(value);
}
