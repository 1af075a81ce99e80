import { Graph, layout, type Point } from '@dagrejs/dagre';
import { classBox, type ClassBox } from './class-box.ts';
import type { ClassModel } from './class-model.ts';
import { groupsOf, isInheritance, type Relation } from './relations.ts';

export interface PlacedBox extends ClassBox, Point {}

export interface PlacedRelation extends Relation {
  /** From the class that has the relation to the class that it has it with. */
  readonly points: readonly Point[];
}

export interface ClassLayout {
  readonly width: number;
  readonly height: number;
  readonly boxes: readonly PlacedBox[];
  readonly relations: readonly PlacedRelation[];
}

type Size = Pick<ClassLayout, 'width' | 'height'>;

/** Top to bottom, or left to right. */
type Direction = 'TB' | 'LR';

/** How far a line runs straight out from a box. */
const STUB = 32;
const PAGE_WIDTH = 1300;
const MARGIN = 16;

/** Lays out each group of related classes by itself, then sets the groups in rows like words on a page. */
export function layOutClasses(model: ClassModel, showsMembers: boolean): ClassLayout {
  const boxes = model.classes.map((modelled) => classBox(modelled, showsMembers));
  const names = boxes.map(({ outline }) => outline.name);
  const groups = groupsOf(names, model.relations)
    .map((group) => boxes.filter(({ outline }) => group.includes(outline.name)))
    .sort((a, b) => b.length - a.length);
  return setInRows(groups.map((group) => layOutToFit(group, model.relations)));
}

/** A group runs down the page, unless it is too wide for that and would be narrower on its side. */
function layOutToFit(group: readonly ClassBox[], relations: readonly Relation[]): ClassLayout {
  const downward = layOutGroup(group, relations, 'TB');
  if (downward.width <= PAGE_WIDTH) return downward;
  const sideways = layOutGroup(group, relations, 'LR');
  return sideways.width < downward.width ? sideways : downward;
}

function setInRows(groups: readonly ClassLayout[]): ClassLayout {
  const rowWidth = Math.max(PAGE_WIDTH, ...groups.map(({ width }) => width));
  const page = { width: 0, height: 0, boxes: [] as PlacedBox[], relations: [] as PlacedRelation[] };
  let corner = { x: 0, y: 0 };
  for (const group of groups) {
    if (corner.x + group.width > rowWidth) corner = { x: 0, y: page.height };
    const moved = ({ x, y }: Point): Point => ({ x: x + corner.x, y: y + corner.y });
    page.boxes.push(...group.boxes.map((box) => ({ ...box, ...moved(box) })));
    page.relations.push(...group.relations.map((relation) => ({ ...relation, points: relation.points.map(moved) })));
    page.height = Math.max(page.height, corner.y + group.height);
    corner = { x: corner.x + group.width, y: corner.y };
    page.width = Math.max(page.width, corner.x);
  }
  return page;
}

function layOutGroup(boxes: readonly ClassBox[], all: readonly Relation[], rankdir: Direction): ClassLayout {
  const graph = new Graph({ multigraph: true });
  graph.setGraph({ rankdir, nodesep: 20, edgesep: 14, ranksep: 2 * STUB + 8, marginx: MARGIN, marginy: MARGIN });
  for (const { outline, width, height } of boxes) graph.setNode(outline.name, { width, height });

  // A parent goes before its children, and a whole before its parts.
  const edgeOf = (relation: Relation): { v: string; w: string; name: string } => {
    const { from, to, kind } = relation;
    return isInheritance(relation) ? { v: to, w: from, name: kind } : { v: from, w: to, name: kind };
  };
  const relations = all.filter(({ from }) => graph.hasNode(from));
  for (const relation of relations) graph.setEdge(edgeOf(relation), { weight: isInheritance(relation) ? 2 : 1 });
  layout(graph);

  return {
    width: graph.graph().width,
    height: graph.graph().height,
    boxes: boxes.map((box) => {
      const centre = graph.node(box.outline.name);
      return { ...box, x: centre.x - box.width / 2, y: centre.y - box.height / 2 };
    }),
    relations: relations.map((relation) => {
      const edge = edgeOf(relation);
      const bends: Point[] = graph.edge(edge).points.slice(1, -1);
      const isCentred = isInheritance(relation);
      const points = [
        ...leave(graph.node(edge.v), bends[0]!, rankdir, isCentred),
        ...bends,
        ...leave(graph.node(edge.w), bends.at(-1)!, rankdir, isCentred).reverse(),
      ];
      return { ...relation, points: isCentred ? points.reverse() : points };
    }),
  };
}

/**
 * A line leaves a box squarely, from the side that faces its next bend. Lines of inheritance all use the middle of
 * the side, so that a family shares one arrowhead; other lines keep clear of it.
 */
function leave(box: Point & Size, bend: Point, rankdir: Direction, isCentred: boolean): Point[] {
  const [along, across, depth, breadth] =
    rankdir === 'TB' ? (['y', 'x', box.height, box.width] as const) : (['x', 'y', box.width, box.height] as const);
  const sideways = bend[across] - box[across];
  const shift = isCentred
    ? 0
    : Math.sign(sideways) * Math.min(breadth / 2 - 8, 10 + 2.5 * Math.sqrt(Math.abs(sideways)));
  const outward = Math.sign(bend[along] - box[along]);
  return [0, STUB].map((distance) => ({
    ...bend,
    [across]: box[across] + shift,
    [along]: box[along] + outward * (depth / 2 + distance),
  }));
}
