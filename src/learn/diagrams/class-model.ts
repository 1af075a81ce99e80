import shopOutlines from 'virtual:xray/outlines';
import { layerOf, type ClassOutline } from '../source/class-outline.ts';
import { groupsOf, isInheritance, isPlainData, relationsOf, type Relation } from './relations.ts';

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
const EVERYWHERE = ['Observable', 'Money', 'Moment', 'Percentage'];

/** The classes in the overview. Only the names are chosen here; how they are related is read from the source. */
export const MAIN_CLASSES = [
  ...['ShoppingCart', 'CartLine', 'Product', 'PhysicalProduct', 'DigitalProduct', 'SubscriptionProduct'],
  ...['BundleProduct', 'Customer', 'StoreCredit', 'LoyaltyPoints', 'Inventory', 'Pricing', 'TaxPolicy'],
  ...['ShippingPolicy', 'OrderProcessor', 'Order', 'Invoice', 'PaymentMethod', 'PaymentResult'],
  ...['NotificationService', 'NotificationChannel'],
];

/** A folder of `src/domain`, like `payments`; or another layer or one of its folders, like `app-checkout`. */
export function conceptOf(outline: ClassOutline): string {
  const folders = outline.path.split('/').slice(1, -1).slice(0, 2);
  return layerOf(outline) === 'domain' ? (folders.at(-1) ?? '') : folders.join('-');
}

function isError(outline: ClassOutline, all: readonly ClassOutline[]): boolean {
  const parent = all.find(({ name }) => name === outline.extends[0]);
  return outline.extends.includes('Error') || (parent !== undefined && isError(parent, all));
}

/** The names of the diagrams: those of the domain, and those of the layers around it. */
export function concepts(all = shopOutlines): { domain: string[]; around: string[] } {
  const drawn = all.filter((outline) => !isPlainData(outline) && !isError(outline, all));
  const of = (inDomain: boolean): string[] => [
    ...new Set(drawn.filter((outline) => (layerOf(outline) === 'domain') === inDomain).map(conceptOf)),
  ];
  return { domain: [OVERVIEW, ...of(true)], around: of(false).sort() };
}

export function classModel(concept: string, all = shopOutlines): ClassModel {
  const byName = new Map(all.map((outline) => [outline.name, outline]));
  // The errors are one family, which is drawn once, with the class that they all extend.
  const homeOf = (outline: ClassOutline): string => (isError(outline, all) ? 'shared' : conceptOf(outline));
  const drawn = [...byName.values()].filter((outline) => !isPlainData(outline));
  const names = new Set(drawn.map(({ name }) => name));
  const relations = drawn.flatMap((outline) => relationsOf(outline, byName)).filter(({ to }) => names.has(to));
  const isOwn = (outline: ClassOutline): boolean =>
    concept === OVERVIEW ? MAIN_CLASSES.includes(outline.name) : homeOf(outline) === concept;
  const own = drawn.filter(isOwn).map(({ name }) => name);

  const inside = relations.filter(({ from, to }) => own.includes(from) && own.includes(to));
  const toGuests = relations.filter((relation) => {
    const { kind, from, to } = relation;
    if (concept === OVERVIEW || EVERYWHERE.includes(to) || own.includes(from) === own.includes(to)) return false;
    // Outside the domain, a class holds so many others that only its family is drawn.
    return (
      isInheritance(relation) || (kind !== 'uses' && own.includes(from) && layerOf(byName.get(from)!) === 'domain')
    );
  });
  const guests = toGuests.flatMap(({ from, to }) => [from, to]);
  return {
    classes: drawn
      .filter((outline) => isOwn(outline) || guests.includes(outline.name))
      .map((outline) => ({ outline, isGuest: !isOwn(outline) })),
    relations: [...withFewestUses(own, inside, byName), ...toGuests],
  };
}

/** A learner's classes, with those of the shop that they extend, implement or hold. */
export function learnerModel(own: readonly ClassOutline[], shops = shopOutlines): ClassModel {
  const byName = new Map([...shops, ...own].map((outline) => [outline.name, outline]));
  const isOwn = (name: string): boolean => own.some((outline) => outline.name === name);
  const relations = [...byName.values()]
    .filter(({ name }) => isOwn(name))
    .flatMap((outline) => relationsOf(outline, byName))
    .filter((relation) => isInheritance(relation) || !isPlainData(byName.get(relation.to)!))
    .filter(({ kind, to }) => isOwn(to) || kind !== 'uses');
  return {
    classes: [...byName.values()]
      .filter(({ name }) => isOwn(name) || relations.some(({ to }) => to === name))
      .map((outline) => ({ outline, isGuest: !isOwn(outline.name) })),
    relations,
  };
}

/** Nearly every class uses another, so a `uses` line is drawn only where it joins what would otherwise stand apart. */
function withFewestUses(
  names: readonly string[],
  relations: readonly Relation[],
  byName: ReadonlyMap<string, ClassOutline>,
): Relation[] {
  const kept = relations.filter(({ kind }) => kind !== 'uses');
  const uses = relations.filter(({ kind }) => kind === 'uses');
  // A line from an interface or an abstract class stands for all that extend it, so those are tried first.
  const rank = ({ from }: Relation): number =>
    (byName.get(from)?.kind === 'class' ? 0 : 100) + uses.filter((use) => use.from === from).length;
  for (const use of uses.toSorted((a, b) => rank(b) - rank(a))) {
    if (!groupsOf(names, kept).some((group) => group.includes(use.from) && group.includes(use.to))) kept.push(use);
  }
  return kept;
}
