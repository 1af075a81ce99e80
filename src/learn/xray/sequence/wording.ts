import type { Call, Trace } from '../recording/trace.ts';
import type { Step } from './story.ts';

/** What follows the method's name: `('MUG-001', 2)`, ` = 5`, or nothing for a getter. */
export function inputsInWords({ kind, inputs }: Call): string {
  const values = inputs.map(({ value }) => value.text).join(', ');
  return { method: `(${values})`, event: '()', new: '(…)', get: '', set: ` = ${values}` }[kind];
}

export function outcomeInWords({ kind, outcome, isAsync }: Call): string {
  if (kind === 'event') return 'event: tells its listeners';
  if (!outcome) return 'still waiting';
  const later = isAsync ? 'later, ' : '';
  if (outcome.threw) return `${later}throws ${outcome.value.text}`;
  if (kind === 'new') return 'makes a new one';
  if (outcome.value.text === 'undefined') return isAsync ? 'finishes later' : '';
  return `${later}returns ${outcome.value.text}`;
}

export function stepInWords({ call, caller }: Step, trace: Trace): string {
  if (call.kind === 'event') return `${call.className} tells its listeners that it has changed.`;
  const verb = { method: 'calls', new: 'runs', get: 'reads', set: 'sets' }[call.kind];
  const outcome = outcomeInWords(call);
  const sentence = `${caller?.call.className ?? trace.origin} ${verb} ${call.className}.${call.name}${inputsInWords(call)}`;
  return outcome ? `${sentence}: ${outcome}` : sentence;
}

export function traceInWords({ calls: [first], origin }: Trace): string {
  if (!first) return origin;
  return `${first.className}.${first.name}${first.outcome?.threw ? ' (refused)' : ''}`;
}
