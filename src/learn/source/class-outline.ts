/** What the source says about one class or interface. The X-ray and the class diagrams are both drawn from these. */
export interface ClassOutline {
  readonly name: string;
  readonly kind: 'class' | 'abstract class' | 'interface' | 'enum';
  /** From the top of the project, like `src/domain/money/money.ts`. */
  readonly path: string;
  readonly line: number;
  readonly lastLine: number;
  readonly summary: string;
  readonly extends: readonly string[];
  readonly implements: readonly string[];
  /** The classes that its code calls `new` on. */
  readonly creates: readonly string[];
  readonly privateFields: readonly string[];
  readonly members: readonly MemberOutline[];
}

export interface MemberOutline {
  readonly name: string;
  /** `new` is the constructor. */
  readonly kind: 'field' | 'method' | 'get' | 'set' | 'new';
  readonly access: 'public' | 'protected' | 'private';
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  /** Declared with `?`, so an object may lack it. */
  readonly isOptional?: boolean;
  /** A method that is written as a function in a field, so each object has its own. */
  readonly isInField?: boolean;
  readonly parameters: readonly ParameterOutline[];
  /** A field's type or a method's return type, as written. */
  readonly type: string;
  readonly line: number;
  readonly lastLine: number;
}

export interface ParameterOutline {
  readonly name: string;
  readonly type: string;
  readonly isOptional: boolean;
}

/** `domain`, `app`, `adapters` or `storage`. A file from anywhere else was written by the learner. */
export const layerOf = ({ path }: ClassOutline): string => /^src\/(\w+)\//.exec(path)?.[1] ?? 'learner';
