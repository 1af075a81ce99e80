import ts from 'typescript';
import { TOP_LEVEL, type Site } from './step-hooks.ts';
import { hasModifier, parametersOf } from './variables-in-scope.ts';

/** Its own name, or that of the variable, field or property that it is written into. */
function nameOf(node: ts.FunctionLikeDeclaration | ts.ClassLikeDeclaration): string | undefined {
  const { parent } = node;
  const isAssigned =
    ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) || ts.isPropertyAssignment(parent);
  return (node.name ?? (isAssigned ? parent.name : undefined))?.getText();
}

function kindOf(code: ts.FunctionLikeDeclaration): Site['kind'] {
  if (ts.isConstructorDeclaration(code)) return 'new';
  if (ts.isAccessor(code)) return ts.isGetAccessor(code) ? 'get' : 'set';
  if (ts.isMethodDeclaration(code) || ts.isPropertyDeclaration(code.parent)) return 'method';
  return nameOf(code) ? 'function' : 'callback';
}

function authorOf(code: ts.Node): string {
  const type = ts.findAncestor(code, ts.isClassLike);
  if (type) return nameOf(type) ?? 'class';
  let author = TOP_LEVEL;
  for (let node: ts.Node = code; !ts.isSourceFile(node); node = node.parent) {
    if (ts.isFunctionDeclaration(node) || ts.isFunctionExpression(node) || ts.isArrowFunction(node)) {
      author = nameOf(node) ?? author;
    }
  }
  return author;
}

export function lineOf(node: ts.Node): number {
  return node.getSourceFile().getLineAndCharacterOfPosition(node.getStart()).line + 1;
}

export function siteOf(code: ts.FunctionLikeDeclaration): Site {
  const kind = kindOf(code);
  return {
    name: kind === 'new' ? 'constructor' : (nameOf(code) ?? 'callback'),
    kind,
    author: authorOf(code),
    line: lineOf(code.name ?? code),
    parameters: parametersOf(code),
    isAsync: hasModifier(code, ts.SyntaxKind.AsyncKeyword),
  };
}

export function siteOfField(field: ts.PropertyDeclaration): Site {
  const name = field.name.getText();
  return { name, kind: 'field', author: authorOf(field), line: lineOf(field.name), parameters: [], isAsync: false };
}
