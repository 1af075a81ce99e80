import shopOutlines from 'virtual:xray/outlines';
import type { ClassOutline } from '../../source/class-outline.ts';
import { enrolments, type Class, type PrivateReader } from '../hooks.ts';

/** A running class, joined to what its source says about it. */
export interface KnownClass {
  readonly type: Class;
  readonly outline: ClassOutline;
  readonly readPrivate?: PrivateReader;
}

export interface Field {
  readonly name: string;
  readonly value: unknown;
}

let outlines = shopOutlines;
const known = new Map<object, KnownClass>();
let enrolmentsSeen = 0;

/** Outlines added later win, so a learner's class is never mistaken for an earlier one with the same name. */
export function addOutlines(path: string, added: readonly ClassOutline[]): void {
  knownClasses();
  outlines = [...outlines.filter((outline) => outline.path !== path), ...added];
}

export const outlineNamed = (name: string): ClassOutline | undefined =>
  outlines.findLast((outline) => outline.name === name);

/** Every class that has been loaded so far, by its prototype. */
export function knownClasses(): ReadonlyMap<object, KnownClass> {
  while (enrolmentsSeen < enrolments.length) {
    const [type, name, readPrivate] = enrolments[enrolmentsSeen++]!;
    const namesakes = outlines.filter((outline) => outline.name === name && outline.kind !== 'interface');
    const outline = namesakes.findLast((candidate) => describes(candidate, type)) ?? namesakes.at(-1);
    if (outline) known.set(type.prototype, { type, outline, readPrivate });
  }
  return known;
}

const describes = (outline: ClassOutline, type: Class): boolean =>
  Object.getOwnPropertyNames(type.prototype).every(
    (key) => key === 'constructor' || outline.members.some((member) => member.name === key),
  );

/** The prototypes that JavaScript searches for a method of `object`, nearest first. */
export function prototypesOf(object: object): object[] {
  const prototype = Object.getPrototypeOf(object) as object | null;
  return prototype ? [prototype, ...prototypesOf(prototype)] : [];
}

export const nameOfPrototype = (prototype: object): string =>
  knownClasses().get(prototype)?.outline.name ?? (prototype.constructor?.name || '(no name)');

export const classNameOf = (object: object): string =>
  nameOfPrototype((Object.getPrototypeOf(object) as object | null) ?? Object.prototype);

/** The shop's or the learner's classes that `object` is an instance of, nearest first. */
export const classesOf = (object: object): KnownClass[] =>
  prototypesOf(object).flatMap((prototype) => knownClasses().get(prototype) ?? []);

/** Everything that an object holds, `#private` or not, with its parent classes' fields first. */
export function fieldsOf(object: object): Field[] {
  const own = Object.entries(Object.getOwnPropertyDescriptors(object))
    .filter(([, descriptor]) => descriptor.enumerable && 'value' in descriptor)
    .map(([name, { value }]): Field => ({ name, value }));
  const hidden = classesOf(object)
    .reverse()
    .flatMap((known) => hiddenFields(object, known));
  return [...own, ...hidden];
}

function hiddenFields(object: object, { type, outline, readPrivate }: KnownClass): Field[] {
  try {
    const values = readPrivate?.(object) ?? [];
    const accessors = outline.members.filter(
      ({ kind, name }) => kind === 'field' && Object.hasOwn(type.prototype, name),
    );
    return [
      ...values.map((value, index) => ({ name: outline.privateFields[index] ?? '#', value })),
      ...accessors.map(({ name }) => ({ name, value: Reflect.get(object, name) as unknown })),
    ];
  } catch {
    // A parent's constructor is still running, so this class's fields do not exist yet.
    return [];
  }
}

const identities = new WeakMap<object, number>();
const objectsSeen = new Map<string, number>();

/** `ShoppingCart@2` is the second cart that the X-ray has met. Only the very same object gets the same label. */
export function identityOf(object: object): string {
  const className = classNameOf(object);
  if (!identities.has(object)) {
    const number = (objectsSeen.get(className) ?? 0) + 1;
    objectsSeen.set(className, number);
    identities.set(object, number);
  }
  return `${className}@${identities.get(object)}`;
}
