import { InvalidValue } from './errors.ts';

/** `Store credit`, `storeCredit` and `store-credit` are one name. */
const keyOf = (name: string): string =>
  String(name)
    .toLowerCase()
    .replace(/[\s_-]/g, '');

/** Things found by name, so that a new one is a registration and not another branch in a `switch`. */
export class Registry<Entry> {
  readonly #entries = new Map<string, { name: string; entry: Entry }>();
  readonly #field: string;
  readonly #noun: string;

  constructor(field: string, noun: string) {
    this.#field = field;
    this.#noun = noun;
  }

  get names(): string[] {
    return [...this.#entries.values()].map(({ name }) => name);
  }

  /** Registering a name again replaces its entry. */
  register(name: string, entry: Entry): this {
    this.#entries.set(keyOf(name), { name, entry });
    return this;
  }

  has(name: string): boolean {
    return this.#entries.has(keyOf(name));
  }

  get(name: string): Entry {
    return this.#find(name).entry;
  }

  /** The name as it was registered, however it is spelt here. */
  properName(name: string): string {
    return this.#find(name).name;
  }

  #find(name: string): { name: string; entry: Entry } {
    const found = this.#entries.get(keyOf(name));
    if (found) return found;
    throw new InvalidValue(this.#field, `There is no ${this.#noun} "${name}". Choose from ${this.names.join(', ')}.`);
  }
}
