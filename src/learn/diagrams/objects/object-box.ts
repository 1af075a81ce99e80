import { LETTER_WIDTH, shorten } from '../lettering.ts';
import { boxesById, holdTheSame, type Box, type ObjectGraph, type Slot } from './object-graph.ts';
import { ownedObjects, referenceCounts, type FindOutline } from './ownership.ts';

export const HEAD_HEIGHT = 26;
export const SLOT_HEIGHT = 20;
export const PADDING = 8;

const SHORTEST_LINE = 12;

export interface SlotLine {
  readonly slot: Slot;
  readonly name: string;
  /** Empty where an arrow says it. */
  readonly text: string;
  /** The box that its arrow points at. */
  readonly target?: string;
  readonly isChanged: boolean;
  readonly isOwner: boolean;
}

/** What is written in one box of an object diagram, and how large that makes it. */
export interface ObjectBox {
  readonly box: Box;
  readonly isScope: boolean;
  readonly isNew: boolean;
  readonly title: string;
  /** `frozen`, `shared` or both. */
  readonly tags: string;
  readonly lines: readonly SlotLine[];
  readonly width: number;
  readonly height: number;
}

export interface BoxOptions {
  /** How many of the graph's objects to draw. */
  readonly most: number;
  /** What differs from this graph is marked. */
  readonly earlier?: ObjectGraph;
  readonly findOutline: FindOutline;
}

/** The variables' boxes, then the objects'. No line is longer than `letters`. */
export function objectBoxes(
  graph: ObjectGraph,
  { most, earlier, findOutline }: BoxOptions,
  letters: number,
): ObjectBox[] {
  const drawn = boxesById({ ...graph, objects: graph.objects.slice(0, most) });
  const before = earlier && boxesById(earlier);
  const references = referenceCounts(graph);
  const owned = ownedObjects(graph, findOutline);

  return [...drawn.values()].map((box) => {
    const isScope = graph.scopes.includes(box);
    const was = before?.get(box.id);
    const lines = box.slots.map((slot): SlotLine => {
      const target = slot.target && drawn.has(slot.target) ? slot.target : undefined;
      const name = shorten(slot.name, Math.max(Math.floor(letters / 2), letters - (target ? 1 : slot.text.length) - 2));
      const slotBefore = was?.slots.find((one) => one.name === slot.name);
      return {
        slot,
        name,
        text: target ? '' : shorten(slot.text, letters - name.length - 2),
        target,
        isChanged: was !== undefined && was !== box && !holdTheSame(slot, slotBefore),
        isOwner: target !== undefined && owned.has(target),
      };
    });
    const tags = [box.isFrozen && 'frozen', (references.get(box.id) ?? 0) > 1 && 'shared'].filter(Boolean).join(' ');
    const title = shorten(box.title, Math.max(SHORTEST_LINE * 2, letters - tags.length));
    const lengths = lines.map(({ name, text }) => name.length + Math.max(1, text.length) + 2);
    const longest = Math.max(SHORTEST_LINE, title.length + tags.length + 1, ...lengths);
    const rows = Math.max(1, lines.length + Math.sign(box.omitted));
    const size = {
      width: Math.ceil(longest * LETTER_WIDTH) + 2 * PADDING,
      height: HEAD_HEIGHT + rows * SLOT_HEIGHT + 4,
    };
    return { box, isScope, isNew: before !== undefined && !was, title, tags, lines, ...size };
  });
}

/** How far below the top of its box the middle of a line is. */
export const middleOfLine = (index: number): number => HEAD_HEIGHT + 2 + (index + 0.5) * SLOT_HEIGHT;
