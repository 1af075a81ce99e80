import { LETTER_WIDTH } from '../lettering.ts';
import { HEAD_HEIGHT, middleOfLine, objectBoxes, PADDING, type BoxOptions, type ObjectBox } from './object-box.ts';
import type { ObjectGraph } from './object-graph.ts';

const MARGIN = 10;
const BOX_GAP = 12;
/** Arrows run up and down beside a column, in lanes. The first and the last leave room for an arrowhead. */
const LANE = { first: 18, widest: 9, narrowest: 4 };
const LONGEST_LINE = 34;
/** With less room than this the boxes stand in one column, so that a phone need only scroll one way. */
const ROOM_FOR_COLUMNS = 520;
const ROOM_FOR_LANES = 110;

export interface PlacedObject extends ObjectBox {
  readonly column: number;
  x: number;
  y: number;
  width: number;
}

/** An arrow from a variable or a field to the object that it refers to. */
export interface Reference {
  readonly from: string;
  readonly to: string;
  readonly path: string;
  readonly head: string;
  readonly isChanged: boolean;
}

export interface ObjectLayout {
  readonly width: number;
  readonly height: number;
  readonly boxes: readonly PlacedObject[];
  readonly references: readonly Reference[];
}

interface Link {
  readonly from: PlacedObject;
  readonly to: PlacedObject;
  readonly line: number;
}

const startOf = ({ from, line }: Link): number => from.y + middleOfLine(line);
const endOf = ({ to }: Link): number => to.y + HEAD_HEIGHT / 2;

/**
 * Places the variables first, then each object beside or below what first refers to it. A general graph layout would
 * move every box whenever one is added; here a step that changes little moves little.
 */
export function layOutObjects(graph: ObjectGraph, options: BoxOptions, roomWidth: number): ObjectLayout {
  const hasColumns = roomWidth >= ROOM_FOR_COLUMNS;
  const letters = hasColumns ? LONGEST_LINE : Math.max(20, Math.floor((roomWidth - ROOM_FOR_LANES) / LETTER_WIDTH));
  const boxes = inReadingOrder(objectBoxes(graph, options, letters)).map(({ box, depth }): PlacedObject => ({
    ...box,
    column: hasColumns ? depth : 0,
    x: 0,
    y: 0,
  }));
  const byId = new Map(boxes.map((placed) => [placed.box.id, placed]));
  const links = boxes.flatMap((from) =>
    from.lines.flatMap(({ target }, line) => (target ? { from, to: byId.get(target)!, line } : [])),
  );

  const laneXs = new Map<Link, number>();
  const columns = Array.from({ length: Math.max(0, ...boxes.map(({ column }) => column)) + 1 }, (_, column) =>
    boxes.filter((box) => box.column === column),
  );
  for (const stack of columns) stackUp(stack, links);

  let [left, right] = [MARGIN, 0];
  for (const [column, stack] of columns.entries()) {
    const width = Math.max(0, ...stack.map((box) => box.width));
    for (const box of stack) Object.assign(box, { x: left, width });
    const lanes = lanesFor(links.filter(({ from, to }) => Math.min(from.column, to.column) === column));
    const spare = hasColumns ? Infinity : roomWidth - left - width - LANE.first - MARGIN;
    const laneWidth = Math.max(LANE.narrowest, Math.min(LANE.widest, spare / Math.max(1, ...lanes.values())));
    for (const [link, lane] of lanes) laneXs.set(link, left + width + LANE.first + lane * laneWidth);
    right = Math.max(left + width, ...laneXs.values());
    left = right + LANE.first;
  }
  return {
    width: Math.ceil(right + MARGIN),
    height: Math.max(0, ...boxes.map(({ y, height }) => y + height)) + MARGIN,
    boxes,
    references: links.map((link) => referenceFor(link, laneXs.get(link)!)),
  };
}

/** The variables, then each object followed by those that it leads to. `depth` counts the arrows from a variable. */
function inReadingOrder(boxes: readonly ObjectBox[]): { box: ObjectBox; depth: number }[] {
  const unmet = new Map(boxes.filter(({ isScope }) => !isScope).map((box) => [box.box.id, box]));
  const scopes = boxes.filter(({ isScope }) => isScope);
  const children = new Map<ObjectBox, ObjectBox[]>(scopes.map((scope) => [scope, []]));
  for (const [parent, found] of children) {
    for (const { target = '' } of parent.lines) {
      const child = unmet.get(target);
      if (!child) continue;
      unmet.delete(target);
      found.push(child);
      children.set(child, []);
    }
  }
  const below = (parent: ObjectBox, depth: number): { box: ObjectBox; depth: number }[] =>
    children.get(parent)!.flatMap((box) => [{ box, depth }, ...below(box, depth + 1)]);
  return [...scopes.map((box) => ({ box, depth: 0 })), ...scopes.flatMap((scope) => below(scope, 1))];
}

/** Each box stands level with the first arrow that comes to it from the left, or else below the box before. */
function stackUp(stack: readonly PlacedObject[], links: readonly Link[]): void {
  let free = MARGIN;
  for (const box of stack) {
    const arriving = links.find(({ from, to }) => to === box && from.column < box.column);
    box.y = Math.max(free, arriving ? startOf(arriving) - HEAD_HEIGHT / 2 : 0);
    free = box.y + box.height + BOX_GAP;
  }
}

/** Arrows to one object share a lane, so aliases are seen to join. The shortest get the lanes nearest the boxes. */
function lanesFor(links: readonly Link[]): Map<Link, number> {
  const spans = [...new Set(links.map(({ to }) => to))].map((target) => {
    const joining = links.filter(({ to }) => to === target);
    const ys = joining.flatMap((link) => [startOf(link), endOf(link)]);
    return { joining, top: Math.min(...ys), bottom: Math.max(...ys), lane: -1 };
  });
  for (const span of spans.sort((a, b) => a.bottom - a.top - (b.bottom - b.top))) {
    const taken = spans.filter(({ top, bottom }) => top <= span.bottom && bottom >= span.top).map(({ lane }) => lane);
    while (taken.includes(span.lane)) span.lane += 1;
  }
  return new Map(spans.flatMap(({ joining, lane }) => joining.map((link) => [link, lane])));
}

/** Out to its lane, along it, and in to the head of its object, with rounded corners. */
function referenceFor(link: Link, laneX: number): Reference {
  const { from, to, line } = link;
  const [x1, y1] = [to.column < from.column ? from.x : from.x + from.width - PADDING - 4, startOf(link)];
  const [x2, y2] = [to.column > from.column ? to.x : to.x + to.width, endOf(link)];
  const radius = Math.min(6, Math.abs(y2 - y1) / 2);
  const [out, along, back] = [laneX - x1, y2 - y1, x2 - laneX].map((way) => Math.sign(way) * radius) as [
    number,
    number,
    number,
  ];
  return {
    from: from.box.id,
    to: to.box.id,
    path: `M${x1} ${y1}H${laneX - out}q${out} 0 ${out} ${along}V${y2 - along}q0 ${along} ${back} ${along}H${x2}`,
    head: `M${x2} ${y2}l${Math.sign(laneX - x2) * 8} -4v8z`,
    isChanged: from.lines[line]!.isChanged,
  };
}
