import type { ProductData } from '../../domain/catalog/product-data.ts';
import { nameKey, type ModifierSetData } from '../../domain/modifiers/modifier-set.ts';
import type { FileItem } from './catalog-files.ts';

const keyOfChoices = (values: readonly string[]): string => values.map(nameKey).join('\n');
const isNamedFor = (set: string, name: string): boolean => `${nameKey(set)} (`.startsWith(`${nameKey(name)} (`);

/** A set's name has at most 60 characters, and the brackets take three. */
const ROOM_IN_NAME = 57;

/**
 * Turns choices that have no price or count of their own, such as an Etsy listing's sizes, into modifier sets.
 * Listings with the same choices share a set. Buyers see a set's name, so a second set of sizes is `Size (A5–A3)`:
 * `Size 2` would read as a size.
 */
export class ChoiceSets {
  /** The sets that the shop does not have yet. */
  readonly added: ModifierSetData[] = [];
  readonly #taken = new Set<string>();
  readonly #namesByChoices = new Map<string, string[]>();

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
    const missing = item.choices.filter(([name]) => !offered.some((set) => this.has(set) && isNamedFor(set, name)));
    const modifiers = [...new Set([...offered, ...missing.map(([name, values]) => this.#setFor(name, values))])];
    return { ...item, fields: { ...item.fields, modifiers } };
  }

  #setFor(name: string, values: readonly string[]): string {
    const known = this.#namesByChoices.get(keyOfChoices(values))?.find((set) => isNamedFor(set, name));
    if (known) return known;
    const set = { name: this.#freeName(name, values), min: 1, max: 1, choices: values.map((one) => ({ name: one })) };
    this.added.push(set);
    this.#note(set);
    return set.name;
  }

  #freeName(name: string, values: readonly string[]): string {
    const range = [...new Set([values[0], values.at(-1)])].join('–');
    const fits = name.length + range.length <= ROOM_IN_NAME && !/[:;]/.test(range);
    const wanted = fits ? [name, `${name} (${range})`] : [name];
    let free = wanted.find((candidate) => !this.has(candidate));
    for (let number = this.#taken.size + 1; !free || this.has(free); number++) free = `${name} (list ${number})`;
    return free;
  }

  #note({ name, choices }: ModifierSetData): void {
    const key = keyOfChoices(choices.map((choice) => choice.name));
    this.#taken.add(nameKey(name));
    if (!this.#namesByChoices.get(key)?.push(name)) this.#namesByChoices.set(key, [name]);
  }
}
