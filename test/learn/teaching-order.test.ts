import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { COURSE, ROOT, shownText } from './support/course.ts';
import { isReadyToUse, parse } from './support/ready-to-use.ts';

const { SyntaxKind: Kind } = ts;
const is =
  (...kinds) =>
  (node) =>
    kinds.includes(node.kind);
const declares = (flag) => (node) =>
  ts.isVariableDeclarationList(node) && (node.flags & ts.NodeFlags.BlockScoped) === flag;

/** Each term, as some lesson must give it in bold, and how to spot its use in code. */
const TERMS = {
  throws: is(Kind.ThrowStatement),
  static: is(Kind.StaticKeyword),
  private: is(Kind.PrivateIdentifier),
  destructuring: is(Kind.ArrayBindingPattern, Kind.ObjectBindingPattern),
  enum: is(Kind.EnumDeclaration),
  union: is(Kind.UnionType),
  'type arguments': (node) => node.typeArguments,
  getter: is(Kind.GetAccessor),
  setter: is(Kind.SetAccessor),
  spread: is(Kind.SpreadElement, Kind.SpreadAssignment),
  extends: (node) => node.token === Kind.ExtendsKeyword || node.kind === Kind.SuperKeyword,
  override: is(Kind.OverrideKeyword),
  abstract: is(Kind.AbstractKeyword),
  conditional: is(Kind.ConditionalExpression),
  fallback: is(Kind.QuestionQuestionToken),
  'arrow function': is(Kind.ArrowFunction),
  interface: (node) => node.token === Kind.ImplementsKeyword || node.kind === Kind.InterfaceDeclaration,
  instanceof: is(Kind.InstanceOfKeyword),
  async: is(Kind.AsyncKeyword),
  protected: is(Kind.ProtectedKeyword),
  'parameter property': (node) => ts.isParameter(node) && node.modifiers,
  catch: is(Kind.TryStatement),
  using: declares(ts.NodeFlags.Using),
  decorator: is(Kind.Decorator),
  'type parameters': is(Kind.TypeParameter),
  'regular expression': is(Kind.RegularExpressionLiteral),
  await: is(Kind.AwaitExpression),
  'await using': declares(ts.NodeFlags.AwaitUsing),
};

const lessonTeaching = (term) =>
  COURSE.findIndex(({ markdown }) => shownText(markdown).toLowerCase().includes(`**${term}**`));

function nodesOf(node) {
  const nodes = [node];
  node.forEachChild((child) => void (isReadyToUse(child) || nodes.push(...nodesOf(child))));
  return nodes;
}

/** An excerpt of some members also shows the first line of their class, which the reader is not asked to follow. */
function nodesShown({ path, lines }) {
  const file = parse(readFileSync(join(ROOT, path), 'utf8'));
  const shown = lines.map(({ number }) => number);
  const lineOf = (node) => file.getLineAndCharacterOfPosition(node.getStart()).line + 1;
  const frames = lines.some(({ number }) => !number) ? file.statements.filter(ts.isClassDeclaration).map(lineOf) : [];
  return nodesOf(file).filter((node) => shown.includes(lineOf(node)) && !frames.includes(lineOf(node)));
}

test('every term is taught by name', () => {
  const terms = [...Object.keys(TERMS), 'class attribute', 'instance attribute'];
  expect(terms.filter((term) => lessonTeaching(term) < 0)).toEqual([]);
});

const LAST_TO_TEACH = Math.max(...Object.keys(TERMS).map(lessonTeaching));

test.each(COURSE.slice(0, LAST_TO_TEACH))('$name shows no code that a later lesson explains', (current) => {
  const { lesson, snippets } = current.read();
  const own = [...snippets.map(({ source }) => source), lesson.exercise.starter, lesson.exercise.solution];
  const excerpts = lesson.sections.flatMap(({ blocks }) => blocks).filter(({ kind }) => kind === 'excerpt');
  const later = Object.entries(TERMS).filter(([term]) => lessonTeaching(term) > COURSE.indexOf(current));
  const nodes = [...own.map(parse).flatMap(nodesOf), ...excerpts.flatMap(nodesShown)];
  const early = later.flatMap(([term, isUse]) =>
    nodes.filter(isUse).map((node) => `${term}: ${node.parent.getText().slice(0, 70)}`),
  );
  expect(early).toEqual([]);
});
