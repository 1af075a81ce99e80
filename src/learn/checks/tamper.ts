import { Money } from '../../domain/money/money.ts';

/**
 * Tries to change an object through everything that outside code can reach: its fields, its setters, and the arrays and
 * objects that they hand out. After each attempt it yields a description, so that a check can see whether it worked.
 */
export function* tamperWith(object: object, path: string, amount: Money, depth = 3): Generator<string> {
  if (depth === 0) return;
  for (const name of propertiesOf(object)) {
    const value: unknown = Reflect.get(object, name);
    const place = `${path}.${String(name)}`;
    if (Array.isArray(value)) {
      ignoreRefusal(() => value.push(amount));
      yield `someone pushes onto ${place}`;
    } else if (typeof value === 'object' && value && !(value instanceof Money)) {
      yield* tamperWith(value, place, amount, depth - 1);
    }
    const forged = forgeryOf(value, amount);
    if (forged === undefined) continue;
    ignoreRefusal(() => Reflect.set(object, name, forged));
    yield `someone assigns to ${place}`;
  }
}

function propertiesOf(object: object | null): (string | symbol)[] {
  if (object === null || object === Object.prototype) return [];
  return [...Reflect.ownKeys(object), ...propertiesOf(Object.getPrototypeOf(object))];
}

/** Another value of the same type, so that code which accepts it goes on working and shows the damage. */
function forgeryOf(value: unknown, amount: Money): unknown {
  if (value instanceof Money) return amount;
  if (Array.isArray(value)) return [];
  if (typeof value === 'number') return value + 1;
  if (typeof value === 'bigint') return value + 1n;
  return typeof value === 'string' ? amount.toJSON().amount : undefined;
}

function ignoreRefusal(attempt: () => unknown): void {
  try {
    attempt();
  } catch {
    // Throwing is as good a defence as doing nothing.
  }
}
