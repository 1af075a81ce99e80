import type { TillItem } from '../../../app/till/till-items.ts';
import type { LineRules } from '../../../domain/cart/line-rules.ts';
import { stockInWords } from '../../../domain/catalog/measure-words.ts';
import { listedFields } from '../../../domain/catalog/own-fields.ts';
import type { Product } from '../../../domain/catalog/product.ts';
import type { ModifierSet } from '../../../domain/modifiers/modifier-set.ts';
import type { ShopSettings } from '../../../domain/settings/shop-settings.ts';

/** What one item, or a product's variants together, are called. */
export function nameOf(items: readonly TillItem[]): string {
  const { name, presentation } = items[0]!.product;
  return items.length > 1 ? (presentation.groupName ?? name) : name;
}

/** What sets a variant apart, as "Moss, M". */
export const variantOf = ({ name, presentation: { options = {} } }: Product): string =>
  Object.values(options).join(', ') || name;

export function priceOf(items: readonly TillItem[]): string {
  const priced = items.filter(({ rules }) => !rules.hasOpenPrice);
  const [cheapest] = priced.toSorted((a, b) => a.product.finalPrice(1).compareTo(b.product.finalPrice(1)));
  if (!cheapest) return 'Open price';
  const price = cheapest.product.finalPrice(1);
  const isOnlyPrice = priced.every(({ product }) => product.finalPrice(1).equals(price));
  return `${isOnlyPrice ? '' : 'from '}${price}${cheapest.rules.unit ? `/${cheapest.rules.unit}` : ''}`;
}

export function stockOf(items: readonly TillItem[]): string | undefined {
  if (items.every(({ stockState }) => stockState === 'sold-out')) return 'Sold out';
  const [only, other] = items;
  return only?.stockState === 'low' && !other
    ? `${stockInWords(only.available ?? 0, only.rules.unit)} left`
    : undefined;
}

/** The seller's own fields, such as author and condition, which tell one copy from another. */
export function fieldsOf({ presentation }: Product, { features, ownFields }: ShopSettings): string {
  const fields = features.includes('ownFields') ? listedFields(presentation.fields, ownFields) : [];
  return fields.map(([, value]) => value).join(' · ');
}

/** With modifiers turned off, a choice that must be made is still asked for: the line could not be sold without it. */
export const setsToAsk = ({ modifierSets }: LineRules, { features }: ShopSettings): ModifierSet[] =>
  modifierSets.filter(({ min }) => min > 0 || features.includes('modifiers'));

export const needsAsking = ({ rules }: TillItem, settings: ShopSettings): boolean =>
  rules.unit !== undefined || rules.hasOpenPrice || setsToAsk(rules, settings).length > 0;
