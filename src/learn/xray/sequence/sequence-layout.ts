import { LETTER_WIDTH, shorten } from '../../diagrams/lettering.ts';
import type { Message, Trace } from '../recording/trace.ts';
import type { Step } from './story.ts';
import { inputsOnArrow, outcomeOnArrow, prefixOf } from './wording.ts';

type AnyStep = Step<Message>;

/** One row is one step, and as tall as a fingertip. */
export const ROW_HEIGHT = 44;
/** The names lean, so that a dozen lifelines fit on a phone. */
export const LEAN_DEGREES = 32;

const MARGIN = 18;
const ROOM_FOR_EXPANDER = 46;
const LIFELINE_GAP = { least: 26, most: 130 };

export interface Lifeline {
  readonly name: string;
  /** `page`, `app`, `domain`, `adapters` or `learner`. */
  readonly layer: string;
  readonly x: number;
}

export interface Arrow {
  readonly step: AnyStep;
  readonly from: Lifeline;
  readonly to: Lifeline;
  readonly top: number;
  /** The bottom of the last row that happened during this call. */
  readonly end: number;
  readonly labelX: number;
  readonly outcomeX: number;
  readonly label: readonly [className: string, method: string, inputs: string];
  readonly outcome: string;
}

export interface SequenceLayout {
  readonly width: number;
  readonly headHeight: number;
  readonly lifelines: readonly Lifeline[];
  readonly arrows: readonly Arrow[];
}

export function layOutSequence(
  { origin }: Pick<Trace, 'origin'>,
  steps: readonly AnyStep[],
  roomWidth: number,
): SequenceLayout {
  const calls = steps.flatMap(({ caller, call }) => (caller ? [caller.call, call] : call));
  const layers = new Map([[origin, 'page'], ...calls.map(({ className, layer }) => [className, layer] as const)]);
  const names = [...layers.keys()];
  const lean = (LEAN_DEGREES * Math.PI) / 180;
  const lengthOf = (name: string): number => name.length * LETTER_WIDTH + 12;
  const reachOf = (name: string): number => Math.max(lengthOf(name) * Math.cos(lean), ROOM_FOR_EXPANDER + 4);

  const fittingGaps = names.slice(1).map((name, index) => (roomWidth - MARGIN - reachOf(name)) / (index + 1));
  const gap = Math.max(LIFELINE_GAP.least, Math.min(LIFELINE_GAP.most, ...fittingGaps));
  const lifelines = [...layers].map(([name, layer], index) => ({ name, layer, x: Math.round(MARGIN + index * gap) }));
  const width = Math.floor(Math.max(roomWidth, ...lifelines.map(({ name, x }) => x + reachOf(name) - 1)));
  const lifelineOf = (step?: AnyStep): Lifeline => lifelines[step ? names.indexOf(step.call.className) : 0]!;

  const ends = new Map<AnyStep, number>();
  steps.forEach((step, row) => {
    for (let open: AnyStep | undefined = step; open; open = open.caller) ends.set(open, (row + 1) * ROW_HEIGHT);
  });

  const letters = Math.floor((roomWidth - MARGIN - ROOM_FOR_EXPANDER) / LETTER_WIDTH);
  const arrows = steps.map((step, row): Arrow => {
    const { call } = step;
    const [from, to] = [lifelineOf(step.caller), lifelineOf(step)];
    const className = call.className.length + call.name.length + 4 > letters ? '' : prefixOf(call);
    const inputs = shorten(inputsOnArrow(call), Math.max(3, letters - className.length - call.name.length));
    const outcome = shorten(outcomeOnArrow(call), letters);
    const label = [className, call.name, inputs] as const;
    // Words start where their arrow does, unless that would run them off the edge.
    const startOf = (text: string): number =>
      Math.max(4, Math.min(Math.min(from.x, to.x) + 9, width - ROOM_FOR_EXPANDER - text.length * LETTER_WIDTH));
    const place = {
      top: row * ROW_HEIGHT,
      end: ends.get(step)!,
      labelX: startOf(label.join('')),
      outcomeX: startOf(outcome),
    };
    return { step, from, to, label, outcome, ...place };
  });
  return { width, headHeight: Math.ceil(Math.max(...names.map(lengthOf)) * Math.sin(lean)) + 22, lifelines, arrows };
}
