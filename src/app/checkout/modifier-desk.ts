import { ModifierSet, nameKey, type ModifierSetData } from '../../domain/modifiers/modifier-set.ts';
import { Money } from '../../domain/money/money.ts';
import { InvalidValue, NotFound } from '../../domain/shared/errors.ts';
import type { Books, Store } from '../ports/store.ts';
import { loadModifierSets, SET_PREFIX, setKey } from './line-rules.ts';

/** By name. */
export async function allModifierSets(books: Books): Promise<ModifierSet[]> {
  const names = (await books.documents.idsStartingWith(SET_PREFIX)).map((id) => id.slice(SET_PREFIX.length));
  return (await loadModifierSets(books, names)).sort((a, b) => a.name.localeCompare(b.name));
}

/** Rounds each choice's price to a new currency, because a set with a price that it cannot hold could not be read. */
export async function roundModifierPrices(books: Books, currency: string): Promise<void> {
  for (const set of await allModifierSets(books)) {
    const choices = set.choices.map(({ name, price }) => ({
      name,
      price: Money.rounded(price.amount, currency).toJSON().amount,
    }));
    books.documents.set(setKey(set.name), { ...set.toJSON(), choices });
  }
}

/** What a seller does with modifier sets. Past orders keep the names and prices that they were sold with. */
export class ModifierDesk {
  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
  }

  list(): Promise<ModifierSet[]> {
    return this.#store.read(allModifierSets);
  }

  add(data: ModifierSetData): Promise<ModifierSet> {
    return this.#store.change((books) => save(books, new ModifierSet(data, books.settings.currency)));
  }

  /** The products that name the set follow it to a new name. */
  change(name: string, data: ModifierSetData): Promise<ModifierSet> {
    return this.#store.change(async (books) => {
      const set = new ModifierSet(data, books.settings.currency);
      const before = await take(books, name);
      await save(books, set);
      if (set.name !== before.name) await replaceInProducts(books, name, [set.name]);
      return set;
    });
  }

  /** The products that name the set stop offering it. */
  remove(name: string): Promise<void> {
    return this.#store.change(async (books) => {
      await take(books, name);
      await replaceInProducts(books, name, []);
    });
  }
}

async function save({ documents }: Books, set: ModifierSet): Promise<ModifierSet> {
  const known = await documents.get(setKey(set.name));
  if (known) throw new InvalidValue('name', `There is already a modifier set called ${known.name}.`);
  documents.set(setKey(set.name), set.toJSON());
  return set;
}

async function take({ documents }: Books, name: string): Promise<ModifierSetData> {
  const stored = await documents.get(setKey(name));
  if (!stored) throw new NotFound(`There is no modifier set called ${name}.`);
  documents.remove(setKey(name));
  return stored;
}

async function replaceInProducts({ products }: Books, name: string, replacement: readonly string[]): Promise<void> {
  const isIt = (named: string): boolean => nameKey(named) === nameKey(name);
  const revised = (await products.allData()).flatMap(({ modifiers = [], ...data }) => {
    if (!modifiers.some(isIt)) return [];
    const names = [...new Set(modifiers.flatMap((named) => (isIt(named) ? replacement : named)))];
    return names.length > 0 ? { ...data, modifiers: names } : data;
  });
  await products.put(revised);
}
