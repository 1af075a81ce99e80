import type { Entry, Held } from '../ports/journal.ts';

/** Whether whoever holds `ours` has every entry of `theirs`. */
export const includes = (ours: Held, theirs: Held): boolean =>
  Object.entries(theirs).every(([stream, n]) => (ours[stream] ?? 0) >= n);

/** What any of them holds. */
export function heldByAny(all: readonly Held[]): Held {
  const most: Record<string, number> = {};
  for (const held of all) for (const [stream, n] of Object.entries(held)) most[stream] = Math.max(most[stream] ?? 0, n);
  return most;
}

/** What every one of them holds. */
export function heldByAll([first = {}, ...others]: readonly Held[]): Held {
  const least = (stream: string, n: number): number => Math.min(n, ...others.map((held) => held[stream] ?? 0));
  return Object.fromEntries(Object.entries(first).map(([stream, n]) => [stream, least(stream, n)]));
}

/** Cuts entries into runs of one stream, without gaps, each of at most `longest` characters unless it is one entry. */
export function runsOf(entries: readonly Entry[], longest: number): Entry[][] {
  const runs: Entry[][] = [];
  let length = 0;
  for (const entry of entries) {
    const [run, added] = [runs.at(-1), JSON.stringify(entry).length];
    const follows = run?.at(-1)?.stream === entry.stream && run.at(-1)?.n === entry.n - 1;
    if (follows && length + added <= longest) {
      run.push(entry);
      length += added;
    } else {
      runs.push([entry]);
      length = added;
    }
  }
  return runs;
}
