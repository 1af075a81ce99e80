import type { Trace } from './recording/trace.ts';

/** Of each kind. Looks are counted apart, so that a busy page cannot push out the action that a learner is after. */
const MOST_KEPT = 15;

/** The latest traces, newest first. */
export class TraceLog {
  #traces = $state.raw<readonly Trace[]>([]);

  /** What changed the shop, or tried to. */
  get actions(): readonly Trace[] {
    return this.#traces.filter(({ isAction }) => isAction);
  }

  /** What only asked the shop something, as the page does whenever it draws itself. */
  get looks(): readonly Trace[] {
    return this.#traces.filter(({ isAction }) => !isAction);
  }

  /** Adds a trace, or replaces an earlier report of it. It is copied, because Svelte notices only a new object. */
  keep(trace: Trace): void {
    const all = [{ ...trace }, ...this.#traces.filter(({ id }) => id !== trace.id)].sort((a, b) => b.id - a.id);
    const latest = (isAction: boolean): Trace[] => all.filter((kept) => kept.isAction === isAction).slice(0, MOST_KEPT);
    this.#traces = [...latest(true), ...latest(false)];
  }
}
