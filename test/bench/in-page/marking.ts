// Bundled apart from entry.ts, because it holds the whole of TypeScript.
import { MODULES } from '../../../src/composition/playground/modules.ts';
import { Compiler } from '../../../src/learn/compiler/compiler.ts';
import { Run } from '../../../src/learn/sandbox/run.ts';

/** Compiles each answer and runs its checks, one after another, with no sandbox, worker, file or screen. */
export async function checkBare(typeFiles, answers) {
  const times = { compiling: 0, running: 0 };
  const compiler = new Compiler(typeFiles);
  const compiledChecks = new Map();
  for (const { code, checks } of answers) {
    const start = performance.now();
    if (!compiledChecks.has(checks)) compiledChecks.set(checks, compiler.compileChecks(checks));
    const { script } = compiler.compile(code);
    const compiled = performance.now();
    let hasFailed = false;
    const run = new Run(MODULES, ({ kind, result }) => (hasFailed ||= kind === 'failed' || result?.passed === false));
    await run.complete({ script, checks: compiledChecks.get(checks) });
    if (hasFailed) throw new Error(`This answer did not pass, so its time means nothing:\n${code}`);
    times.compiling += compiled - start;
    times.running += performance.now() - compiled;
  }
  return times;
}
