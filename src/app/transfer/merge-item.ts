import type { ProductData } from '../../domain/catalog/product-data.ts';
import type { FileItem } from './catalog-files.ts';
import { storedCopyOf } from './web-pictures.ts';

type Field = keyof ProductData;

/** What a field means when it is not there. */
const DEFAULTS: Partial<ProductData> = { status: 'active', stockPolicy: 'untracked', hidden: false, featured: false };
const DECIMALS = new Set<Field>([
  ...(['price', 'salePrice', 'compareAtPrice', 'taxRate', 'bundleDiscount'] as const),
  ...(['weightKg', 'lengthCm', 'widthCm', 'heightCm', 'fileSizeMb'] as const),
]);

/** What the product will be once the file has had its say. Whatever the file does not mention stays as it is. */
export function mergeItem(item: FileItem, existing: ProductData | undefined): ProductData {
  const data: ProductData = { sku: item.sku, name: '', type: '' };
  assignPresent(data, existing ?? item.whenNew, item.fields);
  assignPresent(data, item.fields);
  if (!existing) data.imported = true;

  // A row that gives a page's title but no options is not asking to rename one of its variants.
  if (existing?.options && data.name === existing.groupName && !('options' in item.fields)) data.name = existing.name;

  if (item.isTaxed === false) data.taxRate = '0';
  else if (item.isTaxed && Number(data.taxRate) === 0) delete data.taxRate;

  const isCounted = item.stock !== undefined || item.fields.stockSku !== undefined;
  if (isCounted && !item.fields.stockPolicy && data.stockPolicy !== 'backorder') data.stockPolicy = 'tracked';

  // An item that nobody has priced must never go on sale for nothing.
  if (item.isUnpriced && !Number(data.price) && (!existing || existing.status === 'draft')) {
    data.price = '0';
    if (data.status !== 'archived') data.status = 'draft';
  }

  const kept = existing?.images;
  if (kept && data.images && data.images !== kept) {
    data.images = data.images.map((image) => (kept.includes(storedCopyOf(image)) ? storedCopyOf(image) : image));
  }
  return data;
}

export function changedFields(before: ProductData, after: ProductData): Field[] {
  const fields = Object.keys({ ...before, ...after }) as Field[];
  return fields.filter(
    (field) => before[field] !== after[field] && comparable(before, field) !== comparable(after, field),
  );
}

/** Copies the fields that have a value, apart from those that `overruledBy` mentions. */
function assignPresent(data: ProductData, fields: Partial<ProductData> = {}, overruledBy: object = {}): void {
  for (const field in fields) {
    const value = fields[field as Field];
    if (value !== undefined && !(field in overruledBy)) (data as Record<Field, unknown>)[field as Field] = value;
  }
}

/** `12.5` is the same price as `12.50`, and an empty list the same as none. */
function comparable(data: ProductData, field: Field): string {
  const value = data[field] ?? DEFAULTS[field] ?? '';
  if (typeof value === 'object') return Object.keys(value).length > 0 ? JSON.stringify(value) : '';
  return DECIMALS.has(field) && String(value).includes('.') ? String(value).replace(/\.?0*$/, '') : String(value);
}
