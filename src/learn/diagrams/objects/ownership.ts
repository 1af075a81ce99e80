import type { ClassOutline } from '../../source/class-outline.ts';
import { boxesById, classOf, type Box, type ObjectGraph } from './object-graph.ts';

export type FindOutline = (name: string) => ClassOutline | undefined;

const COLLECTIONS = ['Array', 'Map', 'Set'];

/** How many slots of the graph refer to each object. */
export function referenceCounts(graph: ObjectGraph): Map<string | undefined, number> {
  const counts = new Map<string | undefined, number>();
  for (const { target } of [...graph.scopes, ...graph.objects].flatMap(({ slots }) => slots)) {
    counts.set(target, (counts.get(target) ?? 0) + 1);
  }
  return counts;
}

/**
 * The objects that another owns. Holding the only reference is not enough, since a cart's line may be all that refers
 * to a product: the holder's class must also make such objects, as for the filled diamond of a class diagram.
 */
export function ownedObjects(graph: ObjectGraph, findOutline: FindOutline): Set<string> {
  const [boxes, counts, owned] = [boxesById(graph), referenceCounts(graph), new Set<string>()];

  function claimPartsOf(holder: Box, made: readonly string[]): void {
    for (const { target } of holder.slots) {
      const part = target && counts.get(target) === 1 ? boxes.get(target) : undefined;
      if (!part) continue;
      const isCollection = COLLECTIONS.includes(classOf(part));
      if (isCollection || made.includes(classOf(part))) owned.add(part.id);
      if (isCollection) claimPartsOf(part, made);
    }
  }

  for (const box of graph.objects) {
    const lineage = new Set<ClassOutline>();
    for (let type = findOutline(classOf(box)); type && !lineage.has(type); type = findOutline(type.extends[0] ?? '')) {
      lineage.add(type);
    }
    if (lineage.size > 0)
      claimPartsOf(
        box,
        [...lineage].flatMap(({ creates }) => creates),
      );
  }
  return owned;
}
