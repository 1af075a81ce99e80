import { sortable } from './paging.ts';

/**
 * Gives each line of a ledger that has no stamp one that keeps its place. Such a line was written while the shop was
 * not shared, so it follows everything that is stored before it.
 */
export function withStamps<Line extends { readonly stamp?: string }>(
  lines: readonly Line[],
): (Line & { stamp: string })[] {
  let latest = '';
  return lines.map((line, place) => {
    if (line.stamp && line.stamp > latest) latest = line.stamp;
    return { ...line, stamp: line.stamp ?? `${latest}+${sortable(place)}` };
  });
}

/** Lines from other devices are stored as they arrive. This is the order in which they happened. */
export function inStampOrder<Line extends { readonly stamp?: string }>(lines: Line[]): Line[] {
  return lines.some(({ stamp }) => stamp) ? withStamps(lines).sort((a, b) => (a.stamp < b.stamp ? -1 : 1)) : lines;
}
