import type { Mark } from '../sandbox/marker.ts';

/** One learner's code for one exercise. Only running it again can make it solved. */
export class Answer {
  mark = $state.raw<Mark>();

  constructor(
    readonly code: string,
    /** What the learner's file says. It is shown when it is wrong, and never counted. */
    readonly claimsSolved: boolean,
  ) {}

  get isMarked(): boolean {
    return this.mark !== undefined;
  }

  get isSolved(): boolean {
    return this.mark?.solved ?? false;
  }

  get isWronglyClaimed(): boolean {
    return this.claimsSolved && this.mark?.solved === false;
  }

  /** For a cell of the grid, where `verdict` is too long. */
  get shortVerdict(): string {
    if (!this.mark) return '…';
    const { solved, isRunnable, failure, checks } = this.mark;
    if (solved) return '✓';
    if (!isRunnable || failure) return 'Error';
    return this.#passed === checks.length ? 'Types' : `${this.#passed}/${checks.length}`;
  }

  get verdict(): string {
    if (!this.mark) return 'Not marked yet';
    const { solved, isRunnable, failure, checks } = this.mark;
    if (solved) return 'Solved';
    if (!isRunnable) return 'Did not run';
    if (failure) return 'Stopped with an error';
    return this.#passed === checks.length
      ? 'Passes, with type errors'
      : `Passes ${this.#passed} of ${checks.length} checks`;
  }

  get #passed(): number {
    return this.mark?.checks.filter(({ passed }) => passed).length ?? 0;
  }
}
