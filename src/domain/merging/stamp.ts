/**
 * When something happened in a shared shop, as text that sorts: a logical time, then the journal stream that recorded
 * it. Every device sorts stamps in the same way, and that is what "later" means in a merge.
 */
export type Stamp = string;

export const stampOf = (time: number, stream: string): Stamp => `${String(time).padStart(15, '0')}@${stream}`;

/** The stamp of one of the facts and ledger lines that a commit wrote. */
export const stampWithin = (commit: Stamp, place: number): Stamp => `${commit}.${String(place).padStart(6, '0')}`;

export const commitOf = (stamp: Stamp): Stamp => stamp.replace(/\.\d+$/, '');

/** Nothing, for what was written while the shop was not shared. */
export const streamOf = (stamp: Stamp = ''): string | undefined => /@([^+]+)$/.exec(commitOf(stamp))?.[1];

/** A stream's name starts with the letter of its device. */
export const letterOf = (stream: string): string => stream.split('-')[0]!;

export const byStamp = (a: { stamp?: Stamp }, b: { stamp?: Stamp }): number => compareText(a.stamp!, b.stamp!);

/** Unlike `localeCompare`, it gives the same order on every device. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : Number(a > b));
