import type { ProductData } from '../../../domain/catalog/product-data.ts';

const PLAIN_FIELDS = [
  ...([
    'sku',
    'type',
    'category',
    'description',
    'barcode',
    'price',
    'compareAtPrice',
    'salePrice',
    'taxRate',
  ] as const),
  ...(['lowStockAt', 'weightKg', 'lengthCm', 'widthCm', 'heightCm', 'maxDownloads', 'trialDays'] as const),
  ...(['bundleDiscount', 'cost', 'soldBy'] as const),
] as const;

export type TextField =
  | (typeof PLAIN_FIELDS)[number]
  | ('name' | 'status' | 'tags' | 'rating' | 'saleStarts' | 'saleEnds' | 'stockPolicy' | 'stock' | 'billingCycle');

export interface VariantDraft {
  /** One for each of the product's options, in their order. */
  values: string[];
  sku: string;
  price: string;
  stock: string;
}

/** A product as a form holds it: text as it was typed, right or wrong. */
export interface ProductDraft extends Record<TextField, string> {
  hidden: boolean;
  featured: boolean;
  openPrice: boolean;
  oneOff: boolean;
  modifiers: string[];
  /** The seller's own fields. */
  fields: Record<string, string>;
  images: string[];
  /** Keeps a change of photos from reaching the other variants. */
  hasOwnPhotos: boolean;
  bundleItems: { sku: string; quantity: string }[];
  options: { name: string; value: string }[];
  /** The fields that its kind has to itself. */
  extra: Record<string, string>;
  /** Further variants, to be made as copies of this product. */
  newVariants: VariantDraft[];
}

/** A variant's `name` is that of its page. Its own name is made from that and its options. */
export function draftOf(data: ProductData): ProductDraft {
  const plain = Object.fromEntries(PLAIN_FIELDS.map((field) => [field, String(data[field] ?? '')]));
  return {
    ...(plain as Record<(typeof PLAIN_FIELDS)[number], string>),
    name: (data.group && data.groupName) || data.name,
    status: data.status ?? 'active',
    tags: data.tags?.join(', ') ?? '',
    rating: String(data.rating ?? 5),
    saleStarts: data.saleStarts?.slice(0, 10) ?? '',
    saleEnds: data.saleEnds?.slice(0, 10) ?? '',
    stockPolicy: data.stockPolicy ?? 'untracked',
    stock: '',
    billingCycle: data.billingCycle ?? 'monthly',
    hidden: data.hidden ?? false,
    featured: data.featured ?? false,
    openPrice: data.openPrice ?? false,
    oneOff: data.oneOff ?? false,
    modifiers: [...(data.modifiers ?? [])],
    fields: { ...data.fields },
    images: [...(data.images ?? [])],
    hasOwnPhotos: false,
    bundleItems: (data.bundleItems ?? []).map(({ sku, quantity }) => ({ sku, quantity: String(quantity) })),
    options: Object.entries(data.options ?? {}).map(([name, value]) => ({ name, value })),
    extra: Object.fromEntries(Object.entries(data.extra ?? {}).map(([name, value]) => [name, String(value)])),
    newVariants: [],
  };
}

export const isSame = (one: unknown, other: unknown): boolean => JSON.stringify(one) === JSON.stringify(other);
