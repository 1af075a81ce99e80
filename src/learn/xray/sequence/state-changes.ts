import type { Snapshot } from '../recording/snapshot.ts';

export interface StateChange {
  /** The way to the value from the object, like `#lines › MUG-001 › quantity`. */
  readonly path: string;
  /** Missing where the value was not there yet, or is there no more. */
  readonly before?: string;
  readonly after?: string;
}

/** The innermost values that differ between two snapshots of one object. */
export function stateChanges(before?: Snapshot, after?: Snapshot, path: readonly string[] = []): StateChange[] {
  if (before === after) return [];
  const here = [{ path: path.join(' › '), before: before?.text, after: after?.text }];
  if (!before || !after) return path.length > 0 ? here : [];
  // An amount of money is one value to a reader, whatever it is made of.
  if (path.length > 0 && before.identity?.startsWith('Money@')) return before.text === after.text ? [] : here;

  const names = new Set([...(before.parts ?? []), ...(after.parts ?? [])].map(({ name }) => name));
  const partOf = (whole: Snapshot, name: string): Snapshot | undefined =>
    whole.parts?.find((part) => part.name === name)?.value;
  const inner = [...names].flatMap((name) => stateChanges(partOf(before, name), partOf(after, name), [...path, name]));
  return inner.length > 0 || before.text === after.text ? inner : here;
}
