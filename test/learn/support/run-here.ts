import { MODULES } from '../../../src/composition/playground/modules.ts';
import { Compiler } from '../../../src/learn/compiler/compiler.ts';
import { EMPTY_REPORT, solves, withEvent } from '../../../src/learn/sandbox/run-events.ts';
import { Run } from '../../../src/learn/sandbox/run.ts';
import { typeFiles } from '../../../src/tooling/course/type-files.ts';
import { ROOT } from './course.ts';

export { ROOT };
export const compiler = new Compiler(typeFiles(ROOT));

/** Compiles and runs code with the very classes that the browser uses, but with no sandbox around them. */
export async function runHere(source, checks = '') {
  const program = compiler.compile(source);
  let report = EMPTY_REPORT;
  const run = new Run(MODULES, (event) => (report = withEvent(report, event)));
  await run.complete({ script: program.script, checks: compiler.compileChecks(checks) });
  return { ...report, problems: program.problems, isRunnable: program.isRunnable, solved: solves(program, report) };
}
