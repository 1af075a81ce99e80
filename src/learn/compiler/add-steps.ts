import ts from 'typescript';
import { lineOf, siteOf, siteOfField } from './function-site.ts';
import { STEP_HOOKS, type Site } from './step-hooks.ts';
import { hasModifier, isAmbient, variablesAt } from './variables-in-scope.ts';

const FRAME = '__frame';

/** Statements that get no step of their own: those that run nothing, and loops, which step at their condition. */
const takesNoStep = (statement: ts.Statement): boolean =>
  isAmbient(statement) ||
  [
    ...[ts.isImportDeclaration, ts.isExportDeclaration, ts.isInterfaceDeclaration, ts.isTypeAliasDeclaration],
    ...[ts.isFunctionDeclaration, ts.isBlock, ts.isEmptyStatement, ts.isWhileStatement, ts.isDoStatement],
  ].some((isOfKind) => isOfKind(statement));

const hasBody = (node: ts.Node): node is ts.FunctionLikeDeclaration & { body: ts.ConciseBody } =>
  ts.isFunctionLike(node) && 'body' in node && node.body !== undefined;

/** Whether evaluating this may call a learner's code or the shop's. */
function makesCalls(node: ts.Node): boolean {
  if (ts.isFunctionLike(node) || ts.isClassLike(node)) return false;
  const makesAnObject = ts.isNewExpression(node) && !(node.expression.getText() in { Map, Set, WeakMap, Date });
  return makesAnObject || ts.isCallExpression(node) || Boolean(ts.forEachChild(node, makesCalls));
}

const opening = (site: Site, variables: string): string =>
  `const ${FRAME} = ${STEP_HOOKS}.enter(${JSON.stringify(site)}, ${variables}); try {`;
const CLOSING = `} catch (error) { throw ${FRAME}.throws(error); } finally { ${FRAME}.leave(); }`;

/**
 * Makes TypeScript source tell its `StepHooks` of every statement, call and pause, without adding a promise:
 *
 *     total += price;   →  __frame.at(7, { total: () => total, price: () => price }); total += price;
 *
 * It adds text, not syntax nodes, so that the compiler resolves the added names just as it does the learner's.
 */
export function addSteps(source: string): string {
  const file = ts.createSourceFile('your-code.ts', source, ts.ScriptTarget.ES2022, true);
  // The walk goes in the order of the source, so texts for one position are added in the order that they belong in.
  const additions: { position: number; text: string }[] = [];
  const add = (position: number, text: string): void => void additions.push({ position, text: ` ${text} ` });

  const variables = (scope: ts.Node, position: number): string =>
    `{ ${variablesAt(scope, position).map((name) => `${name}: () => ${name}`)} }`;
  const step = (node: ts.Node, scope = node.parent, position = node.pos): string =>
    `${FRAME}.at(${lineOf(node)}, ${variables(scope, position)})`;

  function wrap(node: ts.Node, before: string, after: string, inside = (): void => visit(node)): void {
    add(node.getStart(), before);
    inside();
    add(node.end, after);
  }

  function visit(node: ts.Node): void {
    if (isAmbient(node)) return;
    if (hasBody(node)) return visitFunction(node);
    if (ts.isClassLike(node)) return visitClass(node);
    if (ts.isAwaitExpression(node) || ts.isYieldExpression(node)) return visitPause(node);
    ts.forEachChild(node, (child) => visitChild(child, node));
  }

  function visitChild(child: ts.Node, parent: ts.Node): void {
    const isLoop = ts.isIterationStatement(parent, false);
    const condition = ts.isForStatement(parent)
      ? parent.condition
      : (ts.isWhileStatement(parent) || ts.isDoStatement(parent)) && parent.expression;

    if (child === condition) wrap(child, `(${step(child)},`, ')');
    else if (isLoop && child === parent.statement) {
      wrap(child, `{ ${condition ? '' : step(parent, parent, child.pos)};`, '}', () => visitStatement(child));
    } else if (ts.isIfStatement(parent) && child !== parent.expression) {
      wrap(child, '{', '}', () => visitStatement(child));
    } else if ('statements' in parent && (parent.statements as ts.Node[]).includes(child)) visitStatement(child);
    else if (ts.isReturnStatement(parent)) wrap(child, `${FRAME}.returns((`, '))');
    else if (ts.isNewExpression(parent) && child === parent.expression)
      wrap(child, `(${STEP_HOOKS}.constructing(`, '))');
    else if (ts.isPropertyDeclaration(parent) && child === parent.initializer && makesCalls(child)) {
      // It runs before the constructor's first line, so without a frame its calls would seem to come from outside.
      const open = opening(siteOfField(parent), '{ this: () => this }');
      wrap(child, `(() => { ${open} return ${FRAME}.returns(`, `); ${CLOSING} })()`);
    } else visit(child);
  }

  function visitStatement(statement: ts.Node): void {
    if (!takesNoStep(statement as ts.Statement)) add(statement.getStart(), `${step(statement)};`);
    visit(statement);
    if (ts.isEnumDeclaration(statement) && !isAmbient(statement)) {
      add(statement.end, `${STEP_HOOKS}.nameEnum(${statement.name.text}, '${statement.name.text}');`);
    }
  }

  function visitPause(node: ts.AwaitExpression | ts.YieldExpression): void {
    const hook = `${FRAME}.${ts.isAwaitExpression(node) ? 'pause' : 'yields'}(`;
    wrap(node, `${FRAME}.resume(`, ')', () =>
      node.expression ? wrap(node.expression, hook, ')') : add(node.end, `${hook})`),
    );
  }

  function visitFunction(code: ts.FunctionLikeDeclaration & { body: ts.ConciseBody }): void {
    const { body } = code;
    ts.forEachChild(code, (child) => void (child !== body && visit(child)));
    const open = opening(siteOf(code), variables(code, body.pos));
    if (!ts.isBlock(body)) return wrap(body, `{ ${open} return ${FRAME}.returns(`, `); ${CLOSING} }`);
    add(body.statements.pos, open);
    visit(body);
    add(body.end - 1, `; ${FRAME}.lastVariables(${variables(body, body.end)}); ${CLOSING}`);
  }

  function visitClass(type: ts.ClassLikeDeclaration): void {
    const fields = type.members.filter(ts.isPropertyDeclaration).filter((field) => !isAmbient(field));
    const accessors = fields.filter(
      (field) => ts.isAutoAccessorPropertyDeclaration(field) && !hasModifier(field, ts.SyntaxKind.AbstractKeyword),
    );
    const readers = fields
      .filter((field) => ts.isPrivateIdentifier(field.name) && !accessors.includes(field))
      .map(({ name }) => `${name.getText()} in o && ['${name.getText()}', o.${name.getText()}]`);
    ts.forEachChild(type, (child) => void (child.end <= type.members.pos && visit(child)));
    if (readers.length > 0) add(type.members.pos, `static { ${STEP_HOOKS}.enrol(this, (o) => [${readers}]); }`);
    for (const member of type.members) {
      const accessor = accessors.find((field) => field === member);
      if (accessor) add(ts.getModifiers(accessor)![0]!.getStart(), `@${STEP_HOOKS}.accessor`);
      visit(member);
    }
  }

  add(0, `const ${FRAME} = ${STEP_HOOKS}.top();`);
  visit(file);
  add(source.length, `\n; ${FRAME}.lastVariables(${variables(file, Infinity)}); ${FRAME}.leave();`);

  additions.sort((a, b) => a.position - b.position);
  return additions
    .map(({ position, text }, index) => source.slice(additions[index - 1]?.position ?? 0, position) + text)
    .join('');
}
