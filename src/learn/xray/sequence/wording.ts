import { shorten } from '../../diagrams/lettering.ts';
import type { Message, Trace } from '../recording/trace.ts';
import type { Step } from './story.ts';

const LONGEST_ON_AN_ARROW = 26;
const VERBS = {
  method: 'calls',
  function: 'calls',
  callback: 'runs',
  new: 'runs',
  field: 'initialises',
  get: 'reads',
  set: 'sets',
};

/** A diagram is for the shape of what happened, so there a long value gives way to its class's name or to dots. */
function briefly(text: string): string {
  if (text.startsWith('{')) return '{…}';
  if (text.length <= LONGEST_ON_AN_ARROW) return text;
  return /^\w+(?=\()/.exec(text)?.[0] ?? shorten(text, LONGEST_ON_AN_ARROW);
}

/** What follows the method's name: `('MUG-001', 2)`, ` = 5`, or nothing for a getter. */
function inputsInWords({ kind, inputs }: Message, put = (text: string) => text): string {
  const values = inputs.map(({ value }) => put(value.text)).join(', ');
  if (kind === 'get' || kind === 'field') return '';
  if (kind === 'set') return ` = ${values}`;
  return `(${values})`;
}

/** What stands before the name: `Order.`, or nothing for a plain function. */
export const prefixOf = ({ kind, className }: Message): string => (kind === 'function' ? '' : `${className}.`);

export const inputsOnArrow = (call: Message): string => inputsInWords(call, briefly);

export function outcomeOnArrow({ kind, outcome, isAsync }: Message): string {
  if (kind === 'event') return 'tells its listeners';
  if (!outcome) return isAsync ? 'still waiting' : 'running';
  if (outcome.threw) return `throws ${outcome.value.text}`;
  return outcome.value.text === 'undefined' ? '' : `returns ${briefly(outcome.value.text)}`;
}

function outcomeInWords({ outcome, isAsync }: Message): string {
  if (!outcome) return isAsync ? 'still waiting' : 'running';
  if (!outcome.threw && outcome.value.text === 'undefined') return isAsync ? 'finishes later' : '';
  return `${isAsync ? 'later, ' : ''}${outcome.threw ? 'throws' : 'returns'} ${outcome.value.text}`;
}

export function stepInWords({ call, caller }: Step<Message>, { origin }: Pick<Trace, 'origin'>): string {
  if (call.kind === 'event') return `${call.className} tells its listeners that it has changed.`;
  const verb = VERBS[call.kind];
  const outcome = outcomeInWords(call);
  const sentence = `${caller?.call.className ?? origin} ${verb} ${prefixOf(call)}${call.name}${inputsInWords(call)}`;
  return outcome ? `${sentence}: ${outcome}` : sentence;
}

export function traceInWords({ calls: [first], origin }: Trace): string {
  if (!first) return origin;
  return `${first.className}.${first.name}${first.outcome?.threw ? ' (refused)' : ''}`;
}
