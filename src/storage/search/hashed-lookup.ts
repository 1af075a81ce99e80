import { hashText } from '../../domain/shared/hash-text.ts';
import { NO_ITEMS, type LookupData } from './lookup-data.ts';
import { compareTextAt, textAt } from './packed-texts.ts';

export interface HashedLookupData extends LookupData {
  /** Each key's number, counting from 1, at the slot that its hash names or the next free one. Half stay free. */
  readonly slots: Uint32Array;
}

export function withSlots(data: LookupData): HashedLookupData {
  const size = data.starts.length - 1;
  const slots = new Uint32Array(size * 2 + 1);
  for (let key = 0; key < size; key++) {
    let slot = hashText(textAt(data.keys, key)) % slots.length;
    while (slots[slot] !== 0) slot = (slot + 1) % slots.length;
    slots[slot] = key + 1;
  }
  return { ...data, slots };
}

/** The items under exactly this key. A `Map` would be as quick, but would have to be filled at every start. */
export function lookUp({ keys, starts, items, slots }: HashedLookupData, text: string): Uint32Array {
  for (let slot = hashText(text) % slots.length; slots[slot] !== 0; slot = (slot + 1) % slots.length) {
    const key = slots[slot]! - 1;
    if (compareTextAt(keys, key, text) === 0) return items.subarray(starts[key], starts[key + 1]);
  }
  return NO_ITEMS;
}
