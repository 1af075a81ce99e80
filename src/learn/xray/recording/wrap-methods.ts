import type { MemberOutline } from '../../source/class-outline.ts';
import { knownClasses, type KnownClass } from './known-classes.ts';

/** One method or accessor, where it is written. */
export interface Method {
  readonly known: KnownClass;
  readonly key: string | symbol;
  readonly name: string;
  readonly kind: 'method' | 'get' | 'set' | 'new' | 'callback';
  readonly isStatic: boolean;
  readonly member?: MemberOutline;
}

type Around = (method: Method, target: unknown, inputs: unknown[], proceed: () => unknown) => unknown;

/** `subscribe` is how the page watches an object, and is no part of what the object does. */
const LEFT_ALONE: (string | symbol)[] = ['constructor', 'subscribe'];

const SLOTS = { method: 'value', get: 'get', set: 'set' } as const;

/** Sends every call on the shop's classes, and on a learner's, through `around`. */
export class MethodWrappers {
  readonly #around: Around;
  readonly #undos = new Map<object, () => void>();

  constructor(around: Around) {
    this.#around = around;
  }

  /** Classes are loaded on demand, so this is called again whenever one arrives. */
  wrapNewClasses(): void {
    for (const [prototype, known] of knownClasses()) {
      if (!this.#undos.has(prototype)) this.#undos.set(prototype, wrapMethods(known, this.#around));
    }
  }

  /** Puts every method back as it was. */
  unwrapAll(): void {
    for (const undo of this.#undos.values()) undo();
    this.#undos.clear();
  }
}

/** Sends every call of one class's methods and accessors through `around`. Gives back the function that undoes this. */
function wrapMethods(known: KnownClass, around: Around): () => void {
  const undos = [known.type.prototype, known.type].flatMap((holder) =>
    Reflect.ownKeys(holder).flatMap((key) => {
      const original = Object.getOwnPropertyDescriptor(holder, key);
      if (!original?.configurable || LEFT_ALONE.includes(key)) return [];
      const wrapped = { ...original };
      for (const kind of ['method', 'get', 'set'] as const) {
        const code: unknown = original[SLOTS[kind]];
        if (typeof code !== 'function') continue;
        const method = methodAt(known, key, kind, holder === known.type);
        // A static field may hold a function or a class, and only methods are ours to wrap.
        if (kind === 'method' && (method.member?.kind !== 'method' || method.member.isInField)) continue;
        wrapped[SLOTS[kind]] = function (this: unknown, ...inputs: unknown[]) {
          return around(method, this, inputs, () => Reflect.apply(code, this, inputs));
        };
      }
      Object.defineProperty(holder, key, wrapped);
      return () => Object.defineProperty(holder, key, original);
    }),
  );
  return () => undos.forEach((undo) => undo());
}

export function methodAt(known: KnownClass, key: string | symbol, kind: Method['kind'], isStatic: boolean): Method {
  const name = typeof key === 'symbol' ? `[${key.description}]` : key;
  const namesakes = known.outline.members.filter((member) => member.name === name && member.isStatic === isStatic);
  const member = namesakes.findLast((candidate) => candidate.kind === kind) ?? namesakes[0];
  return { known, key, name, kind, isStatic, member };
}
