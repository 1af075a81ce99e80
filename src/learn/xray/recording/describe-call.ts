import { classNameOf, identityOf, nameOfPrototype, prototypesOf } from './known-classes.ts';
import type { Secrets } from './secrets.ts';
import { DEPTH, isObject, snapshot, snapshotFields } from './snapshot.ts';
import type { Call, Lookup } from './trace.ts';
import type { Method } from './wrap-methods.ts';

/** Writes down a call as it begins. */
export function describeCall(id: number, method: Method, target: unknown, inputs: unknown[], secrets: Secrets): Call {
  const { known, name, member, isStatic } = method;
  const object = isObject(target) ? target : undefined;
  const className = object ? classNameOf(object) : known.outline.name;
  const named = inputs.map((value, index) => ({ name: member?.parameters[index]?.name ?? String(index + 1), value }));
  return {
    id,
    kind: name === 'changed' && known.outline.name === 'Observable' ? 'event' : method.kind,
    name,
    isStatic,
    className,
    identity: object ? identityOf(object) : className,
    owner: known.outline,
    member,
    lookup: object ? lookUp(object, method) : [],
    inputs: snapshotFields(named, secrets, DEPTH),
    // Most calls are getters, which change nothing, so a glance at the object is enough for them.
    before: object && snapshot(object, secrets, method.kind === 'get' ? 1 : DEPTH),
    isAsync: false,
    calls: [],
  };
}

/** Retraces JavaScript's search along the prototype chain, as far as the method that ran. */
function lookUp(object: object, { known, key }: Method): Lookup[] {
  const chain = prototypesOf(object);
  return chain
    .slice(0, chain.indexOf(known.type.prototype) + 1)
    .map((prototype) => ({ className: nameOfPrototype(prototype), hasMethod: Object.hasOwn(prototype, key) }));
}
