import { everyCall, type Call, type Message, type Trace } from '../recording/trace.ts';
import { ASIDE, interestOf, sourceOfRefusal } from './interest.ts';

/** One arrow of a sequence diagram. */
export interface Step<Drawn extends Message = Call> {
  readonly call: Drawn;
  /** The step during which this one happened. There is none for a call made by the page. */
  readonly caller?: Step<Drawn>;
  /** How many of the calls that this one made itself are not drawn. */
  readonly hidden: number;
}

/** Each further call of a method that is already drawn is worth this much of the one before. */
const REPEAT = 0.4;

/**
 * Picks at most `most` calls that tell the story. A call is drawn only with the calls that led to it, so every arrow
 * starts at the object that really made it; an object's calls to itself, and callbacks, may be left out on the way.
 */
export function chooseCalls(trace: Trace, most: number): Set<Call> {
  const calls = everyCall(trace.calls);
  if (calls.length <= most) return new Set(calls);

  const leadUp = leadUpsIn(trace);
  const interest = interestsIn(trace);
  const chosen = new Set(trace.calls.slice(0, most));
  const timesDrawn = new Map<string, number>();
  const nameOf = (call: Call): string => `${call.owner.name}.${call.name}`;
  while (chosen.size < most) {
    let best = { worth: 0, added: [] as Call[] };
    for (const call of calls) {
      const added = leadUp.get(call)!.filter((link) => !chosen.has(link));
      if (chosen.has(call) || chosen.size + added.length > most) continue;
      const worth = (interest.get(call)! * REPEAT ** (timesDrawn.get(nameOf(call)) ?? 0)) / Math.sqrt(added.length);
      if (worth > best.worth) best = { worth, added };
    }
    if (best.added.length === 0) break;
    for (const call of best.added) {
      chosen.add(call);
      timesDrawn.set(nameOf(call), (timesDrawn.get(nameOf(call)) ?? 0) + 1);
    }
  }
  return chosen;
}

/** For each call, the calls that must be drawn if it is: its callers from the page down, and last the call itself. */
function leadUpsIn(trace: Trace): Map<Call, Call[]> {
  const leadUp = new Map<Call, Call[]>(trace.calls.map((call) => [call, [call]]));
  const skippable = new Set<Call>();
  for (const caller of everyCall(trace.calls)) {
    const way = leadUp.get(caller)!.filter((call) => !skippable.has(call));
    for (const call of caller.calls) {
      if (call.identity === caller.identity || call.kind === 'callback') skippable.add(call);
      leadUp.set(call, [...way, call]);
    }
  }
  return leadUp;
}

/** The interest of every call. Calls inside a constructor or a static factory only set up, so they count for less. */
function interestsIn(trace: Trace): Map<Call, number> {
  const calls = everyCall(trace.calls);
  const refuser = sourceOfRefusal(trace);
  const settingUp = new Set(
    calls.flatMap((call) => (call.kind === 'new' || call.isStatic ? everyCall(call.calls) : [])),
  );
  return new Map(calls.map((call) => [call, interestOf(call, call === refuser) * (settingUp.has(call) ? ASIDE : 1)]));
}

/** The arrows to draw, in the order in which their calls began. An `opened` call shows every call that it made. */
export function stepsOf(trace: Trace, chosen: ReadonlySet<Call>, opened: ReadonlySet<Call> = new Set()): Step[] {
  const steps: Step[] = [];
  const visit = (call: Call, caller: Step | undefined, isShown: boolean): void => {
    const hidden = opened.has(call) ? 0 : call.calls.filter((inner) => !chosen.has(inner)).length;
    // A callback with no row of its own is still where the arrows of its calls start.
    const step = isShown || call.kind === 'callback' ? { call, caller, hidden } : caller;
    if (isShown && step) steps.push(step);
    for (const inner of call.calls) visit(inner, step, chosen.has(inner) || (isShown && opened.has(call)));
  };
  for (const call of trace.calls) visit(call, undefined, chosen.has(call));
  return steps.sort((a, b) => a.call.id - b.call.id);
}
