import { extname } from 'node:path';
import { parseSync, Visitor, type ESTree } from 'vite';
import type { ExcerptLine } from '../../learn/course/lesson.ts';
import { highlightLines } from './highlight.ts';

type Span = Pick<ESTree.Node, 'start' | 'end'>;

/** A line that belongs to the declaration below it: a comment or a decorator. */
const LEADS_IN = /^\s*(\/\*\*|\*|\/\/|@)/;

/** The lines of `text` that hold the named symbols, or all of it when none is named. Throws if one is not there. */
export function excerpt(path: string, text: string, symbols: string[]): ExcerptLine[] {
  const lines = highlightLines(text.trimEnd(), extname(path).slice(1));
  const wanted = symbols.length > 0 ? linesOfSymbols(path, text, symbols) : [...lines.keys()];

  return wanted.flatMap((index, position) => {
    const previous = wanted[position - 1] ?? index - 1;
    const skipped = lines.slice(previous + 1, index);
    const gap = skipped.some((line) => line.trim()) ? [{ html: '  ⋯' }] : skipped.map((html) => ({ html }));
    return [...gap, { number: index + 1, html: lines[index] ?? '' }];
  });
}

function linesOfSymbols(path: string, text: string, symbols: string[]): number[] {
  const { program } = parseSync(path, text);
  const lines = text.split('\n');
  const lineAt = (offset: number): number => text.slice(0, offset).split('\n').length - 1;
  const wanted = new Set<number>();

  for (const symbol of symbols) {
    const { found, frame } = symbol.startsWith('"') ? findTest(program, symbol.slice(1, -1)) : find(program, symbol);
    if (found.length === 0) throw new Error(`${path} has no ${symbol}. Was it renamed?`);
    for (const span of [...found, ...frame]) {
      let line = lineAt(span.start);
      while (found.includes(span) && LEADS_IN.test(lines[line - 1] ?? '')) line -= 1;
      while (line <= lineAt(span.end)) wanted.add(line++);
    }
  }
  return [...wanted].sort((a, b) => a - b);
}

interface Match {
  found: Span[];
  /** Around a member: the opening line of its class, and the closing brace. */
  frame: Span[];
}

function find(program: ESTree.Program, symbol: string): Match {
  const [name, memberName] = symbol.split(/\.(.*)/);
  const declarations = program.body
    .map((statement) => (statement.type === 'ExportNamedDeclaration' && statement.declaration) || statement)
    .filter((declaration) => nameOf(declaration) === name);
  if (!memberName) return { found: declarations, frame: [] };

  const owner = declarations.find(hasMembers);
  if (!owner) return { found: [], frame: [] };
  return {
    found: owner.body.body.filter((member) => nameOf(member) === memberName),
    frame: [
      { start: owner.start, end: owner.body.start },
      { start: owner.end, end: owner.end },
    ],
  };
}

function hasMembers(node: ESTree.Node): node is ESTree.Class | ESTree.TSInterfaceDeclaration {
  return node.type === 'ClassDeclaration' || node.type === 'TSInterfaceDeclaration';
}

function findTest(program: ESTree.Program, title: string): Match {
  const found: Span[] = [];
  new Visitor({
    CallExpression(call) {
      const [first] = call.arguments;
      if (first?.type === 'Literal' && first.value === title) found.push(call);
    },
  }).visit(program);
  return { found, frame: [] };
}

function nameOf(node: ESTree.Node | null | undefined): string | undefined {
  if (!node) return undefined;
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'PrivateIdentifier') return `#${node.name}`;
  if (node.type === 'MemberExpression') return `[${nameOf(node.object)}.${nameOf(node.property)}]`;
  if (node.type === 'VariableDeclaration') return nameOf(node.declarations[0]);
  if ('key' in node) return nameOf(node.key);
  return 'id' in node ? nameOf(node.id) : undefined;
}
