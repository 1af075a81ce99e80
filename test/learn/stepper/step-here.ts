import { boxInWords } from '../../../src/learn/diagrams/objects/object-graph.ts';
import { EMPTY_REPORT, withEvent } from '../../../src/learn/sandbox/run-events.ts';
import { compiler } from '../support/run-here.ts';
import { useHookedSource } from '../xray/hooked-source.ts';

/** Gives a function that records code as the stepper's worker does. */
export function useStepper() {
  const hooked = useHookedSource(['src/learn/stepper/trace-run', 'src/composition/playground/modules']);

  return async (source, { checks = '', onlyCheck = -1 } = {}) => {
    const { script, outlines } = compiler.compileForStepping(source);
    const job = { script, checks: compiler.compileChecks(checks), onlyCheck };
    const [steps, calls] = [[], []];
    let report = EMPTY_REPORT;
    const hear = (sent) => {
      const event = structuredClone(sent);
      report = withEvent(report, event);
      steps.push(...(event.steps ?? []));
      for (const call of event.calls ?? []) calls[call.id] = call;
    };
    await hooked.tracedRun(hooked.MODULES, job, hear).complete(job);
    return { ...report, steps, calls, outlines };
  };
}

/** Objects are numbered across a whole file of tests, so this numbers them again from 1. */
export function renumbered(lines) {
  const labels = [];
  return lines.map((line) =>
    line.replace(/(\w+)@\d+/g, (label, name) => {
      if (!labels.includes(label)) labels.push(label);
      return `${name}@${labels.filter((other) => other.startsWith(`${name}@`)).indexOf(label) + 1}`;
    }),
  );
}

export const inWords = ({ graph }) => renumbered([...graph.scopes, ...graph.objects].map(boxInWords));
