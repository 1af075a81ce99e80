import shopOutlines from 'virtual:xray/outlines';
import { layerOf, type ClassOutline } from '../source/class-outline.ts';
import { isPlainData, relationsOf, type Relation } from './relations.ts';

export const OVERVIEW = 'overview';

export interface ModelledClass {
  readonly outline: ClassOutline;
  /** It belongs to another concept, and is here only for a relation. */
  readonly isGuest: boolean;
}

/** The classes in one diagram, and how they are related. */
export interface ClassModel {
  readonly classes: readonly ModelledClass[];
  readonly relations: readonly Relation[];
}

/** So many classes point at these that lines to them would hide all the others. Boxes mention them in words. */
const EVERYWHERE = ['Observable', 'Money'];

/** A folder of `src/domain`, or the name of another layer. */
export const conceptOf = (outline: ClassOutline): string =>
  /^src\/domain\/([^/]+)\//.exec(outline.path)?.[1] ?? layerOf(outline);

const isInheritance = ({ kind }: Relation): boolean => kind === 'extends' || kind === 'implements';

function isError(outline: ClassOutline, all: readonly ClassOutline[]): boolean {
  const parent = all.find(({ name }) => name === outline.extends[0]);
  return outline.extends.includes('Error') || (parent !== undefined && isError(parent, all));
}

export function concepts(all = shopOutlines): string[] {
  const drawn = all.filter((outline) => !isPlainData(outline));
  const of = (inDomain: boolean): string[] =>
    drawn.filter((outline) => (layerOf(outline) === 'domain') === inDomain).map(conceptOf);
  return [OVERVIEW, ...new Set([...of(true), ...of(false)])];
}

export function classModel(concept: string, all = shopOutlines): ClassModel {
  const byName = new Map(all.map((outline) => [outline.name, outline]));
  // The errors are one family, which is drawn once, with the class that they all extend.
  const homeOf = (outline: ClassOutline): string => (isError(outline, all) ? 'shared' : conceptOf(outline));
  const drawn = [...byName.values()].filter((outline) => !isPlainData(outline));
  const names = new Set(drawn.map(({ name }) => name));
  const relations = drawn.flatMap((outline) => relationsOf(outline, byName)).filter(({ to }) => names.has(to));
  if (concept === OVERVIEW) return overview(drawn, relations);

  const own = new Set(drawn.filter((outline) => homeOf(outline) === concept).map(({ name }) => name));
  const strong = relations.filter((relation) => {
    if (relation.kind === 'uses') return false;
    if (own.has(relation.to)) return own.has(relation.from) || isInheritance(relation);
    return own.has(relation.from) && !EVERYWHERE.includes(relation.to);
  });
  const linked = new Set(strong.flatMap(({ from, to }) => [from, to]));
  const weak = relations.filter(
    ({ kind, from, to }) => kind === 'uses' && own.has(from) && own.has(to) && !(linked.has(from) && linked.has(to)),
  );
  return {
    classes: drawn
      .filter(({ name }) => own.has(name) || linked.has(name))
      .map((outline) => ({ outline, isGuest: !own.has(outline.name) })),
    relations: [...strong, ...weak],
  };
}

function overview(drawn: readonly ClassOutline[], relations: readonly Relation[]): ClassModel {
  const domain = drawn.filter((outline) => layerOf(outline) === 'domain' && !EVERYWHERE.includes(outline.name));
  const names = new Set(domain.map(({ name }) => name));
  const kept = relations.filter(({ kind, from, to }) => kind !== 'uses' && names.has(from) && names.has(to));
  const linked = new Set(kept.flatMap(({ from, to }) => [from, to]));
  return {
    classes: domain.filter(({ name }) => linked.has(name)).map((outline) => ({ outline, isGuest: false })),
    relations: kept,
  };
}
