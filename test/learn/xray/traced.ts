import { transformSync } from 'esbuild';
import { afterEach, beforeEach } from 'vitest';
import { Observable } from '../../../src/domain/shared/observable.ts';
import { enrol } from '../../../src/learn/xray/hooks.ts';
import { prepareForXray } from '../../../src/learn/xray/learner-code.ts';
import { provideLearnerHooks } from '../../../src/learn/xray/learner-runtime.ts';
import { recorder } from '../../../src/learn/xray/recorder.ts';

provideLearnerHooks();
enrol(Observable, 'Observable');

/** Runs TypeScript, and gives back what it exports. It may extend `Observable`. */
export function run(source) {
  const module = { exports: {} };
  const { code } = transformSync(source, { loader: 'ts', format: 'cjs', target: 'es2022' });
  new Function('module', 'Observable', code)(module, Observable);
  return module.exports;
}

/** The same, with the X-ray's hooks. Its classes count as use cases unless `path` says otherwise. */
export const load = (source, path = 'src/app/sample.ts') => run(prepareForXray(source, path));

/** Switches the recorder on for each test. Gives the traces that it has reported, oldest first. */
export function useRecorder() {
  const traces = [];
  beforeEach(() => {
    traces.length = 0;
    recorder.start((trace) => traces.includes(trace) || traces.push(trace));
  });
  afterEach(() => recorder.stop());
  return traces;
}

/** `A.go(B.ask B.ask)`: who called whom. */
export const shapeOf = (calls) =>
  calls.map((call) => `${call.className}.${call.name}${call.calls.length ? `(${shapeOf(call.calls)})` : ''}`).join(' ');
