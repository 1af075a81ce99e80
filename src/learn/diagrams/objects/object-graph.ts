/** A variable, a field or an item, and what it holds. */
export interface Slot {
  readonly name: string;
  readonly text: string;
  /** The id of the object that it refers to. Two slots with the same one are aliases. */
  readonly target?: string;
}

/** One object, or the variables of one call. */
export interface Box {
  /** Like `Wallet@2`. Only the very same object has the same id. */
  readonly id: string;
  readonly title: string;
  readonly isFrozen: boolean;
  readonly slots: readonly Slot[];
  /** How many more fields or items it has than `slots` lists. */
  readonly omitted: number;
}

/** Objects as they were at one moment, in text alone. A box that has not changed is shared with earlier graphs. */
export interface ObjectGraph {
  /** The variables from which the objects were reached. */
  readonly scopes: readonly Box[];
  /** Nearest to the variables first. */
  readonly objects: readonly Box[];
  readonly isCutShort: boolean;
}

export const boxesById = ({ scopes, objects }: ObjectGraph): Map<string, Box> =>
  new Map([...scopes, ...objects].map((box) => [box.id, box]));

export const classOf = ({ id }: Box): string => id.replace(/@\d+$/, '');

export const holdTheSame = (one?: Slot, other?: Slot): boolean =>
  one?.text === other?.text && one?.target === other?.target;

export function boxInWords({ title, isFrozen, slots, omitted }: Box): string {
  const parts = slots.map(({ name, text, target }) =>
    text === target ? `${name} refers to ${target}` : `${name} is ${text}`,
  );
  if (omitted > 0) parts.push(`and ${omitted} more`);
  return `${title}${isFrozen ? ', frozen' : ''}: ${parts.join('; ') || 'empty'}.`;
}
