import ts from 'typescript';
import { ERROR_HOOKS } from './program.ts';

/**
 * Makes every function tell of an error that leaves it, and every `catch` tell that it has one. The shop catches what
 * a learner's class throws and shows only the message, so this is the one moment at which its line is known.
 */
export const addErrorReports: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
  const { factory } = context;
  const hook = (name: string, ...inputs: ts.Expression[]): ts.Expression =>
    factory.createCallExpression(
      factory.createPropertyAccessExpression(factory.createIdentifier(ERROR_HOOKS), name),
      undefined,
      inputs,
    );

  function reporting(body: ts.ConciseBody): ts.Block {
    const rethrow = factory.createThrowStatement(hook('escaped', factory.createIdentifier('error')));
    const attempt = ts.isBlock(body) ? body : factory.createBlock([factory.createReturnStatement(body)]);
    const handler = factory.createCatchClause('error', factory.createBlock([rethrow]));
    return factory.createBlock([factory.createTryStatement(attempt, handler, undefined)]);
  }

  function visitChild(child: ts.Node, parent: ts.Node): ts.Node {
    const visited = visit(child);
    if (ts.isFunctionLike(parent) && 'body' in parent && child === parent.body)
      return reporting(visited as ts.ConciseBody);
    if (!ts.isCatchClause(parent) || !ts.isBlock(visited)) return visited;
    return factory.updateBlock(visited, [factory.createExpressionStatement(hook('caught')), ...visited.statements]);
  }

  const visit = (node: ts.Node): ts.Node => ts.visitEachChild(node, (child) => visitChild(child, node), context);
  return visit(file) as ts.SourceFile;
};
