import ts from 'typescript';

export const hasModifier = (node: ts.Node, kind: ts.SyntaxKind): boolean =>
  ts.canHaveModifiers(node) && Boolean(ts.getModifiers(node)?.some((modifier) => modifier.kind === kind));

export const isAmbient = (node: ts.Node): boolean => hasModifier(node, ts.SyntaxKind.DeclareKeyword);

function namesBoundBy(name: ts.BindingName): string[] {
  if (ts.isIdentifier(name)) return name.text === 'this' ? [] : [name.text];
  return [...name.elements].flatMap((element) => (ts.isBindingElement(element) ? namesBoundBy(element.name) : []));
}

export const parametersOf = (code: ts.SignatureDeclaration): string[] =>
  code.parameters.flatMap(({ name }) => namesBoundBy(name));

/** Functions, imports and types hold no state, so they are left out. So is a class, unless it has static fields. */
function namesDeclaredBy(node: ts.Node): string[] {
  if (isAmbient(node)) return [];
  if (ts.isVariableStatement(node)) return namesDeclaredBy(node.declarationList);
  if (ts.isVariableDeclarationList(node)) return node.declarations.flatMap(({ name }) => namesBoundBy(name));
  if (ts.isEnumDeclaration(node)) return [node.name.text];
  if (!ts.isClassDeclaration(node) || !node.name) return [];
  const isStaticField = (member: ts.Node): boolean =>
    ts.isPropertyDeclaration(member) && hasModifier(member, ts.SyntaxKind.StaticKeyword);
  return node.members.some(isStaticField) ? [node.name.text] : [];
}

/** What `scope` itself has declared before `position`. */
function declaredIn(scope: ts.Node, position: number): string[] {
  if (ts.isFunctionLike(scope)) return parametersOf(scope);
  if (ts.isCatchClause(scope)) return scope.variableDeclaration ? namesBoundBy(scope.variableDeclaration.name) : [];
  const isLoop = ts.isForStatement(scope) || ts.isForOfStatement(scope) || ts.isForInStatement(scope);
  const isBlock =
    ts.isSourceFile(scope) || ts.isBlock(scope) || ts.isModuleBlock(scope) || ts.isCaseOrDefaultClause(scope);
  const declarations = isLoop && scope.initializer ? [scope.initializer] : isBlock ? scope.statements : [];
  return declarations.filter(({ end }) => end <= position).flatMap(namesDeclaredBy);
}

function mentions(node: ts.Node, name: string): boolean {
  if (node.kind === ts.SyntaxKind.ThisKeyword) return name === 'this';
  if (ts.isPropertyAccessExpression(node)) return mentions(node.expression, name);
  return ts.isIdentifier(node) ? node.text === name : Boolean(ts.forEachChild(node, (child) => mentions(child, name)));
}

/** The names that a function uses from the functions and blocks around it. The top level's are always shown anyway. */
function capturedBy(code: ts.Node): string[] {
  const names: string[] = [];
  for (let scope = code.parent; !ts.isSourceFile(scope); scope = scope.parent)
    names.push(...declaredIn(scope, Infinity));
  return names.filter((name) => mentions(code, name));
}

/** The variables to show at `position`, which is directly inside `scope`, in the order in which they were declared. */
export function variablesAt(scope: ts.Node, position: number): string[] {
  const declared = declaredIn(scope, position);
  if (ts.isSourceFile(scope)) return declared;
  if (!ts.isFunctionLike(scope)) return [...new Set([...variablesAt(scope.parent, position), ...declared])];
  const isMember = ts.isClassLike(scope.parent) || ts.isPropertyDeclaration(scope.parent);
  const self = isMember || mentions(scope, 'this') ? ['this'] : [];
  return [...new Set([...self, ...capturedBy(scope), ...declared])];
}
