import type { ProductData } from './product-data.ts';

type Field = keyof ProductData;

/** The fields that only some kinds have. Each section is a card on the product form, and has its columns in a file. */
const SECTIONS = {
  price: ['price', 'compareAtPrice', 'salePrice', 'saleStarts', 'saleEnds'],
  stock: ['stockPolicy', 'stockSku', 'lowStockAt', 'oneOff'],
  counter: ['soldBy', 'openPrice', 'modifiers'],
  parcel: ['weightKg', 'lengthCm', 'widthCm', 'heightCm'],
  file: ['file', 'fileName', 'fileSizeMb', 'maxDownloads'],
  billing: ['billingCycle', 'trialDays'],
  parts: ['bundleItems', 'bundleDiscount'],
} satisfies Record<string, Field[]>;

export type ProductSection = keyof typeof SECTIONS;
export const PRODUCT_SECTIONS = Object.keys(SECTIONS) as readonly ProductSection[];
export const SECTION_FIELDS: ReadonlySet<Field> = new Set(Object.values(SECTIONS).flat());

/** A field that one kind has to itself. What is typed there is kept in the data's `extra`, for its class to check. */
export interface ExtraField {
  readonly name: string;
  readonly label: string;
  readonly hint?: string;
}

/** What the form and the files know of a kind of product. */
export interface ProductKind {
  readonly label: string;
  readonly icon?: 'box' | 'download' | 'calendar' | 'repeat' | 'gift';
  /** A kind that does not list them has a price and stock, and keeps any other fields that it is given. */
  readonly sections?: readonly ProductSection[];
  readonly extra?: readonly ExtraField[];
}

export function kindHas({ sections = ['price', 'stock'] }: ProductKind, field: Field): boolean {
  return !SECTION_FIELDS.has(field) || sections.some((section) => (SECTIONS[section] as Field[]).includes(field));
}
