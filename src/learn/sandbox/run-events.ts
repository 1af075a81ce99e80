import type { Mismatch } from '../checks/expectation.ts';
import type { Program } from '../compiler/program.ts';
import type { Batch } from '../stepper/recording.ts';

/** What the sandbox is given. */
export interface Job {
  script: string;
  /** A lesson's compiled checks. */
  checks?: string;
  /** Runs just the check at this place in the list, or none for -1. */
  onlyCheck?: number;
  /** The page's theme and type size, as the `data-` attributes of its root element. */
  appearance?: Record<string, string | undefined>;
}

export interface Failure {
  message: string;
  /** The last of the learner's lines to run. */
  line?: number;
  /** JavaScript refused to read the code, so none of it ran. TypeScript's parser lets some such mistakes through. */
  isSyntax?: boolean;
}

export interface CheckResult {
  title: string;
  passed: boolean;
  mismatch?: Mismatch;
  failure?: Failure;
}

/** What the sandbox answers, one event at a time, so that what came before a hang is not lost. */
export type RunEvent =
  | { kind: 'started' }
  | { kind: 'printed'; text: string }
  | { kind: 'listed'; titles: string[] }
  | ({ kind: 'stepped' } & Batch)
  | { kind: 'checked'; result: CheckResult }
  | { kind: 'failed'; failure: Failure }
  | { kind: 'finished'; hasPlugIn: boolean };

export interface Report {
  output: string[];
  checks: CheckResult[];
  failure?: Failure;
  /** The code exports `install`, so it can be tried in the practice shop. */
  hasPlugIn: boolean;
}

export const EMPTY_REPORT: Report = { output: [], checks: [], hasPlugIn: false };

export function withEvent(report: Report, event: RunEvent): Report {
  switch (event.kind) {
    case 'printed':
      return { ...report, output: [...report.output, event.text] };
    case 'checked':
      return { ...report, checks: [...report.checks, event.result] };
    case 'failed':
      return { ...report, failure: report.failure ?? event.failure };
    case 'finished':
      return { ...report, hasPlugIn: event.hasPlugIn };
    default:
      return report;
  }
}

export function solves(program: Program, { checks, failure }: Report): boolean {
  return program.problems.length === 0 && !failure && checks.length > 0 && checks.every((check) => check.passed);
}
