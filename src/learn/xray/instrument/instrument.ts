import MagicString from 'magic-string';
import { markCallbacks, type Origin } from './callbacks.ts';
import {
  childrenOf,
  descendantsOf,
  isClass,
  isField,
  isFunction,
  isFunctionField,
  membersOf,
  methodCalledBy,
  privateFieldsOf,
  type Syntax,
} from './syntax.ts';

/** A callback handed to a method with one of these names runs later, when its author is no longer on the stack. */
const CALLS_BACK_LATER = ['change', 'read', 'hold', 'then', 'catch', 'finally'];

const runsLater = (call?: Syntax): boolean => CALLS_BACK_LATER.includes(methodCalledBy(call));

/** The store's method that opens a unit of work which saves. A trace that calls it is an action, and any other only reads. */
const WRITES = 'change';

/** The function being walked. Its task is declared only if the function, or one written inside it, needs it. */
interface Scope {
  readonly task: string;
  /** Whether the function may run while its author is off the stack. */
  readonly pauses: boolean;
  isNeeded: boolean;
}

/**
 * Adds the X-ray's hooks to TypeScript source, without moving any line and without adding a promise:
 *
 *     class Cart { #lines }    →  class Cart { static { __xray.enrol(this, 'Cart', (o) => [o.#lines]) } #lines }
 *     await gateway.charge()   →  task.in(await task.out(gateway.charge()))
 *
 * The caller declares `__xray`.
 */
export function instrument(source: string, program: Syntax, origin: Origin): MagicString {
  const code = new MagicString(source);
  const marks = markCallbacks(source, program, origin);
  let tasks = 0;

  /** Called after a node's children have been walked, so an outer wrapping always goes around an inner one. */
  function wrap(start: number, end: number, before: string, after: string): void {
    code.prependRight(start, before).appendLeft(end, after);
  }

  function walk(node: Syntax, parent?: Syntax, scope?: Scope): void {
    if (isFunction(node)) {
      walkFunction(node, parent, scope);
      if (marks.has(node) && !runsLater(parent))
        wrap(node.start, node.end, ` __xray.callback(${marks.get(node)}, `, ')');
      return;
    }
    for (const child of childrenOf(node)) walk(child, node, isClass(node) ? undefined : scope);
    if (isClass(node) && origin.author !== 'background') enrolClass(node);
    else if (scope?.pauses) followPauses(node, parent, scope.task);
  }

  function enrolClass(type: Syntax): void {
    const fields = privateFieldsOf(type).map((name) => `o.${name}`);
    const hasMethods = membersOf(type).some((member) => !isField(member) && member.kind !== 'constructor');
    const hasAccessors = membersOf(type).some(
      (member) => member.type === 'AccessorProperty' || isFunctionField(member),
    );
    const isOfInterest = origin.author === 'learner' || hasMethods || hasAccessors || fields.length > 0;
    if (!type.id || type.declare || !isOfInterest) return;
    const reader = fields.length > 0 ? `, (o) => [${fields.join(', ')}]` : '';
    code.appendLeft((type.body as Syntax).start + 1, ` static { __xray.enrol(this, '${type.id.name}'${reader}); }`);
    followConstructor(type, type.id.name);
  }

  function followConstructor(type: Syntax, className?: string): void {
    const constructor = membersOf(type).find((member) => member.kind === 'constructor' && member.value?.body)?.value;
    const statements = constructor ? membersOf(constructor) : [];
    const afterSuper = statements.slice(statements.findIndex((one) => one.expression?.callee?.type === 'Super') + 1);
    const nodes = afterSuper.flatMap((statement) => descendantsOf(statement, [statement]));
    const callsItself = nodes.some(({ callee }) => callee?.object?.type === 'ThisExpression');
    const canBeMoved = !nodes.some((node) => node.type === 'ReturnStatement' || node.callee?.type === 'Super');
    if (!callsItself || !canBeMoved) return;
    wrap(afterSuper[0]!.start, afterSuper.at(-1)!.end, `;__xray.build(this, '${className}', () => { `, ' });');
  }

  function followPauses(node: Syntax, parent: Syntax | undefined, task: string): void {
    const resumeIn = (block: Syntax): unknown => code.appendLeft(block.start + 1, ` ${task}.in();`);
    if (node.type === 'AwaitExpression') {
      code.appendLeft(node.start + 'await'.length, ` ${task}.out(`);
      wrap(node.start, node.end, `${task}.in(`, '))');
    }
    // A rejected promise resumes the function by throwing, which skips the `in` around its `await`.
    if (node.type === 'CatchClause') resumeIn(node.body as Syntax);
    if (node.type === 'TryStatement' && node.finalizer) resumeIn(node.finalizer);
    if (node.type === 'ForOfStatement' && node.await && node.right) {
      const body = node.body as Syntax;
      wrap(node.right.start, node.right.end, `${task}.out(`, ')');
      wrap(body.start, body.end, `{ ${task}.in(); try { `, ` } finally { ${task}.out(); } }`);
      // A label must stay next to its loop, or `continue` could not name it.
      const { start } = parent?.type === 'LabeledStatement' ? parent : node;
      wrap(start, node.end, '{ ', ` ${task}.in(); }`);
    }
  }

  function walkFunction(node: Syntax, parent?: Syntax, outer?: Scope): void {
    const body = node.body as Syntax | null;
    if (!body) return;
    if (node.generator) return walk(body, node);

    const pauses = Boolean(node.async) || runsLater(parent);
    if (!pauses && outer) return walk(body, node, outer.pauses ? { ...outer, pauses } : outer);

    const scope: Scope = { task: `__task${++tasks}`, pauses, isNeeded: pauses };
    if (outer) outer.isNeeded = true;
    walk(body, node, scope);
    if (!scope.isNeeded) return;

    const inputs = methodCalledBy(parent) === WRITES ? `${outer?.task}, true` : (outer?.task ?? '');
    const hook = origin.author === 'background' && pauses ? 'unwatchedTask()' : `task(${inputs})`;
    const declaration = `const ${scope.task} = __xray.${hook};`;
    const [open, close] = pauses ? [`${declaration} try {`, `} finally { ${scope.task}.out(); }`] : [declaration, ''];
    if (body.type === 'BlockStatement')
      code.prependLeft(body.start + 1, ` ${open}`).appendLeft(body.end - 1, ` ${close}`);
    else wrap(startOfArrowBody(node, body), node.end, `{ ${open} return (`, `); ${close} }`);
  }

  /** Just after the `=>`, because the tree leaves out any brackets around the body. */
  function startOfArrowBody(arrow: Syntax, body: Syntax): number {
    return arrow.start + source.slice(arrow.start, body.start).lastIndexOf('=>') + '=>'.length;
  }

  walk(program);
  return code;
}
