import type { ObjectGraph } from '../diagrams/objects/object-graph.ts';
import type { Message } from '../xray/recording/trace.ts';

export const MOST_STEPS = 25_000;
export const MOST_OBJECTS = 100;
export const DEEPEST_CALL = 500;

/** One moment of a run. */
export interface Step {
  readonly line: number;
  /** What is happening, as a sentence. */
  readonly note: string;
  readonly isError: boolean;
  readonly graph: ObjectGraph;
  /** How many of the learner's functions are running. */
  readonly depth: number;
  /** How many lines have been printed so far. */
  readonly printed: number;
  /** The id of the call that is running, unless the top level is. */
  readonly call?: number;
}

/** A call that the code made or received. `began` and `ended` are the first steps at which each had happened. */
export interface RecordedCall extends Message {
  readonly caller?: number;
  readonly began: number;
  className: string;
  ended?: number;
}

/** Steps leave the sandbox a few hundred at a time, each batch with the calls that began or ended during it. */
export interface Batch {
  readonly steps: Step[];
  readonly calls: RecordedCall[];
}
