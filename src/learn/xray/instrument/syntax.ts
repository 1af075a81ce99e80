/**
 * A node of an ESTree syntax tree with TypeScript's additions. Two parsers make them (Oxc in the build, Acorn for a
 * learner's code in the browser), so this lists just the parts that both agree on and that the X-ray reads.
 */
export interface Syntax {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly name?: string;
  readonly kind?: string;
  readonly accessibility?: 'public' | 'protected' | 'private' | null;
  readonly abstract?: boolean;
  readonly async?: boolean;
  readonly await?: boolean;
  readonly computed?: boolean;
  readonly declare?: boolean;
  readonly generator?: boolean;
  readonly method?: boolean;
  readonly optional?: boolean;
  readonly static?: boolean;
  readonly argument?: Syntax;
  readonly body?: Syntax | Syntax[] | null;
  readonly callee?: Syntax;
  readonly expression?: Syntax;
  readonly extends?: Syntax[];
  readonly finalizer?: Syntax | null;
  readonly id?: Syntax | null;
  readonly implements?: Syntax[];
  readonly key?: Syntax;
  readonly left?: Syntax;
  readonly object?: Syntax;
  readonly parameter?: Syntax;
  readonly params?: Syntax[];
  readonly property?: Syntax;
  readonly returnType?: Syntax | null;
  readonly right?: Syntax;
  readonly superClass?: Syntax | null;
  readonly typeAnnotation?: Syntax | null;
  readonly value?: Syntax | null;
}

const isSyntax = (part: unknown): part is Syntax => typeof (part as Syntax | null)?.type === 'string';

export const isClass = (node: Syntax): boolean => node.type === 'ClassDeclaration' || node.type === 'ClassExpression';

export const isFunction = (node: Syntax): boolean =>
  ['FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression'].includes(node.type);

export const childrenOf = (node: Syntax): Syntax[] => Object.values(node).flat().filter(isSyntax);

export function descendantsOf(node: Syntax, found: Syntax[] = []): Syntax[] {
  for (const child of childrenOf(node)) {
    found.push(child);
    descendantsOf(child, found);
  }
  return found;
}

/** The members of a class or an interface, or the statements of a function. */
export const membersOf = (type: Syntax): Syntax[] => (type.body as Syntax).body as Syntax[];

export const isField = (member: Syntax): boolean => /Property(Definition|Signature)?$/.test(member.type);

/** `onClick = () => {}` is a method to its reader, though it is kept in a field. */
export const isFunctionField = (member: Syntax): boolean =>
  member.type === 'PropertyDefinition' && isSyntax(member.value) && isFunction(member.value);

/** The `#private` fields that each object of a class has, in the order they are declared. */
export const privateFieldsOf = (type: Syntax): string[] =>
  membersOf(type)
    .filter((member) => isField(member) && member.key?.type === 'PrivateIdentifier' && !member.static)
    .map((member) => `#${member.key?.name}`);

/** `map`, for the call `lines.map(…)`. Empty for anything but the call of a method. */
export const methodCalledBy = (node?: Syntax): string =>
  (node?.type === 'CallExpression' && node.callee?.property?.name) || '';
