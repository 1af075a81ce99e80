import type { Box, ObjectGraph, Slot } from './object-graph.ts';

export interface Field {
  readonly name: string;
  readonly value: unknown;
}

export interface Contents {
  readonly fields: readonly Field[];
  /** How many there are in all, when `fields` holds only the first. */
  readonly size?: number;
  readonly isFrozen?: boolean;
}

export interface Scope {
  readonly id: string;
  readonly title: string;
  readonly variables: readonly Field[];
}

/** How a `GraphReader` looks at values. The shop's X-ray hides card numbers; the stepper runs none of a learner's code. */
export interface Inspector {
  /**
   * An `object` gets a box, and `text` is written where it is held. A `value`, such as an amount of money, gets a box
   * only when a variable holds it.
   */
  kindOf(value: unknown): 'object' | 'value' | 'text';
  idOf(object: object): string;
  textOf(value: unknown): string;
  contentsOf(object: object): Contents;
}

/** A box, and the live values that it was drawn from. */
interface Reading {
  readonly contents: Contents;
  readonly box: Box;
  /** The objects that its slots lead on to. */
  readonly next: readonly object[];
}

const MOST_ITEMS = 30;

/** The first items of an array, a set or a map. A map's key that is an object gets a field of its own. */
export function itemsOf(collection: unknown[] | Set<unknown> | Map<unknown, unknown>): Contents {
  const size = Array.isArray(collection) ? collection.length : collection.size;
  const entries = Array.isArray(collection)
    ? Array.prototype.entries.call(collection)
    : collection instanceof Map
      ? Map.prototype.entries.call(collection)
      : Set.prototype.entries.call(collection);
  const fields: Field[] = [];
  let count = 0;
  for (const [key, value] of entries) {
    if (!(collection instanceof Map)) fields.push({ name: String(count), value });
    else if (Object(key) !== key) fields.push({ name: String(key), value });
    else fields.push({ name: `key ${count}`, value: key }, { name: `value ${count}`, value });
    if (++count === MOST_ITEMS) break;
  }
  // Freezing a map or a set does not stop it from changing.
  const isFrozen = Array.isArray(collection) && Object.isFrozen(collection);
  return { fields, size: fields.length + size - count, isFrozen };
}

export const isCollection = (value: object): value is unknown[] | Set<unknown> | Map<unknown, unknown> =>
  Array.isArray(value) || value instanceof Set || value instanceof Map;

const areSame = (one: Contents, other: Contents): boolean =>
  one.size === other.size &&
  one.isFrozen === other.isFrozen &&
  one.fields.length === other.fields.length &&
  one.fields.every(
    ({ name, value }, at) => name === other.fields[at]!.name && Object.is(value, other.fields[at]!.value),
  );

/** Reads live objects into graphs, again and again. Only an object that has changed gets a new box. */
export class GraphReader {
  readonly #inspector: Inspector;
  readonly #objects = new WeakMap<object, Reading>();
  #scopes = new Map<string, Reading>();

  constructor(inspector: Inspector) {
    this.#inspector = inspector;
  }

  /** The variables, and the `most` objects nearest to them. The last scope's objects are taken first. */
  read(scopes: readonly Scope[], most: number): ObjectGraph {
    const readings = scopes.map(({ id, title, variables }) => {
      const [contents, earlier] = [{ fields: variables }, this.#scopes.get(id)];
      return earlier?.box.title === title && areSame(earlier.contents, contents)
        ? earlier
        : this.#draw(id, title, contents, true);
    });
    this.#scopes = new Map(readings.map((reading) => [reading.box.id, reading]));

    const reached = new Set(readings.toReversed().flatMap(({ next }) => next));
    const objects: Box[] = [];
    // A set's iterator also visits what is added to it on the way.
    for (const object of reached) {
      if (objects.length === most) break;
      const { box, next } = this.#readObject(object);
      objects.push(box);
      for (const inner of next) reached.add(inner);
    }
    return { scopes: readings.map(({ box }) => box), objects, isCutShort: reached.size > objects.length };
  }

  #readObject(object: object): Reading {
    const [contents, earlier] = [this.#inspector.contentsOf(object), this.#objects.get(object)];
    if (earlier && areSame(earlier.contents, contents)) return earlier;
    const id = this.#inspector.idOf(object);
    const isValue = this.#inspector.kindOf(object) === 'value';
    const reading = this.#draw(id, isValue ? `${id} ${this.#inspector.textOf(object)}` : id, contents, false);
    this.#objects.set(object, reading);
    return reading;
  }

  #draw(id: string, title: string, contents: Contents, isScope: boolean): Reading {
    const { fields, size = fields.length, isFrozen = false } = contents;
    const next: object[] = [];
    const slots = fields.map(({ name, value }): Slot => {
      const kind = this.#inspector.kindOf(value);
      if (kind === 'text') return { name, text: this.#inspector.textOf(value) };
      if (kind === 'object' || isScope) next.push(value as object);
      const target = this.#inspector.idOf(value as object);
      return { name, text: kind === 'value' ? this.#inspector.textOf(value) : target, target };
    });
    return { contents, next, box: { id, title, isFrozen, slots, omitted: size - fields.length } };
  }
}
