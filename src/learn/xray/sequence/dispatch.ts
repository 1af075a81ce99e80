import type { ClassOutline, MemberOutline } from '../../source/class-outline.ts';
import { outlineNamed } from '../recording/known-classes.ts';
import type { Call } from '../recording/trace.ts';

function ancestorsOf(outline: ClassOutline | undefined, met = new Set<ClassOutline>()): ClassOutline[] {
  for (const name of outline ? [...outline.extends, ...outline.implements] : []) {
    const parent = outlineNamed(name);
    if (parent && !met.has(parent)) ancestorsOf(parent, met.add(parent));
  }
  return [...met];
}

/** The interface or parent class that also declares this method: all that a caller needs to know of the object. */
export function promisedBy({ className, owner, name, isStatic, kind }: Call): ClassOutline | undefined {
  if (isStatic || name === 'constructor' || kind === 'callback') return undefined;
  const above = [
    ...ancestorsOf(outlineNamed(className)).filter(({ kind }) => kind === 'interface'),
    ...ancestorsOf(owner),
  ];
  return above.findLast(({ members }) => members.some((member) => member.name === name && isInherited(member)));
}

const isInherited = ({ isStatic, access }: MemberOutline): boolean => !isStatic && access !== 'private';

/** Why this class's method ran, and no other's. */
export function dispatchInWords(call: Call): string {
  const { className, name, owner, lookup } = call;
  if (call.kind === 'new') return `A constructor runs once for each object, when new makes it.`;
  if (call.kind === 'callback') {
    return `This function is written in ${owner.name}, which handed it over to be run. The calls inside it are ${owner.name}’s.`;
  }
  if (call.isStatic) return `${name} is static: it belongs to the class ${owner.name} itself, and needs no object.`;
  if (call.member?.isInField) {
    return `${name} is a function in a field, written in ${owner.name}. Each object has its own, so no prototype is searched.`;
  }

  const passedOver = lookup.slice(0, -1).findLast(({ hasMethod }) => hasMethod);
  if (passedOver) return `${passedOver.className} has its own ${name}, and reached ${owner.name}’s through super.`;
  if (className !== owner.name)
    return `${className} has no ${name} of its own, so it inherits the one in ${owner.name}.`;

  const promise = promisedBy(call);
  if (!promise) return `${name} is written in the object’s own class, ${className}.`;
  const overridden = ancestorsOf(owner).find(
    ({ kind, members }) =>
      kind !== 'interface' &&
      members.some((member) => member.name === name && isInherited(member) && !member.isAbstract && !member.isOptional),
  );
  const isOptional = promise.members.some((member) => member.name === name && member.isOptional);
  const promised = isOptional
    ? `${name} is optional in ${promise.name}, and ${className} has one`
    : `Every ${promise.name} has ${name}`;
  const opening = overridden ? `${className} overrides ${overridden.name}’s ${name}` : promised;
  return `${opening}. The object’s own class decides which one runs, so here it is ${className}’s.`;
}
