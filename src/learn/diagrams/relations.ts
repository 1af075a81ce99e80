import type { ClassOutline } from '../source/class-outline.ts';

export interface Relation {
  /**
   * `owns`: it keeps the other in a field and makes it itself (composition). `has`: it keeps one that it was given.
   * `uses`: the other only passes through a method.
   */
  readonly kind: 'extends' | 'implements' | 'owns' | 'has' | 'uses';
  readonly from: string;
  readonly to: string;
  readonly isMany?: boolean;
}

const namesIn = (type: string): string[] => type.match(/\b[A-Z]\w*/g) ?? [];
const isCollection = (type: string): boolean => /\[\]|(Map|Set|Array|Record)</.test(type);

export const isInheritance = ({ kind }: Relation): boolean => kind === 'extends' || kind === 'implements';

/** An interface with no methods only gives a shape to plain data. */
export const isPlainData = (outline: ClassOutline): boolean =>
  outline.kind === 'interface' && outline.members.every((member) => member.kind === 'field');

/** How one class stands to the others, with only the strongest relation to each. */
export function relationsOf(outline: ClassOutline, all: ReadonlyMap<string, ClassOutline>): Relation[] {
  const from = outline.name;
  const members = outline.members.filter((member) => !member.isStatic);
  const held = members.filter((member) => member.kind === 'field').flatMap(({ type }) => classesIn(type, all));
  const signatures = outline.members.flatMap((member) => [member, ...member.parameters]);
  const used = [...signatures.flatMap(({ type }) => classesIn(type, all)).map(({ to }) => to), ...outline.creates];
  const relations: Relation[] = [
    ...outline.extends.map((to): Relation => ({ kind: 'extends', from, to })),
    ...outline.implements.map((to): Relation => ({ kind: 'implements', from, to })),
    ...held.map(({ to, isMany }): Relation => ({
      kind: outline.creates.includes(to) ? 'owns' : 'has',
      from,
      to,
      isMany,
    })),
    ...used.map((to): Relation => ({ kind: 'uses', from, to })),
  ];
  return relations.filter(
    ({ to }, index) => to !== from && all.has(to) && relations.findIndex((other) => other.to === to) === index,
  );
}

/** The classes in a type. Plain data is looked through: to keep a `{ product }` is to keep a product. */
function classesIn(
  type: string,
  all: ReadonlyMap<string, ClassOutline>,
  opened: readonly string[] = [],
): { to: string; isMany: boolean }[] {
  return namesIn(type).flatMap((to) => {
    const outline = all.get(to);
    const isMany = isCollection(type);
    if (!outline || opened.includes(to)) return [];
    if (!isPlainData(outline)) return [{ to, isMany }];
    return outline.members
      .flatMap((member) => classesIn(member.type, all, [...opened, to]))
      .map((inner) => ({ ...inner, isMany: isMany || inner.isMany }));
  });
}

export function relationInWords({ kind, to, isMany }: Relation): string {
  const verb = { extends: 'extends', implements: 'implements', owns: 'makes and keeps', has: 'holds', uses: 'uses' };
  return `${verb[kind]} ${isMany ? 'any number of ' : ''}${to}`;
}

/** Sorts class names into groups, so that two classes are in one group when some path of relations joins them. */
export function groupsOf(names: readonly string[], relations: readonly Relation[]): string[][] {
  let groups = names.map((name) => [name]);
  for (const { from, to } of relations) {
    const joined = groups.filter((group) => group.includes(from) || group.includes(to));
    groups = [...groups.filter((group) => !joined.includes(group)), joined.flat()];
  }
  return groups;
}
