import type { Trace } from './recording/trace.ts';
import { traceInWords } from './sequence/wording.ts';

/** This many actions are kept, and as many reads, so that a busy page's reads cannot push out a learner's action. */
const MOST_KEPT = 15;

/** The latest traces, newest first. */
export class TraceLog {
  #traces = $state.raw<readonly Trace[]>([]);

  /** What changed the shop, or tried to. */
  get actions(): readonly Trace[] {
    return this.#traces.filter(({ isAction }) => isAction);
  }

  /** What only asked the shop something, as the page does whenever it draws itself. */
  get reads(): readonly Trace[] {
    return this.#traces.filter(({ isAction }) => !isAction);
  }

  /** Adds a trace, or replaces an earlier report of it. It is copied, because Svelte notices only a new object. */
  keep(trace: Trace): void {
    // The page asks the same questions again and again, and a form acts on every keystroke. The latest is enough.
    const isRepeated = (one: Trace): boolean => !one.isAction || one.isTyping;
    const isReplaced = (kept: Trace): boolean =>
      kept.id === trace.id ||
      (isRepeated(kept) &&
        isRepeated(trace) &&
        kept.isAction === trace.isAction &&
        traceInWords(kept) === traceInWords(trace));
    const all = [{ ...trace }, ...this.#traces.filter((kept) => !isReplaced(kept))].sort((a, b) => b.id - a.id);
    const latest = (isAction: boolean): Trace[] => all.filter((kept) => kept.isAction === isAction).slice(0, MOST_KEPT);
    this.#traces = [...latest(true), ...latest(false)];
  }
}
