import type { ProductData } from '../../domain/catalog/product-data.ts';
import { nameKey, type ModifierSetData } from '../../domain/modifiers/modifier-set.ts';
import type { FileItem } from './catalog-files.ts';

const namesIn = (values: readonly string[]): string => values.map(nameKey).join('\n');

/**
 * Turns choices that have no price or count of their own, such as an Etsy listing's sizes, into modifier sets.
 * Listings with the same choices share a set. Other sizes get the next free name: `Size`, then `Size 2`.
 */
export class ChoiceSets {
  /** The sets that the shop does not have yet. */
  readonly added: ModifierSetData[] = [];
  readonly #taken = new Set<string>();
  readonly #byChoices = new Map<string, string>();
  readonly #lastNumbers = new Map<string, number>();

  constructor(known: readonly ModifierSetData[]) {
    for (const set of known) this.#note(set);
  }

  has(name: string): boolean {
    return this.#taken.has(nameKey(name));
  }

  /** A product that has a set for a choice already keeps it, because the seller may have priced its choices since. */
  offeredBy(item: FileItem, existing: ProductData | undefined): FileItem {
    if (!item.choices?.length) return item;
    const offered = existing?.modifiers ?? [];
    const missing = item.choices.filter(
      ([name]) => !offered.some((set) => this.has(set) && stemOf(set) === stemOf(name)),
    );
    const modifiers = [...new Set([...offered, ...missing.map(([name, values]) => this.#setFor(name, values))])];
    return { ...item, fields: { ...item.fields, modifiers } };
  }

  #setFor(name: string, values: readonly string[]): string {
    const known = this.#byChoices.get(`${stemOf(name)}\n${namesIn(values)}`);
    if (known) return known;
    let [free, number] = [name, this.#lastNumbers.get(name) ?? 1];
    while (this.has(free)) free = `${name} ${++number}`;
    this.#lastNumbers.set(name, number);
    const set = { name: free, min: 1, max: 1, choices: values.map((value) => ({ name: value })) };
    this.added.push(set);
    this.#note(set, name);
    return free;
  }

  #note({ name, choices }: ModifierSetData, stem = name): void {
    this.#taken.add(nameKey(name));
    this.#byChoices.set(`${stemOf(stem)}\n${namesIn(choices.map((choice) => choice.name))}`, name);
  }
}

const stemOf = (name: string): string => nameKey(name).replace(/(?: \d+)+$/, '');
