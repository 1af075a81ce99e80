import type { ProductData } from '../../../domain/catalog/product-data.ts';

type Field = keyof ProductData;

const SOLD_SINGLY: readonly Field[] = [
  ...(['price', 'compareAtPrice', 'salePrice', 'saleStarts', 'saleEnds'] as const),
  ...(['stockPolicy', 'stockSku', 'lowStockAt'] as const),
];

/** The fields that only some kinds of product have. A kind that is not listed has a price and stock. */
const KIND_FIELDS = new Map<string, readonly Field[]>([
  ['physical', [...SOLD_SINGLY, 'weightKg', 'lengthCm', 'widthCm', 'heightCm']],
  ['digital', [...SOLD_SINGLY, 'file', 'fileName', 'fileSizeMb', 'maxDownloads']],
  ['service', SOLD_SINGLY],
  ['subscription', [...SOLD_SINGLY, 'billingCycle', 'trialDays']],
  ['bundle', ['bundleItems', 'bundleDiscount']],
]);

export const KIND_SPECIFIC_FIELDS: ReadonlySet<Field> = new Set([...KIND_FIELDS.values()].flat());

export const isBuiltInKind = (type: string): boolean => KIND_FIELDS.has(type);

export function kindHas(type: string, field: Field): boolean {
  return !KIND_SPECIFIC_FIELDS.has(field) || (KIND_FIELDS.get(type) ?? SOLD_SINGLY).includes(field);
}
