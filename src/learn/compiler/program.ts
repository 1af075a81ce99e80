/** The function that compiled code calls before every statement, with its line number. */
export const CHECKPOINT = '__checkpoint';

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
