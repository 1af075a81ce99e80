import { shorten } from '../../diagrams/lettering.ts';
import type { Field } from '../../diagrams/objects/graph-reader.ts';
import { classNameOf, fieldsOf, identityOf, isKnown } from './known-classes.ts';
import { HIDDEN, hideLongNumbers, Secrets } from './secrets.ts';

/** A value as it was at one moment, in text alone: it keeps no object alive, and later changes do not reach it. */
export interface Snapshot {
  readonly text: string;
  /** Like `ShoppingCart@2`, for an object of one of the shop's classes. */
  readonly identity?: string;
  readonly parts?: readonly Part[];
}

export interface Part {
  readonly name: string;
  readonly value: Snapshot;
}

export const DEPTH = 3;
const LONGEST_TEXT = 120;
const LONGEST_NICKNAME = 32;
const MOST_PARTS = 30;

/** The properties that best tell one object from another of its class. */
const NAMING_PROPERTIES = ['sku', 'code', 'status', 'name', 'id'];

/** Each of these is one value to a reader, whatever it is made of. */
export const VALUE_CLASSES = ['Money', 'Percentage'];

export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** An amount of money is one value to a reader, whatever it is made of and whichever object holds it. */
export const isMoney = ({ identity = '' }: Pick<Snapshot, 'identity'>): boolean => identity.startsWith('Money@');

export const isPlain = (value: object): boolean => [null, Object.prototype].includes(Object.getPrototypeOf(value));

/** Hiding comes first, or the cut could leave most of a card number behind. */
export const safe = (text: string): string => shorten(hideLongNumbers(text.slice(0, 10 * LONGEST_TEXT)), LONGEST_TEXT);

export function snapshot(value: unknown, secrets = new Secrets(), depth = DEPTH): Snapshot {
  if (secrets.covers(value)) return { text: HIDDEN };
  if (!isObject(value)) return { text: primitiveText(value) };
  const contents = contentsOf(value);
  secrets.notice(contents);
  const isOurs = isKnown(value);
  return {
    text: isOurs ? objectText(value, contents, secrets) : builtInText(value, contents),
    identity: isOurs ? identityOf(value) : undefined,
    parts: depth > 0 && contents.length > 0 ? snapshotFields(contents, secrets, depth - 1) : undefined,
  };
}

export function snapshotFields(fields: readonly Field[], secrets: Secrets, depth: number): Part[] {
  secrets.notice(fields);
  return fields.map(({ name, value }) => ({ name: safe(name), value: snapshot(value, secrets, depth) }));
}

/** What is inside a value. The insides of libraries' objects, such as the database, are left closed. */
export function contentsOf(value: object): Field[] {
  if (value instanceof Map) return firstOf(value, ([key, item]) => ({ name: keyText(key), value: item }));
  if (value instanceof Set || Array.isArray(value))
    return firstOf(value, (item, index) => ({ name: String(index), value: item }));
  if (isPlain(value)) return fieldsOf(value).slice(0, MOST_PARTS);
  // Who listens depends on what is on screen, and is not part of an object's own state.
  return isKnown(value) ? fieldsOf(value).filter(({ name }) => name !== '#listeners') : [];
}

function firstOf<T>(items: Iterable<T>, toField: (item: T, index: number) => Field): Field[] {
  const fields: Field[] = [];
  for (const item of items) if (fields.push(toField(item, fields.length)) === MOST_PARTS) break;
  return fields;
}

const keyText = (key: unknown): string => (isObject(key) ? classNameOf(key) : String(key));

function primitiveText(value: unknown): string {
  if (typeof value === 'string') return `'${safe(value)}'`;
  return typeof value === 'function' ? 'a function' : String(value);
}

function objectText(object: object, fields: readonly Field[], secrets: Secrets): string {
  const className = classNameOf(object);
  if (object instanceof Error) return builtInText(object, fields);
  const nickname = nicknameOf(object, secrets);
  if (nickname) return `${className}(${shorten(safe(nickname), LONGEST_NICKNAME)})`;
  const said = fields.some(({ value }) => secrets.covers(value)) ? undefined : ownText(object);
  if (!said || said.length > LONGEST_NICKNAME) return className;
  return VALUE_CLASSES.includes(className) ? said : `${className}(${said})`;
}

function nicknameOf(object: object, secrets: Secrets): string | undefined {
  for (const key of NAMING_PROPERTIES) {
    const value = attempt((): unknown => Reflect.get(object, key));
    if (typeof value === 'string' && value !== '' && !secrets.covers(value)) return value;
  }
}

function builtInText(value: object, contents: readonly Field[]): string {
  const counted = (size: number): string => `${size} ${size === 1 ? 'item' : 'items'}`;
  if (Array.isArray(value)) return value.length === 0 ? '[]' : `[${counted(value.length)}]`;
  if (value instanceof Map || value instanceof Set) return `${classNameOf(value)}(${counted(value.size)})`;
  if (value instanceof Error) return `${value.name}: ${safe(value.message)}`;
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (isPlain(value)) return shorten(safe(`{${contents.map(({ name }) => name).join(', ')}`), LONGEST_NICKNAME) + '}';
  return ownText(value) ?? classNameOf(value);
}

/** What the object's own `toString` says, if it has one that works. */
function ownText(object: object): string | undefined {
  return object.toString === Object.prototype.toString ? undefined : attempt(() => safe(object.toString()));
}

let questionsOpen = 0;

/** Whether the code that is running was started by the X-ray, to describe an object, and not by the shop. */
export const isBeingDescribed = (): boolean => questionsOpen > 0;

/** A half-built object, or a learner's, may throw when it is asked something. Looking must never break the shop. */
function attempt<T>(question: () => T): T | undefined {
  questionsOpen += 1;
  try {
    return question();
  } catch {
    return undefined;
  } finally {
    questionsOpen -= 1;
  }
}
