import type { Fields } from './edited-record.ts';

// A field that holds an object, such as a product's own fields or the fees by method, is merged key by key. So it is
// spread out: `fees: {card: '2'}` becomes `fees/card`, and `fees` keeps only the order of its keys.

interface KeyOrder {
  readonly keys: readonly string[];
}

const isPlainObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function flatten(record: object): Fields {
  return Object.fromEntries(
    Object.entries(record).flatMap(([name, value]: [string, unknown]): [string, unknown][] => {
      if (!isPlainObject(value)) return value === undefined ? [] : [[name, value]];
      const inner = Object.entries(value).filter(([, one]) => one !== undefined);
      const order: KeyOrder = { keys: inner.map(([key]) => key) };
      return [[name, order], ...inner.map(([key, one]): [string, unknown] => [`${name}/${key}`, one])];
    }),
  );
}

export function unflatten(fields: Fields): Fields {
  const outer = new Map<string, unknown>();
  const inner = new Map<string, Map<string, unknown>>();
  for (const path of Object.keys(fields).sort()) {
    const [name = '', ...rest] = path.split('/');
    if (fields[path] === undefined) continue;
    if (rest.length === 0) outer.set(name, fields[path]);
    else inner.set(name, (inner.get(name) ?? new Map()).set(rest.join('/'), fields[path]));
  }
  for (const name of new Set([...outer.keys(), ...inner.keys()])) {
    const order = outer.has(name) ? outer.get(name) : { keys: [] };
    if (!isPlainObject(order)) continue;
    const values = inner.get(name) ?? new Map<string, unknown>();
    const keys = [...(order.keys as KeyOrder['keys']).filter((key) => values.has(key)), ...values.keys()];
    outer.set(name, Object.fromEntries(keys.map((key) => [key, values.get(key)])));
  }
  return Object.fromEntries(outer);
}
