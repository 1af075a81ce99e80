import { isMoney, shorten, type Snapshot } from '../recording/snapshot.ts';

export interface StateChange {
  /** The way to the value from the object, like `#lines › MUG-001 › quantity`. */
  readonly path: string;
  /** Missing where the value was not there yet, or is there no more. */
  readonly before?: string;
  readonly after?: string;
}

/** What has been added or taken away is worth a look inside. */
function inFull({ text, parts, identity }: Snapshot): string {
  if (!parts || isMoney({ identity })) return text;
  const inside = parts
    .filter(({ value }) => value.text !== 'undefined')
    .map(({ name, value }) => `${name}: ${value.text}`);
  return shorten(`${identity ? `${text} ` : ''}{ ${inside.join(', ')} }`, 160);
}

/** The innermost values that differ between two snapshots of one object. */
export function stateChanges(before?: Snapshot, after?: Snapshot, path: readonly string[] = []): StateChange[] {
  if (before === after) return [];
  const place = path.join(' › ');
  if (!before || !after) return [{ path: place, before: before && inFull(before), after: after && inFull(after) }];
  const asAWhole = before.text === after.text ? [] : [{ path: place, before: before.text, after: after.text }];
  if (path.length > 0 && isMoney(before)) return asAWhole;

  const names = new Set([...(before.parts ?? []), ...(after.parts ?? [])].map(({ name }) => name));
  const partOf = (whole: Snapshot, name: string): Snapshot | undefined =>
    whole.parts?.find((part) => part.name === name)?.value;
  const inner = [...names].flatMap((name) => stateChanges(partOf(before, name), partOf(after, name), [...path, name]));
  return inner.length > 0 ? inner : asAWhole;
}
