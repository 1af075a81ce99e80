import { Instrumenter } from '@stryker-mutator/instrumenter';
import ts from 'typescript';
import { parse } from './ready-to-use.ts';

const SILENT = { debug() {}, info() {}, warn() {}, isDebugEnabled: () => false };

/** Each is `source` with one small change, from `start` to `end`. `name` is that change in one line. */
export async function mutantsOf(source) {
  const file = parse(source);
  const changes = [...(await strykersChanges(file)), ...furtherChanges(file)];
  return changes.map(({ start, end, text, isExpression }) => ({
    start,
    end,
    name: `${brief(source.slice(start, end))} → ${brief(text)}`,
    source: source.slice(0, start) + (isExpression ? `(${text})` : text) + source.slice(end),
  }));
}

async function strykersChanges(file) {
  // Stryker cannot parse `accessor`. A word of the same length keeps every position.
  const content = file.text.replace(/^( *)accessor /gm, '$1readonly ');
  const { mutants } = await new Instrumenter(SILENT).instrument([{ name: file.fileName, content, mutate: true }], {
    plugins: null,
    excludedMutations: [],
    ignorers: [],
  });
  const offset = ({ line, column }) => file.getPositionOfLineAndCharacter(line, column);
  return mutants.map(({ location, replacement, mutatorName }) => ({
    start: offset(location.start),
    end: offset(location.end),
    text: replacement,
    // Without brackets, `a && b` made into `a || b` would bind differently inside a longer condition.
    isExpression: mutatorName === 'LogicalOperator',
  }));
}

/** Two kinds that Stryker does not make: a number that is one out, and a statement that is left out. */
function furtherChanges(node) {
  const change = (text) => ({ start: node.getStart(), end: node.end, text });
  const changes = [];
  if (ts.isNumericLiteral(node)) changes.push(change(`${+node.text + 1}`), change(`(${+node.text - 1})`));
  if (ts.isExpressionStatement(node) || ts.isThrowStatement(node)) changes.push(change(';'));
  node.forEachChild((child) => void changes.push(...furtherChanges(child)));
  return changes;
}

function brief(code) {
  const line = code.replace(/\s+/g, ' ');
  return line.length > 50 ? `${line.slice(0, 50)}…` : line;
}
