import ts from 'typescript';
import { CHECKPOINT } from './program.ts';

/**
 * Puts a checkpoint before every statement, and at the top of every loop and function. Nothing outside can interrupt
 * a busy thread, so the code itself must keep asking whether it may go on.
 */
export const addCheckpoints: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
  const { factory } = context;

  const checkpoint = (node: ts.Node): ts.Expression => {
    const { line } = file.getLineAndCharacterOfPosition(ts.getOriginalNode(node).getStart(file));
    const lineNumber = factory.createNumericLiteral(line + 1);
    return factory.createCallExpression(factory.createIdentifier(CHECKPOINT), undefined, [lineNumber]);
  };
  const checkpointAt = (node: ts.Node): ts.Statement => factory.createExpressionStatement(checkpoint(node));
  const beforeEach = (statements: readonly ts.Statement[]): ts.Statement[] =>
    statements.flatMap((statement) => [checkpointAt(statement), visit(statement) as ts.Statement]);

  function visit(node: ts.Node): ts.Node {
    if (ts.isBlock(node)) return factory.updateBlock(node, [checkpointAt(node), ...beforeEach(node.statements)]);
    if (ts.isCaseClause(node)) {
      return factory.updateCaseClause(node, visit(node.expression) as ts.Expression, beforeEach(node.statements));
    }
    if (ts.isDefaultClause(node)) return factory.updateDefaultClause(node, beforeEach(node.statements));
    return ts.visitEachChild(node, (child) => visitChild(child, node), context);
  }

  /** A loop, an `if` or an arrow function may have a body without braces, where no statement can be added. */
  function visitChild(child: ts.Node, parent: ts.Node): ts.Node {
    if (ts.isBlock(child)) return visit(child);
    const isLoopBody = ts.isIterationStatement(parent, false) && child === parent.statement;
    const isBranch = ts.isIfStatement(parent) && child !== parent.expression;
    if (isLoopBody || isBranch) return factory.createBlock(beforeEach([child as ts.Statement]));
    if (ts.isArrowFunction(parent) && child === parent.body) {
      return factory.createParenthesizedExpression(
        factory.createComma(checkpoint(child), visit(child) as ts.Expression),
      );
    }
    return visit(child);
  }

  return factory.updateSourceFile(file, beforeEach(file.statements));
};
