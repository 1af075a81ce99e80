import { shorten } from '../recording/snapshot.ts';
import type { Call, Trace } from '../recording/trace.ts';
import type { Step } from './story.ts';

const LONGEST_ON_AN_ARROW = 26;

/** A diagram is for the shape of what happened, so there a long value gives way to its class's name or to dots. */
function briefly(text: string): string {
  if (text.startsWith('{')) return '{…}';
  if (text.length <= LONGEST_ON_AN_ARROW) return text;
  return /^\w+(?=\()/.exec(text)?.[0] ?? shorten(text, LONGEST_ON_AN_ARROW);
}

/** What follows the method's name: `('MUG-001', 2)`, ` = 5`, or nothing for a getter. */
function inputsInWords({ kind, inputs }: Call, put = (text: string) => text): string {
  const values = inputs.map(({ value }) => put(value.text)).join(', ');
  return { method: `(${values})`, event: '()', new: '(…)', get: '', set: ` = ${values}` }[kind];
}

export const inputsOnArrow = (call: Call): string => inputsInWords(call, briefly);

export function outcomeOnArrow({ kind, outcome }: Call): string {
  if (kind === 'event') return 'tells its listeners';
  if (!outcome) return 'still waiting';
  if (outcome.threw) return `throws ${outcome.value.text}`;
  return outcome.value.text === 'undefined' ? '' : `returns ${briefly(outcome.value.text)}`;
}

function outcomeInWords({ outcome, isAsync }: Call): string {
  if (!outcome) return 'still waiting';
  if (!outcome.threw && outcome.value.text === 'undefined') return isAsync ? 'finishes later' : '';
  return `${isAsync ? 'later, ' : ''}${outcome.threw ? 'throws' : 'returns'} ${outcome.value.text}`;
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
