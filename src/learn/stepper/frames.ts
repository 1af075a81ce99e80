import type { Variables } from '../compiler/step-hooks.ts';
import type { Field } from '../diagrams/objects/graph-reader.ts';
import type { Part } from '../xray/recording/snapshot.ts';
import type { RecordedCall } from './recording.ts';

/** One call that has begun: of a learner's function, of a method of the shop's, or the top level itself. */
export interface Frame {
  caller?: Frame;
  hasEnded: boolean;
  /** Its arrow. A call that the shop makes to itself gets one only if it leads back to the learner's code. */
  call?: RecordedCall;
  describe?(): Omit<RecordedCall, 'id' | 'began'>;
  /** Only a learner's code has these. */
  readonly code?: { readonly id: string; readonly title: string; line: number; variables: Variables; result?: Field };
}

/** What a frame reports its steps and its end to. */
export interface FrameRecorder {
  readonly isRecording: boolean;
  step(frame: Frame | undefined, note: string, isError?: boolean): void;
  draw(frame: Frame): void;
  end(frame: Frame, threw: boolean, value: unknown): string;
  partsOf(values: readonly unknown[]): Part[];
  lifelineOf(self: unknown, author: string, layer: string): Pick<RecordedCall, 'className' | 'layer'>;
}

/** Further than this, the chain of callers is not followed. Only functions that wait for one another get so deep. */
const LONGEST_CHAIN = 1000;

export function runningCaller(frame?: Frame): Frame | undefined {
  while (frame?.hasEnded) frame = frame.caller;
  return frame;
}

/** This frame and the callers that are still running, innermost first. */
export function chainOf(innermost?: Frame): Frame[] {
  const chain = new Set<Frame>();
  for (
    let frame = innermost;
    frame && !chain.has(frame) && chain.size < LONGEST_CHAIN;
    frame = runningCaller(frame.caller)
  ) {
    chain.add(frame);
  }
  return [...chain];
}

/** A variable that is not set yet throws when it is read, as does `this` before `super()`. Those are left out. */
export function readVariables(variables: Variables): Field[] {
  const fields: Field[] = [];
  for (const name in variables) {
    try {
      const value = variables[name]!();
      if (name !== 'this' || value !== undefined) fields.push({ name, value });
    } catch {
      continue;
    }
  }
  return fields;
}
