import { tsPlugin } from '@sveltejs/acorn-typescript';
import { Parser } from 'acorn';
import type { ClassOutline } from '../source/class-outline.ts';
import { instrument } from './instrument/instrument.ts';
import { outline } from './instrument/outline.ts';
import type { Syntax } from './instrument/syntax.ts';

const TypeScriptParser = Parser.extend(tsPlugin());
const LEARNER_PATH = 'your-code.ts';

function parse(source: string): Syntax | undefined {
  try {
    return TypeScriptParser.parse(source, { ecmaVersion: 'latest', sourceType: 'module', locations: true }) as Syntax;
  } catch {
    return undefined;
  }
}

/** The classes and interfaces in a learner's code. Code that does not parse has none. */
export function outlinesOf(source: string): ClassOutline[] {
  const program = parse(source);
  return program ? outline(LEARNER_PATH, source, program) : [];
}

/**
 * Does for a learner's TypeScript what the build does for the shop's, keeping every line where it was. Call
 * `provideLearnerHooks` before running the result. Code that does not parse comes back unchanged, so that the compiler
 * is the one to explain what is wrong with it.
 */
export function prepareForXray(source: string, path = LEARNER_PATH): string {
  const program = parse(source);
  if (!program) return source;
  const file = JSON.stringify({ path, source, outlines: outline(path, source, program) });
  return instrument(source, program, { path, author: 'learner' }).prepend(`__xray.introduce(${file}); `).toString();
}
