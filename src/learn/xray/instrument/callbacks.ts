import {
  childrenOf,
  descendantsOf,
  isClass,
  isFunction,
  isFunctionField,
  methodCalledBy,
  type Syntax,
} from './syntax.ts';

/** Where a file is, and who wrote it. */
export interface Origin {
  readonly path: string;
  /** The work of `background` code is kept out of the X-ray, with all that it calls. */
  readonly author: 'shop' | 'learner' | 'background';
}

/** The shop hands functions to these only on arrays, which run them at once. Leaving them unmarked keeps it small. */
const ARRAY_METHODS =
  /^(map|flatMap|find|findLast|findIndex|findLastIndex|filter|some|every|reduce|sort|toSorted|from)$/;

/** The class or outermost function that is being walked. */
interface Author {
  readonly name: string;
  readonly isClass: boolean;
  /** From this offset on, `this` is one of the class's objects. Before `super()` has run, it cannot be read. */
  readonly thisFrom: number;
}

const plainFunction = (name = 'Top level'): Author => ({ name, isClass: false, thisFrom: Infinity });
const contains = (node: Syntax, type: string): boolean => descendantsOf(node).some((inner) => inner.type === type);

/** Written as a method, or using its own `this` as the function that a decorator returns does. */
const isMethod = (code: Syntax, parent: Syntax): boolean =>
  parent.type === 'MethodDefinition' ||
  Boolean(parent.method) ||
  ['get', 'set'].includes(parent.kind ?? '') ||
  (code.type === 'FunctionExpression' && contains(code, 'ThisExpression'));

/**
 * Finds the functions that another class may run: arrow fields, and functions that are passed on or stored. Gives for
 * each the first two arguments of the `callback` hook, which say who wrote it.
 */
export function markCallbacks(source: string, program: Syntax, origin: Origin): Map<Syntax, string> {
  const marks = new Map<Syntax, string>();

  function walk(node: Syntax, parent: Syntax, author?: Author): void {
    if (node.type === 'Decorator') return;
    if (isFunction(node) && needsMark(node, parent, author))
      mark(node, parent, author ?? plainFunction(parent.id?.name));
    const inner = authorInside(node, parent, author);
    for (const child of childrenOf(node)) walk(child, node, inner);
  }

  function needsMark(code: Syntax, parent: Syntax, author?: Author): boolean {
    if (isFunctionField(parent)) return author !== undefined;
    if (code.type === 'FunctionDeclaration' || isMethod(code, parent) || !contains(code, 'MemberExpression'))
      return false;
    return origin.author === 'learner' || (author !== undefined && !ARRAY_METHODS.test(methodCalledBy(parent)));
  }

  function mark(code: Syntax, parent: Syntax, { name, isClass, thisFrom }: Author): void {
    const line = source.slice(0, code.start).split('\n').length;
    const field = isFunctionField(parent) && parent.key ? source.slice(parent.key.start, parent.key.end) : undefined;
    const place = JSON.stringify({ author: name, line, path: isClass ? undefined : origin.path, field });
    marks.set(code, `${code.start >= thisFrom ? 'this' : 'undefined'}, ${place}`);
  }

  if (origin.author !== 'background') for (const statement of childrenOf(program)) walk(statement, program);
  return marks;
}

function authorInside(node: Syntax, parent: Syntax, author?: Author): Author | undefined {
  if (isClass(node)) return node.id?.name ? { name: node.id.name, isClass: true, thisFrom: Infinity } : undefined;
  if (parent.type === 'ClassBody') {
    const superCall = descendantsOf(node).findLast(({ callee }) => callee?.type === 'Super');
    return author && { ...author, thisFrom: node.static ? Infinity : (superCall?.end ?? 0) };
  }
  if (!isFunction(node)) return author;
  if (!author) return plainFunction(node.id?.name ?? parent.id?.name);
  const keepsThis = node.type === 'ArrowFunctionExpression' || parent.type === 'MethodDefinition';
  return keepsThis ? author : { ...author, thisFrom: Infinity };
}
