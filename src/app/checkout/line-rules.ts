import { LineRules } from '../../domain/cart/line-rules.ts';
import { ModifierSet, nameKey, type ModifierSetData } from '../../domain/modifiers/modifier-set.ts';
import type { DocumentKey } from '../ports/repositories.ts';
import type { Books, Store } from '../ports/store.ts';

export const SET_PREFIX = 'modifier-set:';

/** Each set is a document of its own, so that two devices can each change another one. */
export const setKey = (name: string): DocumentKey<ModifierSetData | undefined> => ({
  id: SET_PREFIX + nameKey(name),
  initial: undefined,
});

/** The sets that exist among `names`. */
export async function loadModifierSets(books: Books, names: readonly string[]): Promise<ModifierSet[]> {
  const stored = await Promise.all([...new Set(names)].map((name) => books.documents.get(setKey(name))));
  return stored.flatMap((data) => (data ? new ModifierSet(data, books.settings.currency) : []));
}

/** What may be chosen for each of the products that exist among `skus`. */
export async function loadLineRules(books: Books, skus: readonly string[]): Promise<Map<string, LineRules>> {
  const products = [...(await books.products.dataOf(skus)).values()];
  const names = products.flatMap(({ modifiers = [] }) => modifiers);
  const sets = await loadModifierSets(books, names);
  return new Map(products.map((data) => [data.sku, new LineRules(data, sets, books.settings.currency)]));
}

/** For a page that is about to ask what to choose. */
export async function lineRulesOf(store: Store, sku: string): Promise<LineRules | undefined> {
  return (await store.read((books) => loadLineRules(books, [sku]))).get(sku);
}
