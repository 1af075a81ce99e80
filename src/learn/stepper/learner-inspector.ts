import { Decimal } from 'decimal.js';
import type { FieldReader } from '../compiler/step-hooks.ts';
import { shorten } from '../diagrams/lettering.ts';
import { isCollection, itemsOf, type Contents, type Field, type Inspector } from '../diagrams/objects/graph-reader.ts';
import { fieldsOf, identityOf, knownClasses, prototypesOf } from '../xray/recording/known-classes.ts';
import { isObject, VALUE_CLASSES } from '../xray/recording/snapshot.ts';

const LONGEST_TEXT = 120;
const MOST_FIELDS = 30;

/** No code can see inside these. */
const CLOSED = [Promise, WeakMap, WeakSet, WeakRef, RegExp, ArrayBuffer];

const ownValue = (object: object, key: string): unknown => Object.getOwnPropertyDescriptor(object, key)?.value;

/** The class that `prototype` is the prototype of, if it is one's. */
const classWith = (prototype: object | null): object | undefined =>
  prototype ? (ownValue(prototype, 'constructor') as object | undefined) : undefined;

const isLiteral = (object: object): boolean => Object.getPrototypeOf(object) === Object.prototype;

const nameOf = (code: object): string => {
  const name = ownValue(code, 'name');
  return typeof name === 'string' ? name : '';
};

/** Most of the shop's objects are observable, and an empty set of listeners on each would crowd the diagram. */
const isWorthShowing = ({ name, value }: Field): boolean =>
  name !== '#listeners' || !(value instanceof Set) || value.size > 0;

/**
 * How the stepper looks at values. It runs none of a learner's getters, `toString` methods or proxy traps, since
 * looking at a run must not change it.
 */
export class LearnerInspector implements Inspector {
  readonly #readers = new WeakMap<object, FieldReader>();
  readonly #accessors = new WeakMap<object, { name: string; get(): unknown }[]>();
  readonly #proxies = new WeakMap<object, Field[]>();
  readonly #functions = new WeakMap<object, boolean>();

  /** Stands in for `Proxy`, because nothing else can tell a proxy from its target without setting off its traps. */
  readonly Proxy = new Proxy(Proxy, {
    construct: (_, [target, handler]) => this.#noteProxy(new Proxy(target, handler), target),
    get: (type, key) => (key === 'revocable' ? this.#revocable : Reflect.get(type, key)),
  });

  readonly #revocable: typeof Proxy.revocable = (target, handler) => {
    const revocable = Proxy.revocable(target, handler);
    this.#noteProxy(revocable.proxy, target);
    return revocable;
  };

  enrol(type: object, readPrivate: FieldReader): void {
    for (const holder of [type, ownValue(type, 'prototype') as object]) this.#readers.set(holder, readPrivate);
  }

  addAccessor(object: object, name: string, get: () => unknown): void {
    this.#accessors.set(object, [...(this.#accessors.get(object) ?? []), { name, get }]);
  }

  /** The name of its class if that is one of the shop's own, and not a learner's subclass. */
  shopClassOf(object: object): string | undefined {
    return this.#proxies.has(object) ? undefined : knownClasses().get(Object.getPrototypeOf(object))?.outline.name;
  }

  kindOf(value: unknown): 'object' | 'value' | 'text' {
    if (Object(value) !== value) return 'text';
    if (this.#proxies.has(value as object) || isLiteral(value as object)) return 'object';
    if (typeof value === 'function') return this.#hasState(value) ? 'object' : 'text';
    if (!isObject(value) || value instanceof Decimal || CLOSED.some((type) => value instanceof type)) return 'text';
    return VALUE_CLASSES.includes(this.shopClassOf(value) ?? '') ? 'value' : 'object';
  }

  idOf(object: object): string {
    if (this.#proxies.has(object)) return identityOf(object, 'Proxy');
    if (typeof object !== 'function')
      return identityOf(object, this.#classNameOf(object)).replace(/^(enum .*)@1$/, '$1');
    return identityOf(object, `${this.#isClass(object) ? 'class' : 'function'} ${nameOf(object)}`).replace(/@1$/, '');
  }

  textOf(value: unknown): string {
    const kind = this.kindOf(value);
    if (kind === 'object') return this.idOf(value as object);
    if (typeof value === 'string')
      return `'${shorten(value.slice(0, 2 * LONGEST_TEXT), LONGEST_TEXT).replaceAll('\n', '\\n')}'`;
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value === 'function') return `${this.#isClass(value) ? 'class' : 'function'} ${nameOf(value)}`.trim();
    const speaksForItself = !isObject(value) || kind === 'value' || value instanceof Decimal || value instanceof RegExp;
    return speaksForItself ? String(value) : this.#classNameOf(value);
  }

  /** Like `textOf`, but an error gives its message. */
  outcomeOf(value: unknown): string {
    if (this.#proxies.has(value as object) || !(value instanceof Error)) return this.textOf(value);
    return `${this.#classNameOf(value)}: ${shorten(String(ownValue(value, 'message') ?? ''), LONGEST_TEXT)}`;
  }

  contentsOf(object: object): Contents {
    const proxied = this.#proxies.get(object);
    if (proxied) return { fields: proxied };
    if (isCollection(object)) return itemsOf(object);
    if (object instanceof Date) return { fields: [{ name: 'time', value: Date.prototype.toJSON.call(object) }] };
    const shown = isLiteral(object)
      ? fieldsOf(object)
      : [...this.#builtInFields(object), ...fieldsOf(object).filter(isWorthShowing), ...this.#hiddenFields(object)];
    return { fields: shown.slice(0, MOST_FIELDS), size: shown.length, isFrozen: Object.isFrozen(object) };
  }

  /** An error's message, and the prototype of an object that `Object.create` made from another object. */
  #builtInFields(object: object): Field[] {
    if (object instanceof Error) return [{ name: 'message', value: ownValue(object, 'message') }];
    const prototype = Object.getPrototypeOf(object) as object | null;
    const isInheriting =
      prototype && typeof object !== 'function' && !classWith(prototype) && !(Symbol.toStringTag in object);
    return isInheriting ? [{ name: '[[Prototype]]', value: prototype }] : [];
  }

  #hiddenFields(object: object): Field[] {
    const holders = typeof object === 'function' ? [object] : prototypesOf(object).reverse();
    const fields = holders
      .flatMap((holder) => this.#readers.get(holder)?.(object) ?? [])
      .filter((field) => field !== false);
    return [
      ...fields.map(([name, value]) => ({ name, value })),
      ...(this.#accessors.get(object) ?? []).map(({ name, get }) => ({ name, value: get.call(object) })),
    ];
  }

  /** A class with static fields, or a function with properties, is an object worth a box. The shop's stay closed. */
  #hasState(code: object): boolean {
    const isTheShops = knownClasses().has(ownValue(code, 'prototype') as object);
    return !isTheShops && Object.keys(code).length + this.#hiddenFields(code).length > 0;
  }

  #isClass(code: object): boolean {
    if (!this.#functions.has(code)) this.#functions.set(code, /^class\b/.test(Function.prototype.toString.call(code)));
    return this.#functions.get(code)!;
  }

  #classNameOf(object: object): string {
    for (const prototype of prototypesOf(object)) {
      const type = classWith(prototype);
      const name = knownClasses().get(prototype)?.outline.name ?? (type && nameOf(type)) ?? '';
      const tag = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.value;
      if (name || typeof tag === 'string') return name || tag;
    }
    return 'Object';
  }

  #noteProxy(proxy: object, target: object): object {
    this.#proxies.set(proxy, [{ name: '[[Target]]', value: target }]);
    return proxy;
  }
}
