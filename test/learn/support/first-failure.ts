import ts from 'typescript';
import { MODULES } from '../../../src/composition/playground/modules.ts';
import * as checking from '../../../src/learn/checks/checks.ts';
import { addCheckpoints } from '../../../src/learn/compiler/checkpoints.ts';
import { CHECKPOINT } from '../../../src/learn/compiler/program.ts';

/** The guard against endless loops counts statements, not time, so a busy machine cannot change a verdict. */
const MOST_STATEMENTS = 500_000;

export function transpile(source, before = []) {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS };
  const { outputText, diagnostics } = ts.transpileModule(source, {
    compilerOptions,
    transformers: { before },
    reportDiagnostics: true,
  });
  if (diagnostics.length > 0) throw new SyntaxError(`This does not parse:\n${source}`);
  return outputText;
}

/**
 * The error of the first check that `source` fails, or nothing if it passes them all. It is much cheaper than a real
 * run, as it checks no types and stops there. `checksScript` is already transpiled.
 */
export async function firstFailure(source, checksScript) {
  const script = transpile(source, [addCheckpoints]);
  const bodies = [];
  const modules = { ...MODULES, 'vitrine-shop/checks': { ...checking, check: (_title, body) => bodies.push(body) } };
  let statements = 0;
  const checkpoint = () => {
    if (++statements > MOST_STATEMENTS) throw new Error('It never ends.');
  };
  const load = (code) => {
    const exports = {};
    const evaluate = new Function('exports', 'require', 'console', CHECKPOINT, `'use strict';${code}`);
    evaluate(exports, (name) => modules[name], { log() {} }, checkpoint);
    return exports;
  };

  try {
    modules['./solution.ts'] = load(script);
    load(checksScript);
    for (const body of bodies) await body();
  } catch (error) {
    return error ?? new Error('It threw nothing.');
  }
}
