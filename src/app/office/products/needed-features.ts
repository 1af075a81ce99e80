import { isSameField, MOST_OWN_FIELDS, type OwnField } from '../../../domain/catalog/own-fields.ts';
import type { ProductData } from '../../../domain/catalog/product-data.ts';
import type { Feature } from '../../../domain/settings/features.ts';
import { reviseSettings } from '../../../domain/settings/revise-settings.ts';
import type { ShopSettings } from '../../../domain/settings/shop-settings.ts';
import type { Books } from '../../ports/store.ts';

const FEATURE_OF_FIELD = {
  modifiers: 'modifiers',
  soldBy: 'measures',
  cost: 'costs',
  fields: 'ownFields',
} as const satisfies Partial<Record<keyof ProductData, Feature>>;

export type ProductFeature = (typeof FEATURE_OF_FIELD)[keyof typeof FEATURE_OF_FIELD];

/** What any buyer would ask about. Every other field, such as a shelf or a supplier, stays private until it is shown. */
const PUBLIC_FIELD =
  /^(authors?|autor(in)?|auteur|autore|artist|illustrator|publisher|verlag|éditeur|editorial|year|jahr|edition|binding|format|language|pages|genre|series|condition|zustand|état|brand|material|colou?r|size|origin|ingredients|allergens)$/i;

export interface NeededFeatures {
  readonly features: readonly ProductFeature[];
  readonly ownFields: readonly OwnField[];
}

/** The features that are off and the fields that are not listed, although these products have data for them. */
export function neededFeatures(products: readonly Partial<ProductData>[], settings: ShopSettings): NeededFeatures {
  const features = Object.entries(FEATURE_OF_FIELD)
    .filter(([, feature]) => !settings.features.includes(feature))
    .filter(([field]) => products.some((data) => isFilled(data[field as keyof typeof FEATURE_OF_FIELD])))
    .map(([, feature]) => feature);
  const listed = [...settings.ownFields];
  for (const name of new Set(products.flatMap(({ fields }) => (fields ? Object.keys(fields) : [])))) {
    if (listed.length >= MOST_OWN_FIELDS || listed.some((field) => isSameField(field.name, name))) continue;
    listed.push({ name, shown: PUBLIC_FIELD.test(name) });
  }
  return { features, ownFields: listed.slice(settings.ownFields.length) };
}

/** Turns on what these products need, so that nothing that a file or a script has brought is out of sight. */
export function adoptFeatures(books: Books, products: readonly Partial<ProductData>[]): void {
  const { settings } = books;
  const { features, ownFields } = neededFeatures(products, settings);
  if (features.length + ownFields.length === 0) return;
  const changes = { features: [...settings.features, ...features], ownFields: [...settings.ownFields, ...ownFields] };
  books.saveSettings(reviseSettings(settings, changes));
}

const isFilled = (value: string | object | undefined): boolean =>
  typeof value === 'string' ? value !== '0' && value !== '0.00' : Object.keys(value ?? {}).length > 0;
