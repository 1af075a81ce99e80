import type { Program } from '../compiler/program.ts';
import type { Failure } from '../sandbox/run-events.ts';

/** What to say above TypeScript's objections. The code is said to have run only when it is known to have. */
export function problemHeading({ isRunnable }: Program, failure: Failure | undefined, hasEnded: boolean): string {
  if (!isRunnable) return 'TypeScript cannot read this code, so it did not run.';
  if (failure?.isSyntax) return 'This code has a syntax error, so none of it ran.';
  return hasEnded && !failure
    ? 'The code ran, but TypeScript finds fault with it.'
    : 'TypeScript finds fault with this code.';
}
