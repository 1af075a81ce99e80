import shopOutlines from 'virtual:xray/outlines';
import type { Field } from '../../diagrams/objects/graph-reader.ts';
import type { ClassOutline } from '../../source/class-outline.ts';
import { enrolments, type Class, type PrivateReader } from '../hooks.ts';

/** A running class, joined to what its source says about it. */
export interface KnownClass {
  readonly type: Class;
  readonly outline: ClassOutline;
  readonly readPrivate?: PrivateReader;
  /** Its fields that are declared with `accessor`, which only their getters can read. */
  readonly accessors?: readonly string[];
}

let outlines = shopOutlines;
const known = new Map<object, KnownClass>();
let enrolmentsSeen = 0;

/**
 * Replaces the outlines of one file. The classes loaded so far are matched to their outlines first, so that none is
 * later mistaken for a learner's class with the same name.
 */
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
    if (!outline) continue;
    const fields = outline.members.filter(({ kind }) => kind === 'field').map((field) => field.name);
    const accessors = fields.filter((field) => Object.hasOwn(type.prototype, field));
    known.set(type.prototype, { type, outline, readPrivate, accessors });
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

export function isKnown(object: object): boolean {
  const prototype = Object.getPrototypeOf(object) as object | null;
  return prototype !== null && (knownClasses().has(prototype) || isKnown(prototype));
}

/** Everything that an object holds, `#private` or not, with its parent classes' fields first. No getter of its own runs. */
export function fieldsOf(object: object): Field[] {
  const fields: Field[] = [];
  for (const name of Object.keys(object)) {
    const descriptor = Object.getOwnPropertyDescriptor(object, name);
    if (descriptor && 'value' in descriptor) fields.push({ name, value: descriptor.value });
  }
  if (!isKnown(object)) return fields;
  for (const known of classesOf(object).reverse()) fields.push(...hiddenFields(object, known));
  return fields;
}

function hiddenFields(object: object, { type, outline, readPrivate, accessors = [] }: KnownClass): Field[] {
  try {
    const values = readPrivate?.(object) ?? [];
    return [
      ...values.map((value, index) => ({ name: outline.privateFields[index] ?? '#', value })),
      ...accessors.map((name) => ({ name, value: Reflect.get(type.prototype, name, object) as unknown })),
    ];
  } catch {
    // A parent's constructor is still running, so this class's fields do not exist yet.
    return [];
  }
}

const identities = new WeakMap<object, string>();
const objectsSeen = new Map<string, number>();

/** `ShoppingCart@2` is the second cart that the X-ray has met. Only the very same object gets the same label. */
export function identityOf(object: object, className?: string): string {
  if (!identities.has(object)) {
    const name = className ?? classNameOf(object);
    const number = (objectsSeen.get(name) ?? 0) + 1;
    objectsSeen.set(name, number);
    identities.set(object, `${name}@${number}`);
  }
  return identities.get(object)!;
}
