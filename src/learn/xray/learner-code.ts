import { tsPlugin } from '@sveltejs/acorn-typescript';
import { Parser } from 'acorn';
import { instrument } from './instrument/instrument.ts';
import { outline } from './instrument/outline.ts';
import type { Syntax } from './instrument/syntax.ts';

const TypeScriptParser = Parser.extend(tsPlugin());

/**
 * Does for a learner's TypeScript what the build does for the shop's, keeping every line where it was. Call
 * `welcomeLearnerCode` before running the result. Code that does not parse comes back unchanged, so that the compiler
 * is the one to explain what is wrong with it.
 */
export function prepareForXray(source: string, path = 'your-code.ts'): string {
  let program: Syntax;
  try {
    program = TypeScriptParser.parse(source, {
      ecmaVersion: 'latest',
      sourceType: 'module',
      locations: true,
    }) as Syntax;
  } catch {
    return source;
  }
  const file = JSON.stringify({ path, source, outlines: outline(path, source, program) });
  return instrument(source, program).prepend(`__xray.introduce(${file}); `).toString();
}
