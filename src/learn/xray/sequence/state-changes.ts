import { shorten, type Snapshot } from '../recording/snapshot.ts';

export interface StateChange {
  /** The way to the value from the object, like `#lines › MUG-001 › quantity`. */
  readonly path: string;
  /** Missing where the value was not there yet, or is there no more. */
  readonly before?: string;
  readonly after?: string;
}

/** What has been added or taken away is worth a look inside. */
function inFull({ text, parts, identity }: Snapshot): string {
  if (!parts || identity?.startsWith('Money@')) return text;
  const inside = parts
    .filter(({ value }) => value.text !== 'undefined')
    .map(({ name, value }) => `${name}: ${value.text}`);
  return shorten(`${identity ? `${text} ` : ''}{ ${inside.join(', ')} }`, 160);
}

/** The innermost values that differ between two snapshots of one object. */
export function stateChanges(before?: Snapshot, after?: Snapshot, path: readonly string[] = []): StateChange[] {
  if (before === after) return [];
  const here = [{ path: path.join(' › '), before: before?.text, after: after?.text }];
  if (!before || !after)
    return [{ path: path.join(' › '), before: before && inFull(before), after: after && inFull(after) }];
  // An amount of money is one value to a reader, whatever it is made of.
  if (path.length > 0 && before.identity?.startsWith('Money@')) return before.text === after.text ? [] : here;

  const names = new Set([...(before.parts ?? []), ...(after.parts ?? [])].map(({ name }) => name));
  const partOf = (whole: Snapshot, name: string): Snapshot | undefined =>
    whole.parts?.find((part) => part.name === name)?.value;
  const inner = [...names].flatMap((name) => stateChanges(partOf(before, name), partOf(after, name), [...path, name]));
  return inner.length > 0 || before.text === after.text ? inner : here;
}
