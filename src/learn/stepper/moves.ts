import type { Step as Arrow } from '../xray/sequence/story.ts';
import type { RecordedCall, Step } from './recording.ts';

export const MOST_ARROWS = 40;

/** The next step that is not inside a call which this one makes. */
export function stepOver(steps: readonly Step[], place: number): number {
  const depth = steps[place]?.depth ?? 0;
  const next = steps.findIndex((step, index) => index > place && step.depth <= depth);
  return next < 0 ? steps.length - 1 : next;
}

/** The next step on this line, or failing that the first. A line that never ran leaves the place as it is. */
export function nextVisit(steps: readonly Step[], place: number, line: number): number {
  const next = steps.findIndex((step, index) => index > place && step.line === line);
  const found = next < 0 ? steps.findIndex((step) => step.line === line) : next;
  return found < 0 ? place : found;
}

/** The latest calls as they stood at one step: a call that had not ended by then has no outcome. */
export function arrowsAt(calls: readonly RecordedCall[], place: number): Arrow<RecordedCall>[] {
  const begun = calls.findLastIndex(({ began }) => began <= place) + 1;
  const arrows = new Map<number | undefined, Arrow<RecordedCall>>();
  for (const call of calls.slice(Math.max(0, begun - MOST_ARROWS), begun)) {
    const earlier = call.caller === undefined ? undefined : calls[call.caller];
    const caller = arrows.get(call.caller) ?? (earlier && { call: earlier, hidden: 0 });
    const hasEnded = call.ended !== undefined && call.ended <= place;
    arrows.set(call.id, { call: hasEnded ? call : { ...call, outcome: undefined }, caller, hidden: 0 });
  }
  return [...arrows.values()];
}
