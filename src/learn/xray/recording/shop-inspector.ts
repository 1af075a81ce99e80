import { isCollection, itemsOf, type Contents, type Inspector } from '../../diagrams/objects/graph-reader.ts';
import { classNameOf, identityOf, isKnown } from './known-classes.ts';
import type { Secrets } from './secrets.ts';
import { contentsOf, isObject, isPlain, safe, snapshot, VALUE_CLASSES } from './snapshot.ts';

/** How the X-ray looks at the shop's objects: with card numbers hidden, and libraries' objects left closed. */
export class ShopInspector implements Inspector {
  readonly #secrets: Secrets;

  constructor(secrets: Secrets) {
    this.#secrets = secrets;
  }

  kindOf(value: unknown): 'object' | 'value' | 'text' {
    if (!isObject(value)) return 'text';
    if (isKnown(value)) return VALUE_CLASSES.includes(classNameOf(value)) ? 'value' : 'object';
    return isCollection(value) || isPlain(value) ? 'object' : 'text';
  }

  idOf(object: object): string {
    return identityOf(object);
  }

  textOf(value: unknown): string {
    return snapshot(value, this.#secrets, 0).text;
  }

  contentsOf(object: object): Contents {
    const contents = isCollection(object)
      ? itemsOf(object)
      : { fields: contentsOf(object), isFrozen: Object.isFrozen(object) };
    this.#secrets.notice(contents.fields);
    if (isKnown(object) || Array.isArray(object)) return contents;
    // Plain data is full of options that were not given, and any text may be a key of it or of a map.
    const given = isPlain(object) ? contents.fields.filter(({ value }) => value !== undefined) : contents.fields;
    return { ...contents, fields: given.map(({ name, value }) => ({ name: safe(name), value })) };
  }
}
