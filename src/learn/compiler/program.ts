import type { ClassOutline } from '../source/class-outline.ts';

/** The function that compiled code calls before every statement, with its line number. */
export const CHECKPOINT = '__checkpoint';

/** The object that code in the practice shop tells of the errors that it throws and catches. */
export const ERROR_HOOKS = '__errors';

/** Something TypeScript objects to. `from` and `to` are offsets in the source; lines count from 1. */
export interface Problem {
  from: number;
  to: number;
  line: number;
  message: string;
}

/** A learner's TypeScript, ready for the sandbox. */
export interface Program {
  source: string;
  /** CommonJS, with checkpoints. */
  script: string;
  problems: Problem[];
  /** Code with type errors still runs, as it does anywhere else. Code that cannot be parsed does not. */
  isRunnable: boolean;
}

/** The same code, made to be stepped through. */
export interface SteppedProgram {
  script: string;
  /** The classes and interfaces that it declares. */
  outlines: ClassOutline[];
}
