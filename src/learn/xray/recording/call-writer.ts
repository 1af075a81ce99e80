import { GraphReader, type Field } from '../../diagrams/objects/graph-reader.ts';
import type { ObjectGraph } from '../../diagrams/objects/object-graph.ts';
import { layerOf } from '../../source/class-outline.ts';
import { classesOf, classNameOf, identityOf, nameOfPrototype, prototypesOf } from './known-classes.ts';
import { Secrets } from './secrets.ts';
import { ShopInspector } from './shop-inspector.ts';
import { DEPTH, isObject, snapshot, snapshotFields } from './snapshot.ts';
import type { Call, Lookup } from './trace.ts';
import type { Method } from './wrap-methods.ts';

/** How many objects are kept for a call. Most calls are getters, which change nothing, so those keep fewer. */
export const MOST_OBJECTS = 150;
const MOST_FOR_A_GETTER = 8;

/** The X-ray sees a constructor's body run, and not what it was given. */
const UNSEEN_INPUTS = [{ name: 'arguments', value: { text: '…' } }];

/** A call that has been written down as far as its start. */
export interface BegunCall {
  readonly call: Call;
  end(threw: boolean, value: unknown): void;
}

/** Writes down the calls of one trace. */
export class CallWriter {
  readonly #secrets = new Secrets();
  readonly #reader = new GraphReader(new ShopInspector(this.#secrets));

  begin(id: number, method: Method, target: unknown, values: unknown[]): BegunCall {
    const { known, name, member, isStatic } = method;
    const object = isObject(target) ? target : undefined;
    const className = object ? classNameOf(object) : known.outline.name;
    const named = values.map((value, index) => ({ name: member?.parameters[index]?.name ?? String(index + 1), value }));
    const variables = object ? [{ name: 'this', value: object }, ...named] : named;
    const call: Call = {
      id,
      kind: name === 'changed' && known.outline.name === 'Observable' ? 'event' : method.kind,
      name,
      isStatic,
      className,
      layer: layerOf((object && classesOf(object)[0]?.outline) ?? known.outline),
      identity: object ? identityOf(object) : className,
      owner: known.outline,
      member,
      lookup: object ? lookUp(object, method) : [],
      inputs: method.kind === 'new' ? UNSEEN_INPUTS : snapshotFields(named, this.#secrets, DEPTH),
      before: this.#objectsOf(method, variables),
      isAsync: false,
      calls: [],
    };
    const end = (threw: boolean, value: unknown): void => {
      call.outcome = { threw, value: snapshot(value, this.#secrets) };
      const result = threw || value === undefined ? [] : [{ name: 'returned', value }];
      call.after = this.#objectsOf(method, [...variables, ...result]);
    };
    return { call, end };
  }

  #objectsOf({ name, kind }: Method, variables: Field[]): ObjectGraph {
    return this.#reader.read(
      [{ id: 'call', title: name, variables }],
      kind === 'get' ? MOST_FOR_A_GETTER : MOST_OBJECTS,
    );
  }
}

/** Retraces JavaScript's search along the prototype chain, as far as the method that ran. */
function lookUp(object: object, { known, key }: Method): Lookup[] {
  const chain = prototypesOf(object);
  return chain
    .slice(0, chain.indexOf(known.type.prototype) + 1)
    .map((prototype) => ({ className: nameOfPrototype(prototype), hasMethod: Object.hasOwn(prototype, key) }));
}
