import { shorten } from '../../diagrams/lettering.ts';
import {
  boxesById,
  classOf,
  holdTheSame,
  type Box,
  type ObjectGraph,
  type Slot,
} from '../../diagrams/objects/object-graph.ts';

export interface StateChange {
  /** The way to the value from the object, like `#lines › MUG-001 › quantity`. */
  readonly path: string;
  /** Missing where the value was not there yet, or is there no more. */
  readonly before?: string;
  readonly after?: string;
}

type Boxes = ReadonlyMap<string, Box>;

const slotNamed = (box: Box | undefined, name: string): Slot | undefined => box?.slots.find((one) => one.name === name);

/** An amount of money is written out where it is held, so there is nothing to look for inside it. */
const boxFor = (slot: Slot | undefined, boxes: Boxes): Box | undefined =>
  slot && slot.text === slot.target ? boxes.get(slot.target) : undefined;

/** An object that was added or removed is written with its fields, since its id alone says little. */
function inFull(slot: Slot | undefined, boxes: Boxes): string | undefined {
  const box = boxFor(slot, boxes);
  if (!box) return slot?.text;
  const inside = box.slots.filter(({ text }) => text !== 'undefined').map(({ name, text }) => `${name}: ${text}`);
  return shorten(`${classOf(box) === 'Object' ? '' : `${box.id} `}{ ${inside.join(', ')} }`, 160);
}

/** The innermost values that differ in the object that was called, between the start and the end of the call. */
export function stateChanges(before?: ObjectGraph, after?: ObjectGraph): StateChange[] {
  if (!before || !after) return [];
  const [boxesBefore, boxesAfter] = [boxesById(before), boxesById(after)];
  const compared = new Set<string>();

  function changesIn(was: Slot | undefined, is: Slot | undefined, path: readonly string[]): StateChange[] {
    const [old, fresh] = [boxFor(was, boxesBefore), boxFor(is, boxesAfter)];
    const place = path.join(' › ');
    if (!old || !fresh || classOf(old) !== classOf(fresh)) {
      const isSame = was?.text === is?.text;
      return isSame ? [] : [{ path: place, before: inFull(was, boxesBefore), after: inFull(is, boxesAfter) }];
    }
    if (compared.has(old.id + fresh.id)) return [];
    compared.add(old.id + fresh.id);
    const names = new Set([...old.slots, ...fresh.slots].map(({ name }) => name));
    const inner = [...names].flatMap((name) =>
      changesIn(slotNamed(old, name), slotNamed(fresh, name), [...path, name]),
    );
    const sizeOf = ({ slots, omitted }: Box): string => `${slots.length + omitted} items`;
    if (old.omitted !== fresh.omitted) inner.push({ path: place, before: sizeOf(old), after: sizeOf(fresh) });
    // Replacing plain data with an equal copy is not reported. Replacing an object of a class is.
    const isAnother = !holdTheSame(was, is) && !['Object', 'Array'].includes(classOf(old));
    return inner.length === 0 && isAnother ? [{ path: place, before: old.id, after: fresh.id }] : inner;
  }

  return changesIn(slotNamed(before.scopes[0], 'this'), slotNamed(after.scopes[0], 'this'), []);
}
