import type { ClassOutline } from '../../source/class-outline.ts';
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
export function promisedBy({ className, owner, name, isStatic }: Call): ClassOutline | undefined {
  if (isStatic || name === 'constructor') return undefined;
  const above = [
    ...ancestorsOf(outlineNamed(className)).filter(({ kind }) => kind === 'interface'),
    ...ancestorsOf(owner),
  ];
  return above.findLast(({ members }) => members.some((member) => member.name === name));
}

/** Why this class's method ran, and no other's. */
export function dispatchInWords(call: Call): string {
  const { className, name, owner, lookup } = call;
  if (call.kind === 'new') return `A constructor runs once for each object, when new makes it.`;
  if (call.isStatic) return `${name} is static: it belongs to the class ${owner.name} itself, and needs no object.`;

  const passedOver = lookup.slice(0, -1).findLast(({ hasMethod }) => hasMethod);
  if (passedOver) return `${passedOver.className} has its own ${name}, and reached ${owner.name}’s through super.`;
  if (className !== owner.name)
    return `${className} has no ${name} of its own, so it inherits the one in ${owner.name}.`;

  const promise = promisedBy(call);
  if (!promise) return `${name} is written in the object’s own class, ${className}.`;
  const overridden = ancestorsOf(owner).find(
    ({ kind, members }) => kind !== 'interface' && members.some((member) => member.name === name && !member.isAbstract),
  );
  const opening = overridden
    ? `${className} overrides ${overridden.name}’s ${name}`
    : `Every ${promise.name} has ${name}`;
  return `${opening}. The object’s own class decides which one runs, so here it is ${className}’s.`;
}
