// An ESLint rule. Imports of types and imports on demand count too, and so do those in a Svelte component.
import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import ts from 'typescript';

const SOURCE_FILE = /^\..*\.(ts|js|svelte)$/;
const SCRIPT = /<script\b(?:"[^"]*"|[^">])*>(.*?)<\/script>/gs;

/** By path. An editor keeps ESLint running, so an entry is used only while its file is unchanged. */
const read = new Map();

/** @type {(path: string, text: string) => string[]} */
function importsIn(path, text) {
  const code = path.endsWith('.svelte') ? Array.from(text.matchAll(SCRIPT), ([, script]) => script).join('\n') : text;
  const names = ts.preProcessFile(code).importedFiles.map(({ fileName }) => fileName);
  return names.filter((name) => SOURCE_FILE.test(name)).map((name) => resolve(dirname(path), name));
}

/** @type {(path: string) => string[]} */
function importsOf(path) {
  const changedAt = statSync(path, { throwIfNoEntry: false })?.mtimeMs;
  if (changedAt === undefined) return [];
  if (read.get(path)?.changedAt !== changedAt) {
    read.set(path, { changedAt, imports: importsIn(path, readFileSync(path, 'utf8')) });
  }
  return read.get(path).imports;
}

/**
 * The shortest chain of imports that leads from a file back to it. A component may import itself, to draw a tree.
 * @type {(start: string, text: string) => string[] | undefined}
 */
function circleThrough(start, text) {
  const others = importsIn(start, text).filter((path) => path !== start);
  const chains = new Map(others.map((path) => [path, [start, path]]));
  for (const [path, chain] of chains) {
    if (path === start) return chain;
    for (const next of importsOf(path)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return undefined;
}

/** @type {import('eslint').Rule.RuleModule} */
export const noImportCircle = {
  create: (context) => ({
    Program() {
      const names = circleThrough(context.filename, context.sourceCode.text)?.map((path) => basename(path));
      if (!names) return;
      context.report({ loc: { line: 1, column: 0 }, message: `These import each other: ${names.join(' → ')}.` });
    },
  }),
};
