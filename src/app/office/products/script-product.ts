import type { ProductData } from '../../../domain/catalog/product-data.ts';
import { DEFAULT_KIND } from '../../../domain/catalog/product-kinds.ts';
import { checkShape } from '../../../domain/catalog/storable.ts';
import { skuOf } from '../../../domain/catalog/sku.ts';
import { oneOf, yesOrNo } from '../../../domain/shared/checks.ts';
import { InvalidValue } from '../../../domain/shared/errors.ts';
import { draftOf } from './product-draft.ts';
import type { DraftChange } from './product-revision.ts';

const FIELDS = [
  ...(['sku', 'name', 'type', 'price', 'stock', 'status', 'category', 'description', 'tags', 'barcode'] as const),
  ...(['images', 'hidden', 'featured', 'rating', 'compareAtPrice', 'salePrice', 'saleStarts', 'saleEnds'] as const),
  ...(['taxRate', 'stockPolicy', 'lowStockAt', 'group', 'groupName', 'options', 'weightKg', 'lengthCm'] as const),
  ...(['widthCm', 'heightCm', 'file', 'fileName', 'fileSizeMb', 'maxDownloads', 'billingCycle', 'trialDays'] as const),
  ...([
    'bundleItems',
    'bundleDiscount',
    'cost',
    'extra',
    'soldBy',
    'openPrice',
    'modifiers',
    'oneOff',
    'fields',
  ] as const),
];
const DECIMALS = [
  'price',
  'compareAtPrice',
  'salePrice',
  'cost',
  'taxRate',
  'weightKg',
  'lengthCm',
  'widthCm',
  'heightCm',
] as const;

/** A product as a script describes it. With a `stock` figure, its stock is counted. */
export type NewProduct = Partial<Pick<ProductData & { stock: number }, (typeof FIELDS)[number]>> & { name: string };

/** Fills in the product form for a script, so that both are checked by the same code. */
export function draftFor(product: NewProduct, suggestedSku: string): DraftChange {
  if (!(product instanceof Object)) throw new InvalidValue('product', 'Give the product as { sku, name, price }.');
  for (const field of Object.keys(product)) oneOf('field', field, FIELDS);
  const { stock, ...given } = product;
  const base = { ...given, sku: skuOf(given.sku ?? suggestedSku), type: given.type ?? DEFAULT_KIND };
  checkShape(base);
  for (const flag of ['hidden', 'featured'] as const) yesOrNo(flag, base[flag] ?? false);

  const draft = draftOf({ ...base, stockPolicy: base.stockPolicy ?? (stock === undefined ? 'untracked' : 'tracked') });
  draft.stock = String(stock ?? '');
  for (const part of draft.bundleItems) part.sku = skuOf(part.sku);
  // In a script 1.250 is never 1250, whatever the reader's language. A fourth decimal leaves no doubt.
  for (const field of DECIMALS) draft[field] = draft[field].replace(/^\d+\.\d{3}$/, '$&0');
  return { draft, base };
}
